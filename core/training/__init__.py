"""From stored takes to a model."""
