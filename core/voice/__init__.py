"""The diphone base, its training, prompts and the speaker's file."""
