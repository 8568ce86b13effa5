rules:
  slope.stability: {minimum: 1.5, basis: assumed}
