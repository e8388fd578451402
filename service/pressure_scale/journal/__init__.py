"""The engine: kinds of record, drafts, states and snapshots. It knows no use case."""
