title: Fascicule 62 titre V (1993)
extends: _common
