version: 1
type: DSF-AK
title: Cup unit with a keyway
code: DSF-{size}-AK-{ratio}
source: ROBONICDRIVE size chart DSF-AK, DSG-AK
include: [styles/AK.yaml, common/dsf-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
