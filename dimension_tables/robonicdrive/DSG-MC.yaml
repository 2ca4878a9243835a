version: 1
type: DSG-MC
title: Cup unit with a motor adapter
code: DSG-{size}-MC-{ratio}
source: ROBONICDRIVE size chart DSF-MC, DSG-MC
include: [styles/MC.yaml, common/dsg-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
