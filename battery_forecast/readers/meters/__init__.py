"""A file's series as a home's flows.

`directions` weighs what each series is, and `choice` sorts them by flow. `home_words`, `rivals` and
`unnamed` correct that by how they run `together`. `energy` and `scale` read them in kWh, `parts`
makes one series of each flow, and `echoes` checks those against one another. `meter` runs these.
"""
