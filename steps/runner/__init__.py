"""Collects, checks, runs and reports feature files."""
