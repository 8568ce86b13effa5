variants:
  bearing_formula: das
