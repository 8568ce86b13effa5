format: 1
code: nf-p94
grounds:
  estuary:
    water_depth: 1 m
    layers:
    - {name: clay, thickness: 10 m, gamma: 19 kN/m3, class: clay-B, pl_net: 1 MPa}
    - {name: sand, gamma: 20 kN/m3, class: sand-B, pl_net: 2.5 MPa}
elements:
- id: cfa
  type: piles
  ground: estuary
  kind: cfa
  B: 0.5 m
  D: 12 m
  method: pmt
  loads:
  - {name: u, state: ELU, N: 1400 kN}
  - {name: rare, state: ELS-RARE, N: 1000 kN}
  - {name: pull, state: ELU, N: -700 kN}
