version: 1
type: DSF-AC
title: Cup unit with a collet
code: DSF-{size}-AC-{ratio}
source: ROBONICDRIVE size chart DSF-AC, DSG-AC
include: [styles/AC.yaml, common/dsf-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
