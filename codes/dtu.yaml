title: DTU 13.12 and DTU 13.2 (1992)
extends: classic
requires: [ELU, ELS]
