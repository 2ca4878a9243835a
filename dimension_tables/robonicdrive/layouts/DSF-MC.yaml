include: [unit-adapter.yaml]
