include: [unit-collet.yaml]
