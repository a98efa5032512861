"""Which battery size should this home buy, if any?"""

from .inputs import Sizing, Technology
from .results import Advice, Option
from .study import advise_size

__all__ = ["Advice", "Option", "Sizing", "Technology", "advise_size"]
