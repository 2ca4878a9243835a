version: 1
type: DSG-PC
title: Cup component set with a collet
code: DSG-{size}-PC-{ratio}
source: ROBONICDRIVE size chart DSF-PC, DSG-PC
include: [styles/PC.yaml, common/dsg-set.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
