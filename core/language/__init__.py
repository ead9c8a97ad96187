"""Transcriber, vocabularies, paradigms and word context."""
