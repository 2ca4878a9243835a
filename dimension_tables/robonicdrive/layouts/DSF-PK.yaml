include: [set-keyway.yaml]
