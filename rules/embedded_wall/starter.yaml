# An anchored sheet pile wall. Check it with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Depths run from the surface behind the wall; forces are per metre of wall.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: classic               # `assise rules` lists the codes

grounds:
  site:
    water_depth: 4 m        # `none` when dry
    layers:
      - {name: sand, gamma: 18 kN/m3, gamma_sat: 20 kN/m3, phi: 33 deg}

elements:
  - id: S1
    type: embedded_wall
    ground: site
    excavation: 6 m         # depth of the floor
    embedment: 7.5 m        # length of wall below the floor
    water_inside: 6 m       # by default the floor, or the water outside if that is deeper
    surcharge: 10 kPa
    anchor: {depth: 1.2 m, inclination: 15 deg, capacity: 150 kN/m}   # an allowable load; leave out for a cantilever
    section: {W: 1600 cm3/m, allowable: 160 MPa}
