# Sections and tests that are hard to draw: open water, steps, overlapping loads, thin layers, long names, gaps in data.
format: 1
project: {name: Awkward drawings}
code: classic

grounds:
  banded:
    water_depth: 2 m
    layers:
      - {name: topsoil, thickness: 0.2 m, gamma: 17 kN/m3, phi: 25 deg, c: 5 kPa, cu: 30 kPa}
      - {name: "made ground <b>&</b> rubble, with lenses of ash and brick", thickness: 1.8 m, gamma: 18 kN/m3,
         phi: 28 deg, c: 8 kPa, cu: 40 kPa}
      - {name: peat, thickness: 0.3 m, gamma: 12 kN/m3, phi: 20 deg, c: 4 kPa, cu: 25 kPa,
         e0: 3, Cc: 1.2, Cs: 0.1, cv: 2e-7 m2/s}
      - {thickness: 3 m, gamma: 20 kN/m3, phi: 33 deg}
      - {name: clay, thickness: 30 m, gamma: 19 kN/m3, phi: 24 deg, c: 12 kPa, cu: 70 kPa,
         e0: 0.9, Cc: 0.25, Cs: 0.04, cv: 3e-7 m2/s}
  sand: {water_depth: none, layers: [{name: sand, gamma: 19 kN/m3, phi: 35 deg}]}
  wet: {water_depth: 1.5 m, layers: [{name: fill, gamma: 19 kN/m3, phi: 32 deg}]}
  flooded: {water_depth: -1 m, layers: [{name: gravel, gamma: 21 kN/m3, phi: 38 deg}]}
  unknown: {water_depth: none, layers: [{name: not tested, thickness: 4 m}]}

elements:
  - id: dyke
    type: slope
    ground: banded
    surface: [{x: 0 m, y: 0 m}, {x: 10 m, y: 0 m}, {x: 20 m, y: 5 m}, {x: 26 m, y: 5 m}, {x: 32 m, y: 2 m},
              {x: 32 m, y: 0.5 m}, {x: 45 m, y: 0.5 m}]
    water: [{x: 0 m, y: 3.5 m}, {x: 17 m, y: 3.5 m}, {x: 32 m, y: 0 m}, {x: 45 m, y: 0 m}]
    surcharges: [{from: 20 m, to: 26 m, q: 10 kPa}, {from: 22 m, to: 24 m, q: 40 kPa}]
    k_h: 0.08
  - {id: untested, type: slope, ground: unknown, surface: [{x: 0 m, y: 6 m}, {x: 9 m, y: 0 m}]}
  - {id: quay, type: wall, backfill: wet, ground: flooded, D: 1 m, surcharge: 20 kPa, passive: true,
     stem: {height: 5 m, top: 0.4 m, bottom: 0.6 m}, base: {toe: 1 m, heel: 3.5 m, thickness: 0.6 m},
     top_load: {N: 20 kN/m, H: 8 kN/m}}
  - {id: leaning, type: wall, backfill: sand, ground: banded, D: 0.8 m, slope: 15 deg, slope_length: 4 m,
     theory: coulomb, delta: 20 deg, stem: {height: 4 m, top: 0.6 m, bottom: 2.2 m, batter: back}}
  - {id: topples, type: wall, backfill: sand, ground: sand, D: 0 m, stem: {height: 3 m, top: 0.6 m, bottom: 0.6 m}}
  - {id: blind, type: wall, backfill: unknown, ground: unknown, D: 1 m, stem: {height: 3 m, top: 1 m, bottom: 1.5 m}}
  - {id: cofferdam, type: embedded_wall, ground: flooded, excavation: 4 m, embedment: 3 m, water_inside: 3 m,
     anchor: {depth: 0 m}}
  - {id: too-short, type: embedded_wall, ground: banded, excavation: 3 m, embedment: 2 m, surcharge: 10 kPa}
  - {id: unbalanced, type: embedded_wall, ground: unknown, excavation: 2 m, embedment: 3 m}
  - id: on-the-crest
    type: footing
    ground: banded
    shape: strip
    B: 2 m
    D: 1 m
    method: lab
    slope: {angle: 30 deg, distance: 1.5 m, height: 4 m}
    settlement: {method: oedometer, limit: 5 cm, mu: 0.8, depth: 8 m}
    actions: [{name: G, kind: G, N: 120 kN/m, H_B: 10 kN/m}]
  - id: tank-farm
    type: loaded_area
    ground: banded
    drawdown: 3 m
    time: 2 years
    limit: 30 cm
    differential_limit: 1 %
    surcharges:
      - {shape: circle, B: 20 m, q: 120 kPa}
      - {shape: rectangle, B: 10 m, L: 16 m, q: -15 kPa, x: 24 m, y: 4 m}
      - {shape: point, N: 800 kN, x: -18 m, y: -5 m}
      - {shape: strip, B: 4 m, q: 20 kPa, x: -26 m}
      - {shape: uniform, q: 5 kPa}
    points: [{name: centre}, {name: shell, x: 10 m}, {name: "pit <1>", x: 24 m, y: 4 m}]
  - id: sparse
    type: sample
    w_L: 160 %
    w_P: 160 %
    grading: [{size: 40 mm, passing: 50 %}]
    shear: [{sigma: 0 kPa, tau: 0 kPa}]
    oedometer: [{stress: 100 kPa, e: 0.8}]
    triaxial: [{sigma_3: 0 kPa, sigma_1: 80 kPa}, {sigma_3: 100 kPa, sigma_1: 178 kPa}]
