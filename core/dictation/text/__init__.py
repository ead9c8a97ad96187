"""A document, and what is remembered of the words dictated into it."""
