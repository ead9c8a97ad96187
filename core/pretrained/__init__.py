"""Whisper, converted for ONNX Runtime. The core only reads its files; the application fetches them."""
