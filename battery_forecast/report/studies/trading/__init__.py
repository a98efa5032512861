"""Trading as a document."""

from .day import day_chart
from .document import describe

__all__ = ["day_chart", "describe"]
