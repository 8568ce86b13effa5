title: Global safety factors, as taught in French-speaking schools
extends: _common
requires: [ELS]
