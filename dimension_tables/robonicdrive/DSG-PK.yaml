version: 1
type: DSG-PK
title: Cup component set with a keyway
code: DSG-{size}-PK-{ratio}
source: ROBONICDRIVE size chart DSF-PK, DSG-PK
include: [styles/PK.yaml, common/dsg-set.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
