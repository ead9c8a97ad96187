"""The main window, which wires the other parts together."""
