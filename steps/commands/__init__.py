"""The commands that work on scenarios: `check`, `steps`, `init` and `serve`."""

COMMANDS = {name: f"{__name__}.{name}" for name in ("serve", "check", "steps", "init")}
"""What this package adds to ``battery-forecast``, through an entry point."""
