# The floor of a pit in silt, over an aquifer. Check it with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Write `1,75 m` or `1.75 m`; inside {…}, put a decimal comma in quotes.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: classic               # `assise rules` lists the codes

grounds:
  site:
    water_depth: 2 m
    layers:                 # from the surface down; the last may omit its thickness
      - {name: silt, thickness: 12 m, gamma: 18.5 kN/m3, gamma_sat: 19.5 kN/m3}
      - {name: gravel, gamma: 21 kN/m3}

elements:
  - id: X1
    type: excavation
    ground: site
    depth: 5 m              # of the floor, which is kept dry
    floor_load: 0 kPa       # only what is there before pumping stops, such as a slab
    aquifer:                # for uplift
      depth: 12 m           # its top
      water_depth: 2 m      # its piezometric level; negative above the ground
    seepage:                # for piping: read these off a flow net
      head: 3 m
      drops: 10
      exit_length: 1.2 m    # the last cell, at the floor
      channels: 4           # with `k`, gives the flow
      k: 2e-6 m/s
