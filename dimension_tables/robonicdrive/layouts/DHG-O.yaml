include: [sealed-hat-hollow.yaml]
roles:
  boss_length: E3
