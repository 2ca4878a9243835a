include: [sealed-hat-hollow.yaml]
