include: [unit-keyway.yaml]
