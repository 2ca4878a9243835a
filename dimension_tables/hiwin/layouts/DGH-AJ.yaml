include: [sealed-hat-solid.yaml]
