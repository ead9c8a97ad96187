"""Segmentation, oscillation features and cepstra."""
