# Two pits of a pumping station. The wet well is dug in clay over a confined gravel, whose level relief wells hold
# at 4 m. The intake is dug in sand inside a sheet-pile cofferdam, and is checked from its flow net.
# Verdict: compliant
format: 1
project: {name: Pumping station, reference: GEO-03, revision: A}
code: classic

grounds:
  terrace:
    water_depth: 1.5 m
    layers:
      - {name: fill, thickness: 1.5 m, gamma: 18 kN/m3}
      - {name: clay, thickness: 11.5 m, gamma: 19 kN/m3}
      - {name: gravel, gamma: 21 kN/m3}
  river bank:
    water_depth: 1 m
    layers:
      - {name: fine sand, gamma: 18 kN/m3, gamma_sat: 20 kN/m3}

elements:
  - id: wet-well
    type: excavation
    ground: terrace
    depth: 7 m
    aquifer: {depth: 13 m, water_depth: 4 m}

  - id: intake
    type: excavation
    ground: river bank
    depth: 5 m
    seepage: {head: 4 m, drops: 10, channels: 5, exit_length: 1.4 m, k: 4e-5 m/s}
