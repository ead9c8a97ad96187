"""The starter voices."""
