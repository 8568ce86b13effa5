title: DTR BC 2.331 and BC 2.33.2, with CBA 93 and RPA 99/2003 (Algeria)
extend: classic
requires: [ELU, ELS]
