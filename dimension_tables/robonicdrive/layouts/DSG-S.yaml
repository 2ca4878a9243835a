include: [unit-shaft.yaml]
