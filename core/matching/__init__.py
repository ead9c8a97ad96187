"""DTW, the diphone tree and the search."""
