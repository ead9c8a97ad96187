"""Dataset formats: manifests and TextGrids."""
