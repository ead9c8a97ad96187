"""The steps that make a starter voice from speech corpora."""
