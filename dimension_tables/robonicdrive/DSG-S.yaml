version: 1
type: DSG-S
title: Cup unit with an input shaft
code: DSG-{size}-S-{ratio}
source: ROBONICDRIVE size chart DSF-S, DSG-S
include: [styles/S.yaml, common/dsg-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
