# A five-storey reinforced concrete frame on twelve pad footings, checked to NF P 94-261 from one pressuremeter
# sounding: bearing, eccentricity, sliding, and total and differential settlement by Ménard's method.
# The site and its figures are made up.
# Verdict: compliant
format: 1
project: {name: Five-storey apartment block, reference: NC-02, revision: B}
code: nf-p94
differential_limit: 1/500

grounds:
  site:
    water_depth: 4.5 m
    layers:
      - {name: topsoil and fill, thickness: 0.9 m, gamma: 17 kN/m3, phi: 24 deg}
      - {name: firm silt, thickness: 3.6 m, gamma: 19 kN/m3, class: clay-B, phi: 26 deg, c: 8 kPa, cu: 110 kPa}
      - {name: sand, thickness: 5 m, gamma: 19 kN/m3, gamma_sat: 20.5 kN/m3, class: sand-B, phi: 34 deg}
      - {name: marl, gamma: 21 kN/m3, class: marl-A}
    pmt:
      - {depth: 1 m, pl_net: 0.84 MPa, Em: 7.9 MPa}
      - {depth: 2 m, pl_net: 1.12 MPa, Em: 10.6 MPa}
      - {depth: 3 m, pl_net: 1.21 MPa, Em: 12.3 MPa}
      - {depth: 4 m, pl_net: 1.15 MPa, Em: 11.4 MPa}
      - {depth: 5 m, pl_net: 1.38 MPa, Em: 13.8 MPa}
      - {depth: 6.5 m, pl_net: 1.62 MPa, Em: 16.9 MPa}
      - {depth: 8 m, pl_net: 1.85 MPa, Em: 20.4 MPa}
      - {depth: 10 m, pl_net: 2.45 MPa, Em: 31 MPa}
      - {depth: 12 m, pl_net: 2.8 MPa, Em: 38 MPa}
      - {depth: 15 m, pl_net: 3.1 MPa, Em: 44 MPa}
      - {depth: 18 m, pl_net: 3.4 MPa, Em: 52 MPa}
      - {depth: 21 m, pl_net: 3.6 MPa, Em: 55 MPa}
      - {depth: 24 m, pl_net: 3.9 MPa, Em: 61 MPa}

# Gridlines 1 to 4 run along y, and A to C along x. The wind blows along y, from either side.
elements:
  - &pad                      # the others take from it what they do not restate
    id: A1
    type: footing
    ground: site
    shape: rectangle
    x: 0 m
    y: 0 m
    B: 1.3 m
    L: 1.3 m
    h: 0.4 m
    D: 1.4 m
    column: {b: 0.4 m}
    method: pmt
    settlement: {method: menard, limit: 20 mm}
    loads_at: top
    actions:
      - {name: G, kind: G, N: 395 kN}
      - {name: Q, kind: Q, N: 70 kN, psi: [0.7, 0.5, 0.3]}
      - {name: Wn, kind: W, group: wind, N: -35 kN, H_L: 14 kN, M_L: 12 kN.m, psi: [0.6, 0.2, 0]}
      - {name: Ws, kind: W, group: wind, N: 35 kN, H_L: -14 kN, M_L: -12 kN.m, psi: [0.6, 0.2, 0]}
  - {<<: *pad, id: A2, x: 5.4 m, y: 0 m, B: 1.8 m, L: 1.8 m, h: 0.5 m, actions: [
      {name: G, kind: G, N: 715 kN},
      {name: Q, kind: Q, N: 145 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, N: -55 kN, H_L: 22 kN, M_L: 18 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, N: 55 kN, H_L: -22 kN, M_L: -18 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: A3, x: 11.4 m, y: 0 m, B: 1.8 m, L: 1.8 m, h: 0.5 m, actions: [
      {name: G, kind: G, N: 760 kN},
      {name: Q, kind: Q, N: 155 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, N: -55 kN, H_L: 22 kN, M_L: 18 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, N: 55 kN, H_L: -22 kN, M_L: -18 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: A4, x: 16.2 m, y: 0 m, B: 1.3 m, L: 1.3 m, h: 0.4 m, actions: [
      {name: G, kind: G, N: 350 kN},
      {name: Q, kind: Q, N: 60 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, N: -35 kN, H_L: 14 kN, M_L: 12 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, N: 35 kN, H_L: -14 kN, M_L: -12 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: B1, x: 0 m, y: 5.2 m, B: 1.8 m, L: 1.8 m, h: 0.5 m, actions: [
      {name: G, kind: G, N: 680 kN},
      {name: Q, kind: Q, N: 135 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, H_L: 18 kN, M_L: 16 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, H_L: -18 kN, M_L: -16 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: B2, x: 5.4 m, y: 5.2 m, B: 2.2 m, L: 2.2 m, h: 0.6 m, actions: [
      {name: G, kind: G, N: 1190 kN},
      {name: Q, kind: Q, N: 285 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, H_L: 28 kN, M_L: 24 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, H_L: -28 kN, M_L: -24 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: B3, x: 11.4 m, y: 5.2 m, B: 2.2 m, L: 2.5 m, h: 0.65 m, actions: [
      {name: G, kind: G, N: 1480 kN},
      {name: Q, kind: Q, N: 340 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, H_L: 34 kN, M_L: 30 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, H_L: -34 kN, M_L: -30 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: B4, x: 16.2 m, y: 5.2 m, B: 1.7 m, L: 1.7 m, h: 0.5 m, actions: [
      {name: G, kind: G, N: 590 kN},
      {name: Q, kind: Q, N: 115 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, H_L: 18 kN, M_L: 16 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, H_L: -18 kN, M_L: -16 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: C1, x: 0 m, y: 11.2 m, B: 1.4 m, L: 1.4 m, h: 0.4 m, actions: [
      {name: G, kind: G, N: 440 kN},
      {name: Q, kind: Q, N: 80 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, N: 35 kN, H_L: 14 kN, M_L: 12 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, N: -35 kN, H_L: -14 kN, M_L: -12 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: C2, x: 5.4 m, y: 11.2 m, B: 2 m, L: 2 m, h: 0.55 m, actions: [
      {name: G, kind: G, N: 810 kN},
      {name: Q, kind: Q, N: 170 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, N: 55 kN, H_L: 22 kN, M_L: 18 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, N: -55 kN, H_L: -22 kN, M_L: -18 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: C3, x: 11.4 m, y: 11.2 m, B: 2 m, L: 2 m, h: 0.55 m, actions: [
      {name: G, kind: G, N: 905 kN},
      {name: Q, kind: Q, N: 190 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, N: 55 kN, H_L: 22 kN, M_L: 18 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, N: -55 kN, H_L: -22 kN, M_L: -18 kN.m, psi: [0.6, 0.2, 0]}]}
  - {<<: *pad, id: C4, x: 16.2 m, y: 11.2 m, B: 1.3 m, L: 1.3 m, h: 0.4 m, actions: [
      {name: G, kind: G, N: 385 kN},
      {name: Q, kind: Q, N: 70 kN, psi: [0.7, 0.5, 0.3]},
      {name: Wn, kind: W, group: wind, N: 35 kN, H_L: 14 kN, M_L: 12 kN.m, psi: [0.6, 0.2, 0]},
      {name: Ws, kind: W, group: wind, N: -35 kN, H_L: -14 kN, M_L: -12 kN.m, psi: [0.6, 0.2, 0]}]}
