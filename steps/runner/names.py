"""Names and words that the pytest plugin and the commands share. Importing them costs nothing."""

FOLDERS_OPTION = "battery_forecast_features"
SUFFIXES = (".feature", ".feature.txt")  # Windows' editor appends the second part unseen
DATA_VARIABLE = "BATTERY_FORECAST_DATA"
REFUSAL_HEADING = "Diese Datei wurde abgelehnt; keines ihrer Szenarien lief."
BAD_INPUT = ("battery_forecast", "bad input")
"""The entry of `user_properties`, which survive xdist, that marks a faulty scenario."""
