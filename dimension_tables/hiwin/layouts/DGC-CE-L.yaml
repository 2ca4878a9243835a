include: [light-component.yaml]
