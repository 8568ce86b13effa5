rules:
  excavation.uplift: {minimum: 1.1, basis: assumed}
  excavation.piping: {minimum: 3, basis: assumed}
