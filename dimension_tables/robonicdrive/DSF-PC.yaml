version: 1
type: DSF-PC
title: Cup component set with a collet
code: DSF-{size}-PC-{ratio}
source: ROBONICDRIVE size chart DSF-PC, DSG-PC
include: [styles/PC.yaml, common/dsf-set.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
