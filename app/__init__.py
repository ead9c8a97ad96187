"""The windows, the microphone and the command line."""
