"""Impact reports, and the fields that every record's answer has."""
