"""Cutting speech into vowels (W), voiced consonants (C), fricatives (F) and pause-like sounds (P)."""
