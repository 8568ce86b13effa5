rules:
  footing.global_stability: {states: [ELS], minimum: 1.5, basis: assumed}
