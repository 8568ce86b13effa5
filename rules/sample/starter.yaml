# Laboratory results on a clay sample. Check them with:  assise check dossier.yaml -o report.html
# Every value carries its unit. Write `1,75 m` or `1.75 m`; inside {…}, put a decimal comma in quotes.
format: 1
project: {name: My project, reference: NC-01, revision: A}
code: classic               # the interpretation is the same under every code

grounds:
  site:
    water_depth: 2 m
    layers:                 # the design parameters, which the sample should bear out
      - {name: clay, gamma: 19 kN/m3, phi: 23 deg, c: 10 kPa, cu: 55 kPa}

elements:
  - id: S1                  # every result is optional
    type: sample
    ground: site            # with `depth`, sets the results against the layer there
    depth: 4 m
    gamma: 19.2 kN/m3       # any sufficient set of gamma, gamma_d, gamma_s, w, e, n, S_r
    gamma_s: 26.8 kN/m3
    w: 29 %
    w_L: 46 %
    w_P: 21 %
    grading:                # cumulative share that passes
      - {size: 2 um, passing: 28 %}
      - {size: 80 um, passing: 86 %}
      - {size: 2 mm, passing: 100 %}
    shear:                  # or triaxial: [{sigma_3, sigma_1, u}]; also oedometer: [{stress, e}]
      - {sigma: 50 kPa, tau: 35 kPa}
      - {sigma: 100 kPa, tau: 56 kPa}
      - {sigma: 200 kPa, tau: 102 kPa}
    unconfined: 124 kPa
