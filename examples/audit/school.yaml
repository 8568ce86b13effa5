# A controller's audit of a calculation note. The design is typed here, and the values that the note prints in
# claims.csv. The note forgets buoyancy under S1, which hides a bearing failure, and the eccentricity of F2's load.
# Verdict: non_compliant
format: 1
project: {name: School annex, reference: NC-07, revision: A, author: Control office}
code: classic
grounds:
  site:
    water_depth: 1 m
    layers:
      - {name: sand, gamma: 19 kN/m3, gamma_sat: 20 kN/m3, phi: 30 deg, E: 30 MPa, nu: 0.3}
elements:
  - id: S1
    type: footing
    ground: site
    shape: strip
    B: 1.5 m
    D: 2 m
    method: lab
    settlement: {method: elastic, limit: 4 cm}
    loads:
      - {name: service, state: ELS, N: 420 kN/m}
  - id: F2
    type: footing
    ground: site
    shape: rectangle
    B: 2 m
    L: 2.5 m
    D: 1 m
    method: lab
    settlement: {method: elastic, limit: 4 cm}
    loads:
      - {name: service, state: ELS, N: 750 kN, M_B: 75 kN.m}
claim_tables:
  - {file: claims.csv}
