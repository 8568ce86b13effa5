"""From bytes to validated models, with a line for every fault."""
