# A frame on twelve pads of three sizes, checked straight from an ETABS reaction export and a French pressuremeter
# sheet. `assise read reactions.xlsx` and `assise read sp1.csv` show what is understood of each.
# The site, the frame and both files are made up.
# Verdict: compliant
format: 1
project: {name: Office block from exports, reference: NC-07}
code: f62

grounds:
  site:
    water_depth: 4.5 m
    layers:
      - {name: fill, thickness: 0.9 m, gamma: 17 kN/m3, phi: 24 deg}
      - {name: sand, thickness: 8.6 m, gamma: 19 kN/m3, gamma_sat: 20.5 kN/m3, class: sand-B, phi: 33 deg}
      - {name: marl, gamma: 21 kN/m3, class: marl-A}
    pmt: {file: sp1.csv}

load_tables:
  - file: reactions.xlsx
    states: {"ELU*": ELU, "ELS*": ELS-RARE, "QP*": ELS-QP}
    ignore: [Dead, Live, Wind, Modal]   # unfactored cases and mode shapes

elements:
  - &pad
    id: corner
    type: footing
    supports: [1, 3, 10, 12]            # ETABS labels; the worst of them governs
    loads_at: top                       # the model stops at the top of the pads
    ground: site
    shape: rectangle
    B: 1.3 m
    L: 1.3 m
    h: 0.4 m
    D: 1.4 m
    method: pmt
    settlement: {method: menard, limit: 20 mm}
  - {<<: *pad, id: edge, supports: [2, 4, 6, 7, 9, 11], B: 1.5 m, L: 1.5 m}
  - {<<: *pad, id: inner, supports: [5, 8], B: 1.9 m, L: 1.9 m, h: 0.5 m}
