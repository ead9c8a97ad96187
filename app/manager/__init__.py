"""The window of voices, and of the takes, words, sounds and phrases that each holds."""
