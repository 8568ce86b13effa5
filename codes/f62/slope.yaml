rules:
  slope.stability: {states: [ELU], minimum: 1.125, clause: B.3.6, basis: teaching-text}
