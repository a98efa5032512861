"""What would a stand-alone battery have earned by buying low and selling high on the exchange?"""

from .bidding import Bid
from .desk import Desk
from .inputs import Terms, trading_battery
from .planned import DayAhead, Optimal
from .results import Achievable, Trading
from .search import Search, search_windows
from .study import simulate_trading
from .threshold import Threshold

__all__ = [
    "Achievable",
    "Bid",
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
