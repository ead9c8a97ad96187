"""Looking at a recording. Only `strip` and `scales` are light; the rest imports pyqtgraph."""
