"""The second pass: stronger models that look only at the n-best list."""
