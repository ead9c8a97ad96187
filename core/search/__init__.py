"""Decoders: DTW, the lexical tree and the searches over it."""
