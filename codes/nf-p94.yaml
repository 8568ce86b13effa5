title: NF P 94-261 and NF P 94-262, the French application of Eurocode 7
extend: ec7-da2
# The two standards cover foundations. For the rest, the recommended values of design approach 2 stand in.
borrows: {embedded_wall: ec7-da2, excavation: ec7-da2, slope: ec7-da2}
