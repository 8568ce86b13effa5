# A 4 m road embankment across a soft valley floor: its final settlement by oedometer slices, how far it has come when
# the pavement is laid after nine months, and the crossfall that the carriageway loses.
# The site and its figures are made up.
# Verdict: compliant
format: 1
project: {name: Valley road embankment, reference: NC-07, revision: A}
code: classic

grounds:
  valley:
    water_depth: 1 m
    layers:
      - {name: clay crust, thickness: 1.5 m, gamma: 18.5 kN/m3, e0: 0.85, Cc: 0.22, Cs: 0.03, sigma_p: 110 kPa,
         cv: 4e-7 m2/s}
      - {name: sand seam, thickness: 0.5 m, gamma: 20 kN/m3}
      - {name: soft silty clay, thickness: 6 m, gamma: 17 kN/m3, e0: 1.25, Cc: 0.36, Cs: 0.035, sigma_p: 75 kPa,
         cv: 1.8e-7 m2/s, drainage: double}
      - {name: sandy gravel, gamma: 21 kN/m3}

elements:
  - id: chainage-1240
    type: loaded_area
    ground: valley
    surcharges:
      - {shape: embankment, crest: 12 m, base: 28 m, q: 80 kPa}
    points:
      - {name: axis, x: 0 m}
      - {name: lane edge, x: 3.5 m}
      - {name: shoulder, x: 6 m}
    time: 9 months
    limit: 35 cm
    differential_limit: 1.5 %
