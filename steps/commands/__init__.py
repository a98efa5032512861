"""The commands that work on scenarios: `check`, `steps` and `init`."""

COMMANDS = {name: f"{__name__}.{name}" for name in ("check", "steps", "init")}
"""What this package adds to ``battery-forecast``, through an entry point."""
