rules:
  footing.settlement: {states: [ELS], basis: teaching-text}
