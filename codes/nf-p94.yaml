title: NF P 94-261 and NF P 94-262, the French application of Eurocode 7
extend: ec7-da2
