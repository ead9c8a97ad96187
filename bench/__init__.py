"""Measurements on real speech."""
