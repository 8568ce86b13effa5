# An office's own pack: Eurocode 7, design approach 2, with the factors and habits of the office on top.
# A dossier names it with `code: office.yaml`; `--code office.yaml` imposes it on any dossier.
name: office
title: Office rules for spread footings, on Eurocode 7
extend: ec7-da2

parameters:
  # A factor of the code, made stricter. Other limit states keep the built-in value.
  gamma_Rv: {ELU: 1.5, clause: Office manual 4.2}

rules:
  # An advisory rule made required, with a stricter limit.
  footing.frost_depth: {advisory: false, minimum: {lowland: 0.8 m}, clause: Office manual 3.1}
  # A rule that Eurocode 7 does not have.
  footing.middle_third: {states: [ELS], maximum: 1, clause: Office manual 4.4}
  # A new limit on an existing quantity.
  footing.limit.service_pressure:
    description: The greatest contact pressure in service stays within the office's ceiling.
    quantity: q_max
    maximum: 350 kPa
    states: [ELS]
    clause: Office manual 4.5
