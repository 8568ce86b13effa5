variants:
  menard_formula: weighted
