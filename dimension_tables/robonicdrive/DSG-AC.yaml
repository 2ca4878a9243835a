version: 1
type: DSG-AC
title: Cup unit with a collet
code: DSG-{size}-AC-{ratio}
source: ROBONICDRIVE size chart DSF-AC, DSG-AC
include: [styles/AC.yaml, common/dsg-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
