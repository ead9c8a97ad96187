"""The second pass: stronger models that look only at the short list."""
