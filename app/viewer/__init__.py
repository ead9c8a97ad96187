"""Looking at a recording. Only `strip` is light; the window imports pyqtgraph."""
