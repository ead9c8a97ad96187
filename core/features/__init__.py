"""Front ends: from sound to feature frames."""
