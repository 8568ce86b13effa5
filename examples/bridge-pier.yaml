# A river pier on eight bored piles, to Fascicule 62. The piles cross soft alluvium, which an approach
# embankment drags down, and are anchored in marl. The site and its figures are made up.
# Assise does not compute the bending of piles, so the horizontal loads are waived in favour of a separate note.
# Verdict: compliant
format: 1
project: {name: River bridge, reference: NC-12 pier P2, revision: B}
code: f62

grounds:
  bank:
    water_depth: 1.5 m
    layers:
      - {name: soft silt, thickness: 5 m, gamma: 17 kN/m3, gamma_sat: 17.5 kN/m3, class: clay-A}
      - {name: sandy gravel, thickness: 7 m, gamma: 20 kN/m3, class: sand-B}
      - {name: stiff clay, thickness: 5 m, gamma: 19.5 kN/m3, class: clay-B}
      - {name: grey marl, thickness: 15 m, gamma: 21.5 kN/m3, class: marl-A}
    pmt:
      - {depth: 1.5 m, pl_net: 0.25 MPa, Em: 2.4 MPa}
      - {depth: 3 m, pl_net: 0.30 MPa, Em: 2.9 MPa}
      - {depth: 4.5 m, pl_net: 0.38 MPa, Em: 3.6 MPa}
      - {depth: 6 m, pl_net: 1.20 MPa, Em: 10 MPa}
      - {depth: 7.5 m, pl_net: 1.55 MPa, Em: 14 MPa}
      - {depth: 9 m, pl_net: 1.80 MPa, Em: 17 MPa}
      - {depth: 10.5 m, pl_net: 1.70 MPa, Em: 15 MPa}
      - {depth: 12.5 m, pl_net: 1.30 MPa, Em: 16 MPa}
      - {depth: 14 m, pl_net: 1.45 MPa, Em: 18 MPa}
      - {depth: 16 m, pl_net: 1.60 MPa, Em: 21 MPa}
      - {depth: 17.5 m, pl_net: 2.70 MPa, Em: 38 MPa}
      - {depth: 19 m, pl_net: 3.10 MPa, Em: 45 MPa}
      - {depth: 20.5 m, pl_net: 3.40 MPa, Em: 52 MPa}
      - {depth: 22 m, pl_net: 3.30 MPa, Em: 49 MPa}
      - {depth: 23.5 m, pl_net: 3.70 MPa, Em: 58 MPa}
      - {depth: 25 m, pl_net: 3.90 MPa, Em: 63 MPa}
      - {depth: 27 m, pl_net: 3.80 MPa, Em: 60 MPa}

elements:
  - id: P2
    type: piles
    note: x runs along the bridge and y across it
    ground: bank
    kind: bored-slurry
    B: 1 m
    D: 22 m
    head_depth: 2.5 m
    method: pmt
    grid: {along_B: 2, along_L: 4, spacing: 2.8 m}
    downdrag: {to: 5 m, surcharge: 40 kPa}
    fc28: 30 MPa
    steel: {area: 58.9 cm2, cover: 8 cm}
    settlement: {limit: 10 mm}
    cap: {B: 4.6 m, L: 10.2 m, h: 1.8 m}
    loads_at: top
    actions:
      - {name: G, kind: G, N: 16500 kN}
      - {name: traffic, kind: Q, psi: [0.75, 0.75, 0], N: 4200 kN, H_B: 300 kN, M_B: 2400 kN.m, M_L: 5200 kN.m}
      - {name: wind, kind: W, psi: [0.6, 0.2, 0], H_L: 420 kN, M_L: 3800 kN.m}
      - {name: impact, kind: A, H_L: 1200 kN, M_L: 3600 kN.m}

waivers:
  - {rule: piles.lateral, element: P2, reason: bending is justified with reaction curves in note NC-13, by: Design office}
