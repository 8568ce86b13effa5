# A cantilever wall along a road in a seismic zone, to the Algerian rules. It holds 5 m of drained granular fill under
# traffic, and stands on gravel over stiff clay. Sliding in the earthquake sets the length of the heel.
# Verdict: compliant
format: 1
project: {name: "Bypass, retaining wall M2", reference: NC-12, revision: A}
code: dtr

grounds:
  fill:                     # depths from the top of the stem
    water_depth: none       # a drain runs behind the stem
    layers:
      - {name: pavement, thickness: 0.6 m, gamma: 21 kN/m3, phi: 38 deg}
      - {name: crushed rock fill, gamma: 19 kN/m3, phi: 36 deg}
  site:                     # depths from the surface in front
    water_depth: 2.5 m
    layers:
      - {name: alluvial gravel, thickness: 6 m, gamma: 20 kN/m3, gamma_sat: 21.5 kN/m3, phi: 38 deg}
      - {name: stiff clay, thickness: 8 m, gamma: 20 kN/m3, phi: 25 deg, c: 20 kPa, cu: 140 kPa,
         e0: 0.65, Cc: 0.18, Cs: 0.025, sigma_p: 450 kPa}
      - {name: dense sand, gamma: 21 kN/m3, phi: 37 deg}

elements:
  - id: M2
    type: wall
    backfill: fill
    ground: site
    stem: {height: 5 m, top: 0.3 m, bottom: 0.55 m}
    base: {toe: 1 m, heel: 2.4 m, thickness: 0.55 m}
    D: 1.2 m
    surcharge: 10 kPa
    base_friction: 0.9      # cast on the gravel
    top_load: {N: 4 kN/m}   # the parapet
    seismic: {A: 0.15}
    settlement: {method: oedometer, limit: 4 cm}
