"""Spoken words into written ones: spaces, capitals, digits, compounds and punctuation."""
