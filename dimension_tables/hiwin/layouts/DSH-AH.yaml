include: [sealed-hat-hollow.yaml, hat-grid.yaml]
