# Two pads of a warehouse, checked to the office's own pack. The report lists its departures from ec7-da2.
#   assise check examples/office/warehouse.yaml -o report.html
#   assise compare examples/office/warehouse.yaml --codes f62,ec7-da1,ec7-da2,nf-p94,examples/office/office.yaml
# Verdict: compliant
format: 1
project: {name: Warehouse, reference: NC-01}
code: office.yaml
grounds:
  site:
    water_depth: 3 m
    layers:
      - {name: dense sand, gamma: 19 kN/m3, gamma_sat: 20.5 kN/m3, phi: 33 deg, E: 45 MPa, nu: 0.3}
elements:
  - id: inner
    type: footing
    ground: site
    shape: rectangle
    B: 2 m
    L: 2 m
    D: 1 m
    h: 0.5 m
    column: {b: 0.4 m}
    method: lab
    settlement: {method: elastic, limit: 25 mm}
    loads_at: top
    actions:
      - {name: G, kind: G, N: 780 kN}
      - {name: Q, kind: Q, N: 420 kN, psi: [1, 0.9, 0.8]}
  - id: gable
    type: footing
    ground: site
    shape: rectangle
    B: 2 m
    L: 1.6 m
    D: 1 m
    h: 0.5 m
    column: {b: 0.4 m}
    method: lab
    settlement: {method: elastic, limit: 25 mm}
    loads_at: top
    actions:
      - {name: G, kind: G, N: 390 kN}
      - {name: Q, kind: Q, N: 210 kN, psi: [1, 0.9, 0.8]}
      - {name: W, kind: W, H_B: 40 kN, M_B: 60 kN.m, psi: [0.6, 0.2, 0]}
