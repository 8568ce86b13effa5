"""The files in which soundings and laboratory tests arrive: GEF, BRO XML, AGS4, CSV and XLSX."""
