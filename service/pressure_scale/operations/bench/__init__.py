"""From what was on the bench to the pressure equation: mass sets, loads and their budgets."""
