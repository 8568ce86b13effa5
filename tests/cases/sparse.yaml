format: 1
code: ec7-da1
grounds:
  sand:
    water_depth: none
    layers:
    - {name: sand, gamma: 18 kN/m3, phi: 30 deg}
  clay:
    water_depth: none
    layers:
    - {name: clay, gamma: 20 kN/m3, class: clay-B, pl_net: 1.5 MPa, qc: 4 MPa}
elements:
- id: pad-one-set
  note: set A2 has no load, and its factors must not show among the quantities
  type: footing
  ground: sand
  shape: rectangle
  B: 2 m
  L: 2 m
  D: 1 m
  method: lab
  loads:
  - {name: u, state: ELU, set: A1, N: 1000 kN}
- id: pile-one-set
  note: (508.94/1.25 + 753.98)/1.4; the service load is shared although no rule limits it
  type: piles
  ground: clay
  kind: bored
  B: 0.6 m
  D: 10 m
  method: pmt
  grid: {along_B: 2, along_L: 2, spacing: 2 m}
  loads:
  - {name: u, state: ELU, set: A1, N: 2800 kN}
  - {name: s, state: ELS, N: 2000 kN, M_B: 400 kN.m}
- id: dtu-cone
  note: 0.5 × 452.39 + 0.75 × 753.98
  type: piles
  code: dtu
  ground: clay
  kind: bored
  B: 0.6 m
  D: 10 m
  method: cpt
  loads:
  - {name: u, state: ELU, N: 800 kN}
- id: filled-tube
  note: 4000/0.12566 against 0.85 × 25000/1.5
  type: piles
  code: dtr
  ground: clay
  kind: driven-steel-closed
  B: 0.4 m
  D: 10 m
  method: pmt
  fc28: 25 MPa
  loads:
  - {name: u, state: ELU, N: 4000 kN}
