"""Which tariff is cheapest for this home, and what does charging from the grid add?

A mode is a price rule (`pricing`, `dynplus`) with a charge rule (`charging`). `billing` runs one
mode, and `study` compares several.
"""

from .billing import ModeResult
from .inputs import Tariff
from .market import constant_load
from .modes import Mode
from .rules import Rules
from .study import Comparison, compare_tariffs, run_mode, usual_modes

__all__ = [
    "Comparison",
    "Mode",
    "ModeResult",
    "Rules",
    "Tariff",
    "compare_tariffs",
    "constant_load",
    "run_mode",
    "usual_modes",
]
