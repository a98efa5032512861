"""``python -m battery_forecast`` is the ``battery-forecast`` command."""

import sys

from .cli import main

sys.exit(main())
