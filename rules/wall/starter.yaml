# A cantilever retaining wall. Check it with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Forces are per metre of wall.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: classic               # `assise rules` lists the codes

grounds:
  fill:                     # behind the wall; depths from the top of the stem
    water_depth: none       # `none` when it is drained
    layers:
      - {name: granular fill, gamma: 19 kN/m3, phi: 33 deg}
  site:                     # in front and underneath; depths from the surface in front
    water_depth: 5 m
    layers:
      - {name: dense gravel, gamma: 20 kN/m3, gamma_sat: 21.5 kN/m3, phi: 37 deg, E: 60 MPa, nu: 0.3}

elements:
  - id: W1
    type: wall
    backfill: fill
    ground: site
    stem: {height: 4 m, top: 0.25 m, bottom: 0.4 m, batter: front}   # `batter` is the face that leans
    base: {toe: 0.8 m, heel: 2.2 m, thickness: 0.45 m}               # leave it out for a plain gravity wall
    D: 1 m                  # depth of the underside, from the surface in front
    slope: 0 deg            # of the backfill
    surcharge: 10 kPa
    theory: rankine         # or coulomb, with `delta`; or at_rest
    passive: false          # true counts the ground in front, and raises the safety factors to 2
    method: lab             # bearing from c and phi; or pmt, cpt, dpt, given
    settlement: {method: elastic, limit: 25 mm}
    # seismic: {A: 0.15}
    # top_load: {N: 20 kN/m, H: 2 kN/m}
