# Three samples from one borehole, interpreted and set against the design parameters of their layers. The triaxial
# tests do not bear out the clay's cohesion, which gets a warning; `--strict` makes that a failure.
# The site and its figures are made up.
# Verdict: compliant
format: 1
project: {name: Borehole SC1, reference: G2-03, revision: A}
code: classic

grounds:
  site:
    water_depth: 2.5 m
    layers:
      - {name: sand, thickness: 3 m, gamma: 18.5 kN/m3, gamma_sat: 20.5 kN/m3, phi: 33 deg}
      - {name: clay, thickness: 7 m, gamma: 19 kN/m3, phi: 24 deg, c: 12 kPa, cu: 45 kPa,
         e0: 0.86, Cc: 0.27, Cs: 0.04, sigma_p: 130 kPa}

elements:
  - id: SC1-1
    type: sample
    ground: site
    depth: 1.5 m
    gamma: 18.6 kN/m3
    gamma_s: 26.5 kN/m3
    w: 11 %
    e_min: 0.42
    e_max: 0.85
    grading:
      - {size: 0.08 mm, passing: 3 %}
      - {size: 0.2 mm, passing: 14 %}
      - {size: 0.5 mm, passing: 33 %}
      - {size: 1 mm, passing: 54 %}
      - {size: 2 mm, passing: 76 %}
      - {size: 5 mm, passing: 93 %}
      - {size: 10 mm, passing: 100 %}
    shear:
      - {sigma: 50 kPa, tau: 34 kPa}
      - {sigma: 100 kPa, tau: 69 kPa}
      - {sigma: 200 kPa, tau: 139 kPa}

  - id: SC1-2
    type: sample
    ground: site
    depth: 5 m
    gamma: 19 kN/m3
    gamma_s: 26.9 kN/m3
    w: 31.5 %
    w_L: 54 %
    w_P: 24 %
    grading: [{size: 2 um, passing: 38 %}, {size: 80 um, passing: 94 %}, {size: 0.5 mm, passing: 100 %}]
    oedometer:
      - {stress: 12.5 kPa, e: 0.862}
      - {stress: 25 kPa, e: 0.853}
      - {stress: 50 kPa, e: 0.842}
      - {stress: 100 kPa, e: 0.823}
      - {stress: 200 kPa, e: 0.778}
      - {stress: 400 kPa, e: 0.702}
      - {stress: 800 kPa, e: 0.623}
      - {stress: 200 kPa, e: 0.643}
      - {stress: 50 kPa, e: 0.666}

  - id: SC1-3
    type: sample
    ground: site
    depth: 7.5 m
    unconfined: 104 kPa
    triaxial:
      - {sigma_3: 100 kPa, sigma_1: 212 kPa, u: 42 kPa}
      - {sigma_3: 200 kPa, sigma_1: 376 kPa, u: 98 kPa}
      - {sigma_3: 300 kPa, sigma_1: 545 kPa, u: 151 kPa}
