# Four bored piles under a column. Check them with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Write `1,75 m` or `1.75 m`; inside {…}, put a decimal comma in quotes.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: f62                   # or dtr, dtu, nf-p94, ec7-da1, ec7-da2, ec7-da3

grounds:
  site:
    water_depth: 2 m        # `none` when dry
    layers:                 # from the surface down; the tables of the code go by `class`
      - {name: fill, thickness: 2 m, gamma: 18 kN/m3, class: sand-A, pl_net: 0.4 MPa, Em: 4 MPa}
      - {name: clay, thickness: 9 m, gamma: 19 kN/m3, class: clay-B, pl_net: 1.3 MPa, Em: 14 MPa}
      - {name: marl, gamma: 21 kN/m3, class: marl-A, pl_net: 3 MPa, Em: 40 MPa}

elements:
  - id: P1
    type: piles
    ground: site
    kind: bored-slurry      # or bored, bored-cased, cfa, driven-precast, driven-steel-closed…
    B: 0.8 m                # diameter
    D: 15 m                 # depth of the toe
    head_depth: 1.5 m       # depth of the underside of the cap
    friction_from: 2 m      # no friction is taken in the fill
    method: pmt             # pressuremeter; or cpt, lab
    grid: {along_B: 2, along_L: 2, spacing: 2.4 m}   # or `positions: [{x, y}, …]`; neither for a single pile
    fc28: 25 MPa
    steel: {area: 31.4 cm2, cover: 7 cm}             # the bars of one pile
    settlement: {limit: 15 mm}
    cap: {B: 3.8 m, L: 3.8 m, h: 1.2 m}
    loads_at: top           # adds the cap and its backfill; `base` if the loads hold them already
    actions:                # characteristic, combined by the code; or give design values as `loads`
      - {name: G, kind: G, N: 4200 kN, M_B: 250 kN.m}
      - {name: Q, kind: Q, N: 1300 kN, M_L: 300 kN.m}
