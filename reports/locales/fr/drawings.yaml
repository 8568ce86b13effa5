# Ground
"Layer {number}": "Couche {number}"
"Depth (m)": "Profondeur (m)"
"water table at {depth:m}": "nappe à {depth:m}"
"water {height:m} above the ground": "eau à {height:m} au-dessus du sol"
"no water table": "pas de nappe"
"value stated for the layer": "valeur déclarée pour la couche"
"Log of ground “{name}”": "Coupe du terrain « {name} »"
"{caption}. Grounds that are not drawn: {count}": "{caption}. Terrains non dessinés : {count}"

# Site plan
"Site plan: the governing utilisation of each footing": "Plan d'implantation : taux de travail déterminant de chaque semelle"
"{caption}. Footings with no position: {count}": "{caption}. Semelles sans position : {count}"
"{caption}. The {count} worst are named": "{caption}. Les {count} plus défavorables sont nommées"

# Footing
"Section along {side}": "Coupe suivant {side}"
"Section through the resultant": "Coupe passant par la résultante"
"{section}, and pressure on the base": "{section} et contraintes sous la base"
"Plan of the base": "Vue en plan de la base"
"Plan of the base, under the most eccentric case": "Vue en plan de la base, sous le cas le plus excentré"
"core": "noyau central"
"compressed": "zone comprimée"
"resultant of a governing case": "résultante d'un cas déterminant"
"a check fails": "vérification non satisfaite"
"the resultant lies outside the base": "la résultante sort de la base"
"the load lifts the base": "la charge soulève la base"
"pressure": "contrainte"
"most loaded edge": "bord le plus chargé"
"opposite edge": "bord opposé"

# Piles
"Pile in its ground": "Pieu dans son terrain"
"tip window, {top:m} to {bottom:m}": "zone de pointe, de {top:m} à {bottom:m}"
"Plan of the group": "Vue en plan du groupe"
"Load on the head of each pile, in kN": "Charge en tête de chaque pieu, en kN"
"most loaded": "le plus chargé"
"in tension": "en traction"
"block, {B:m} × {L:m}": "bloc, {B:m} × {L:m}"
"Settlement of a pile's head against its load": "Courbe charge-tassement en tête de pieu"

# Excavation
"Half section of the excavation; only depths are to scale": "Demi-coupe de la fouille ; seules les profondeurs sont à l'échelle"
"piezometric level {height:m} above the ground": "niveau piézométrique à {height:m} au-dessus du sol"
"aquifer": "aquifère"
"piezometric level at a depth of {depth:m}": "niveau piézométrique à {depth:m} de profondeur"
