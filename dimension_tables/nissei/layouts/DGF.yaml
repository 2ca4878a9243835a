include: [mounting.yaml]
