borrows: {embedded_wall: classic}
