borrows:
  excavation: classic
