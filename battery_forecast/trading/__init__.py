"""What would a stand-alone battery have earned by buying low and selling high on the exchange?"""

from .desk import Desk
from .planned import DayAhead, Optimal
from .result import Trading
from .search import Search, search_windows
from .simulation import simulate_trading
from .terms import Terms, trading_battery
from .threshold import Threshold

__all__ = [
    "DayAhead",
    "Desk",
    "Optimal",
    "Search",
    "Terms",
    "Threshold",
    "Trading",
    "search_windows",
    "simulate_trading",
    "trading_battery",
]
