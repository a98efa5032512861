"""Money over time: what an investment returns, what wear costs, and the annuity after VDI 2067.

The names listed here take and return quantities. The other studies call the functions beneath
them, which work on floats: `cashflow.returns_of`, `lifetime` and `vdi2067.yearly_costs`.
"""

from .annuity import Annuity, Component, Demand, RunningCosts, calculate_annuity
from .cashflow import Returns, appraise_cash_flows
from .finance import Finance
from .investment import Appraisal, Investment, appraise

__all__ = [
    "Annuity",
    "Appraisal",
    "Component",
    "Demand",
    "Finance",
    "Investment",
    "Returns",
    "RunningCosts",
    "appraise",
    "appraise_cash_flows",
    "calculate_annuity",
]
