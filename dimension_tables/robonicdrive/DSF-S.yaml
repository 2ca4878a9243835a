version: 1
type: DSF-S
title: Cup unit with an input shaft
code: DSF-{size}-S-{ratio}
source: ROBONICDRIVE size chart DSF-S, DSG-S
include: [styles/S.yaml, common/dsf-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
