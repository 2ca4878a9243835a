version: 1
type: DSF-PK
title: Cup component set with a keyway
code: DSF-{size}-PK-{ratio}
source: ROBONICDRIVE size chart DSF-PK, DSG-PK
include: [styles/PK.yaml, common/dsf-set.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
