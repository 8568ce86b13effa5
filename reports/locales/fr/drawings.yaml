"Layer {number}": "Couche {number}"
