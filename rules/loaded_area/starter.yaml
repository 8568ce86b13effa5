# A storage tank over a clay layer. Check it with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Write `1,75 m` or `1.75 m`; inside {…}, put a decimal comma in quotes.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: classic               # the method is the same under every code

grounds:
  site:
    water_depth: 2 m        # `none` when dry
    layers:                 # only those with `Cc` settle, and each of them needs a thickness
      - {name: sand, thickness: 4 m, gamma: 19 kN/m3, gamma_sat: 20 kN/m3}
      - {name: clay, thickness: 5 m, gamma: 18 kN/m3, e0: 0.95, Cc: 0.28, Cs: 0.035, sigma_p: 110 kPa,
         cv: 2e-7 m2/s, drainage: double}
      - {name: gravel, gamma: 21 kN/m3}

elements:
  - id: T1
    type: loaded_area
    ground: site
    surcharges:             # uniform, rectangle, strip, circle, embankment or point; a negative q is an excavation
      - {shape: circle, B: 20 m, q: 90 kPa}
    points:                 # each is a case; without them, the origin
      - {name: centre, x: 0 m}
      - {name: rim, x: 10 m}
    time: 6 months          # optional: the state of consolidation at that time
    limit: tanks            # 30 cm; or a length
    differential_limit: 1/100   # optional: over the distance between two points
