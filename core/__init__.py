"""The engine: no Qt, no sound device, no printing."""
