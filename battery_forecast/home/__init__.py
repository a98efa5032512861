"""A PV home with a battery: the forecast, self-sufficiency and the example.

Its public names are those of the package's top level.
"""
