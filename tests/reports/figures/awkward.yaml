# What is hard to draw: thin layers, long and hostile names, tiny and huge sizes, lift-off, tension and missing data.
format: 1
code: f62
grounds:
  banded:
    water_depth: 0.12 m
    layers:
      - {name: "<script>alert(1)</script> & a_b", thickness: 0.05 m, gamma: 17 kN/m3}
      - {name: argile limoneuse grise à passées sableuses et débris de coquilles, thickness: 0.05 m, gamma: 18 kN/m3}
      - {name: WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW, thickness: 0.1 m, gamma: 18 kN/m3, class: sand-A, pl_net: 0.4 MPa}
      - {thickness: 3 m, gamma: 19 kN/m3, class: clay-B, phi: 25 deg, c: 10 kPa, cu: 80 kPa, pl_net: 1.2 MPa, Em: 12 MPa}
      - {name: craie altérée, thickness: 0.2 m, gamma: 19 kN/m3, class: chalk-B, pl_net: 1.5 MPa, Em: 15 MPa}
      - {name: craie, thickness: 8 m, gamma: 19 kN/m3, class: chalk-B, pl_net: 2.2 MPa, Em: 25 MPa}
      - {name: schiste, thickness: 30 m, gamma: 23 kN/m3, class: rock-A, pl_net: 4 MPa, Em: 80 MPa}
  lake: {water_depth: -3 m, layers: [{gamma: 20 kN/m3, phi: 32 deg}]}
  dry: {water_depth: none, layers: [{name: sand, gamma: 19 kN/m3, phi: 34 deg}]}

elements:
  - &pad {id: two-axis, type: footing, ground: dry, method: lab, shape: rectangle, B: 2 m, L: 3 m, D: 1.2 m, h: 0.5 m,
      loads_at: base, x: 0 m, y: 0 m, column: {b: 0.4 m},
      loads: [{name: a, state: ELU, N: 900 kN, M_B: -540 kN.m, M_L: 810 kN.m, H_B: -60 kN}, {name: b, state: ELS-rare, N: 700 kN, M_L: 100 kN.m}]}
  - {<<: *pad, id: outside, x: 5 m, loads: [{name: a, state: ELU, N: 10 kN, M_B: 500 kN.m}]}
  - {<<: *pad, id: lifted, x: 9 m, ground: lake, loads: [{name: a, state: ELU, N: -50 kN}]}
  - {<<: *pad, id: "<b>tiny</b> & a very long name for so small a footing", x: 9 m, y: 2 m, ground: banded, method: pmt,
      B: 0.2 m, L: 0.2 m, D: 9 m, h: 0.1 m, column: {b: 0.1 m}, loads: [{name: "<i>", state: ELU, N: 20 kN}]}
  - {<<: *pad, id: raft, x: 50 m, y: 10 m, ground: banded, method: pmt, B: 60 m, L: 25 m, D: 0.6 m, h: 0.9 m,
      loads: [{name: a, state: ELU, N: 250000 kN, M_B: 900000 kN.m, H_B: 12000 kN}]}
  - {<<: *pad, id: basement, x: 0 m, y: 8 m, D: 3.5 m, D_inside: 0.8 m, loads: [{name: a, state: ELU, N: 900 kN}]}
  - {id: strip, type: footing, ground: dry, method: lab, shape: strip, B: 2 m, D: 1 m, x: -6 m, loads_at: base,
      reference_stress: trapezoid, slope: {angle: 25 deg, distance: 1.5 m, height: 4 m},
      loads: [{name: a, state: ELU, N: 300 kN/m, M_B: 150 kN.m/m}]}
  - {id: circle, type: footing, ground: dry, method: lab, shape: circle, B: 4 m, D: 1.5 m, h: 0.8 m, x: 8 m, y: 9 m,
      loads_at: base, loads: [{name: a, state: ELU, N: 2000 kN, M_B: 1200 kN.m, M_L: -1600 kN.m, H_B: 90 kN}]}
  - {id: combined, type: footing, ground: dry, method: lab, shape: rectangle, B: 1.5 m, L: 8 m, D: 1.2 m, h: 0.7 m,
      loads_at: top, column: {b: 0.4 m}, columns: [
        {y: -3 m, loads: [{name: a, state: ELU, N: 500 kN}]}, {y: 2.5 m, loads: [{name: a, state: ELU, N: 1100 kN}]}]}
  - {id: unloaded, type: footing, ground: dry, method: pmt, shape: circle, B: 1 m, D: 0 m, x: 14 m, y: 0 m}

  - &group {id: pulled, type: piles, ground: banded, kind: bored-slurry, method: pmt, B: 0.6 m, D: 14 m, friction_from: 0.2 m, loads_at: base,
      positions: [{x: -1 m, y: -1 m}, {x: 1 m, y: -1 m}, {x: 0 m, y: 2 m}], settlement: {limit: 2 mm},
      loads: [{name: a, state: ELU, N: 900 kN, M_B: 1000 kN.m}, {name: b, state: ELU, N: 9000 kN}, {name: c, state: ELS-rare, N: 3000 kN}]}
  - {id: forest, type: piles, ground: banded, kind: bored-slurry, method: pmt, B: 0.3 m, D: 38 m, friction_from: 0.2 m, loads_at: base,
      grid: {along_B: 20, along_L: 12, spacing: 1 m}, loads: [{name: a, state: ELU, N: 90000 kN, M_B: 50000 kN.m, M_L: 9000 kN.m}]}
  - {id: no-data, type: piles, ground: lake, kind: bored-slurry, method: pmt, B: 2.5 m, D: 4 m, grid: {along_B: 3, along_L: 1, spacing: 8 m}}

  - {id: artesian, type: excavation, code: classic, ground: banded, depth: 3 m, floor_load: 12 kPa, aquifer: {depth: 3.3 m, water_depth: -2 m},
      seepage: {head: 3 m, drops: 8, exit_length: 0.5 m}}
  - {id: breached, type: excavation, code: classic, ground: dry, depth: 8 m, aquifer: {depth: 5 m, water_depth: 2 m}}
  - {id: bare, type: excavation, code: classic, ground: lake, depth: 2 m}
