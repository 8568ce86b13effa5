# A pad footing on sand. Check it with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Write `1,75 m` or `1.75 m`; inside {…}, put a decimal comma in quotes.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: f62                   # `assise rules` lists the codes

grounds:
  site:
    water_depth: 3 m        # `none` when dry
    layers:                 # from the surface down; the last may omit its thickness
      - {name: topsoil, thickness: 0.8 m, gamma: 17 kN/m3, phi: 25 deg}
      - {name: sand, gamma: 19 kN/m3, gamma_sat: 20.5 kN/m3, phi: 33 deg, E: 35 MPa, nu: 0.3}

elements:
  - id: F1
    type: footing
    ground: site
    shape: rectangle        # or strip, circle
    B: 2 m                  # along x
    L: 2.4 m                # along y
    D: 1.2 m                # depth of the underside
    h: 0.6 m                # thickness
    column: {b: 0.4 m}
    method: lab             # c and phi; or pmt, cpt, dpt, given
    settlement: {method: elastic, limit: 25 mm}   # or menard, oedometer
    loads_at: top           # adds the footing and its backfill; `base` if the loads hold them already
    actions:                # characteristic, combined by the code; or give design values as `loads`
      - {name: G, kind: G, N: 700 kN, M_B: 40 kN.m}
      - {name: Q, kind: Q, N: 250 kN}
      - {name: W, kind: W, H_B: 30 kN, M_B: 45 kN.m}
