title: DTU 13.12 and DTU 13.2 (1992)
extend: classic
requires: [ELU, ELS]
