include: [cup-unit.yaml]
