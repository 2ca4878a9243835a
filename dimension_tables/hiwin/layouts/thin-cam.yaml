# The wave generator of the open thin types.
sizes: [14, 17, 20, 25, 32]
roles:
  input: cam
  cage_height: equivalent.cage
tables:
  equivalent:
    source: Harmonic Drive's model of CSD-32-2A
    rows:
      cage: 1.1
    meanings:
      cage: {meaning: "Height of the ball cage above the wave generator's face, known for size 32 alone", evidence: assumed}
