"""Impact reports, and the recall cases that they open, as they are read."""
