"""The acoustic model: a speaker's diphone base, and how takes are aligned with it."""
