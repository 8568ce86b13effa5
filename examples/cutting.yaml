# A road cutting, 9 m deep with a berm, through sand and stiff clay down to marl, under Eurocode 7.
# The same section is checked twice: with the water table as found, and drawn down by trench drains.
# It holds only when drained; the long term governs.
# Verdict: non_compliant
format: 1
project: {name: Bypass cutting, reference: GEO-12, revision: B}
code: ec7-da1

grounds:
  cutting:
    water_depth: 2 m
    layers:
      - {name: silty sand, thickness: 2.5 m, gamma: 18.5 kN/m3, gamma_sat: 20 kN/m3, phi: 34 deg, c: 3 kPa, behaviour: frictional}
      - {name: stiff clay, thickness: 9.5 m, gamma: 19.5 kN/m3, phi: 24 deg, c: 9 kPa, cu: 85 kPa}
      - {name: marl, gamma: 21.5 kN/m3, phi: 30 deg, c: 40 kPa, cu: 300 kPa}

elements:
  - id: as-found
    type: slope
    ground: cutting
    surface: &profile
      - {x: 0 m, y: 109 m}
      - {x: 20 m, y: 109 m}
      - {x: 29 m, y: 104.5 m}
      - {x: 32 m, y: 104.5 m}
      - {x: 41 m, y: 100 m}
      - {x: 60 m, y: 100 m}
    surcharges: &track
      - {from: 12 m, to: 18 m, q: 10 kPa}

  - id: with-drains
    type: slope
    ground: cutting
    surface: *profile
    surcharges: *track
    water:
      - {x: 0 m, y: 107 m}
      - {x: 20 m, y: 102 m}
      - {x: 32 m, y: 99 m}
      - {x: 41 m, y: 98.5 m}
      - {x: 60 m, y: 98.5 m}
