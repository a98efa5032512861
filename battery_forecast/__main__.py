"""``python -m battery_forecast`` is the ``battery-forecast`` command."""

from .cli.app import run

run()
