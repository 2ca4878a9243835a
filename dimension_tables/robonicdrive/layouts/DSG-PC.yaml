include: [set-collet.yaml]
