rules:
  loaded_area.settlement: {basis: teaching-text}
  loaded_area.differential: {basis: teaching-text}
