"""From sound to text. Start with `recognizer.py`."""
