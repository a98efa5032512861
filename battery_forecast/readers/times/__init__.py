"""Stamps, clock changes and slice lengths."""
