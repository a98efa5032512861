"""What the trading charts show, on made-up prices."""

from battery_forecast.report.studies.trading.day import day_chart
from battery_forecast.trading import Terms, simulate_trading, trading_battery
from tests.trading.markets import prices_of


def test_the_featured_day_is_chosen_and_labelled_by_its_realised_profit():
    # The first day gains 60 on each of 8 MWh, and buys at 90 what the second sells at 100.
    prices = prices_of([40, 100, 90, 100], start="2024-06-01 21:00")
    battery = trading_battery(power="1 C", losses="none")
    trading = simulate_trading(prices, battery, "optimal", Terms(fee="0 €/MWh"))
    assert trading.days["profit_eur"].round().tolist() == [-240, 800]
    chart = day_chart(trading)
    assert chart.title == "Handel am 01.06.2024"
    assert "Realisiert sind 480,00 €" in chart.caption
