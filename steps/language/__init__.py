"""What a sentence is made with. A project's own sentences import from here."""

from battery_forecast.figures import figure

from .catalogue import Frame, Topic
from .checks import expect
from .table import Table
from .world import Ingredient, World

__all__ = ["Frame", "Ingredient", "Table", "Topic", "World", "expect", "figure"]
