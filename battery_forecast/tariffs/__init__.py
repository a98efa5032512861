"""Which tariff is cheapest for this home, and what does charging from the grid add?"""

from .tariff import Tariff

__all__ = ["Tariff"]
