include: [cup-component.yaml]
