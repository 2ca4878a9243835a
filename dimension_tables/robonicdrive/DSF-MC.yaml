version: 1
type: DSF-MC
title: Cup unit with a motor adapter
code: DSF-{size}-MC-{ratio}
source: ROBONICDRIVE size chart DSF-MC, DSG-MC
include: [styles/MC.yaml, common/dsf-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
