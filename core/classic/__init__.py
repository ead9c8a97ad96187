"""The published method: oscillation features, diphones of three frames and three, and plain DTW."""
