"""Builds a language's prompts.txt and nonsense.txt: python -m tools.build_prompts CODE."""
