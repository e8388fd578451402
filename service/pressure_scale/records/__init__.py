"""What the journal stores: a type for each kind of entry, and one for its results."""
