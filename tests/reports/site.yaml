# One element of each outcome, with figures that can be checked by hand.
format: 1
project: {name: Oued bridge, reference: NC-04, revision: B, author: Design office}
code: classic
grounds:
  site:
    water_depth: none
    layers:
      - {name: sand, gamma: 18 kN/m3, phi: 30 deg}
elements:
  - id: passes
    type: footing
    ground: site
    shape: rectangle
    B: 2 m
    L: 2.5 m
    D: 1 m
    method: given
    allowable: {ELS: 2 bar}
    settlement: {method: elastic, limit: 25 mm}
    given: {settlement: 5 mm}
    loads: [{name: s, state: ELS, N: 500 kN}]        # 100 kPa
  - id: barely-fails
    type: footing
    ground: site
    shape: strip
    B: 1 m
    D: 0.4 m
    method: given
    allowable: {ELS: 200 kPa}
    loads: [{name: s, state: ELS, N: 200.004 kN/m}]  # 200.004 kPa
    claims: [{quantity: q_ref, case: s, value: 100 kPa, source: note p. 12}]
  - id: lacks-data
    type: footing
    ground: site
    shape: rectangle
    B: 2 m
    L: 2 m
    D: 1 m
    method: lab
    loads: [{name: s, state: ELS, N: 400 kN, M_B: 40 kN.m}]
waivers:
  - {rule: footing.settlement, element: barely-fails, reason: covered by report G2, by: Control office}
  - {rule: footing.settlement, element: lacks-data, reason: to come, by: Control office, until: 2025-06-30}
