"""A file's series as a home's flows.

`directions` weighs what each series is, `choice` and `unnamed` sort them by flow, `energy` and
`scale` read them in kWh, and `parts` makes one series of each flow. `meter` runs these.
"""
