"""Languages, translations, the demo and credits."""
