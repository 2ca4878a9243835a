version: 1
type: DSG-AK
title: Cup unit with a keyway
code: DSG-{size}-AK-{ratio}
source: ROBONICDRIVE size chart DSF-AK, DSG-AK
include: [styles/AK.yaml, common/dsg-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
