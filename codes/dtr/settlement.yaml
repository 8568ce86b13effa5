rules:
  footing.stepping: {advisory: true, maximum: 2/3, basis: teaching-text}
