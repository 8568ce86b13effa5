# A slope 6 m high at 1 in 2, with traffic behind its crest. Check it with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Write `1,75 m` or `1.75 m`; inside {…}, put a decimal comma in quotes.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: classic               # `assise rules` lists the codes

grounds:
  site:
    water_depth: 8 m        # depths run from the highest point of the surface; `none` when dry
    layers:                 # a layer with cohesion is also checked in the short term, and needs `cu`
      - {name: sandy clay, thickness: 7 m, gamma: 19 kN/m3, phi: 27 deg, c: 10 kPa, cu: 55 kPa}
      - {name: gravel, gamma: 20 kN/m3, gamma_sat: 21 kN/m3, phi: 36 deg}

elements:
  - id: S1
    type: slope
    ground: site
    surface:                # y is a level; the slope may face either way, and is level beyond its ends
      - {x: 0 m, y: 6 m}
      - {x: 15 m, y: 6 m}
      - {x: 27 m, y: 0 m}
      - {x: 40 m, y: 0 m}
    surcharges:
      - {from: 3 m, to: 13 m, q: 10 kPa}
    # water: [{x: 0 m, y: 3 m}, {x: 27 m, y: 0 m}]  # a piezometric line in place of `water_depth`; or `r_u: 0.2`
    # k_h: 0.1                                      # horizontal seismic coefficient
    # circle: {x: 24 m, y: 13 m, radius: 13.5 m}    # this circle alone, in place of the search
