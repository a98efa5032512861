"""The commands that work on scenarios: `check`, `steps` and `init`."""
