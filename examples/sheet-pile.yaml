# The sheet piles of a pumping station, to Eurocode 7, design approach 1. The deep side has one row of anchors and is
# pumped dry; the shallow side is a cantilever. The clay is checked both drained and undrained.
# Verdict: compliant
format: 1
project: {name: Pumping station, reference: NC-07, revision: B}
code: ec7-da1

grounds:
  site:
    water_depth: 3 m
    layers:
      - {name: made ground, thickness: 1.5 m, gamma: 18 kN/m3, phi: 28 deg}
      - {name: firm clay, thickness: 2.5 m, gamma: 19 kN/m3, phi: 24 deg, c: 5 kPa, cu: 45 kPa}
      - {name: dense sand, gamma: 19 kN/m3, gamma_sat: 21 kN/m3, phi: 36 deg}

elements:
  - id: deep-side
    type: embedded_wall
    ground: site
    excavation: 7 m
    embedment: 6.5 m
    water_inside: 7.5 m
    surcharge: 15 kPa
    anchor: {depth: 1.5 m, inclination: 20 deg, capacity: 200 kN/m}
    section: {W: 2600 cm3/m, allowable: 180 MPa}
  - id: shallow-side
    type: embedded_wall
    ground: site
    excavation: 3 m
    embedment: 6.5 m
    surcharge: 10 kPa
    section: {W: 1200 cm3/m, allowable: 180 MPa}
