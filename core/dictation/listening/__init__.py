"""From an utterance to what it asks for, in the mode that holds."""
