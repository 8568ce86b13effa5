parameters:
  zone_reach: {value: 3, basis: assumed}
  class_ranges:
    basis: teaching-text
    table:  # where the range of the next weaker class ends
      pl_net:
        clay-B: 0.7 MPa
        clay-C: 2 MPa
        sand-B: 0.5 MPa
        sand-C: 2 MPa
        chalk-B: 0.7 MPa
        chalk-C: 2.5 MPa
        marl-B: 4 MPa
        rock-B: 4 MPa
      qc: {clay-B: 3 MPa, clay-C: 6 MPa, sand-B: 5 MPa, sand-C: 15 MPa, chalk-B: 5 MPa, chalk-C: 5 MPa}
rules:
  ground.class: {advisory: true, basis: teaching-text}
  ground.swelling: {advisory: true, maximum: 0.04, basis: teaching-text}
  ground.soft: {advisory: true, minimum: 0.5 MPa, basis: teaching-text}
  ground.remoulded: {advisory: true, minimum: 5, basis: teaching-text}
