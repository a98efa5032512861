"""A meter series for a home that has no year of quarter hours.

`study` is the entry; `needs` checks the figures against the `measurements`, and `completion` has a
method for each kind of them. It takes the parts from `typical`, which lays `load` and `generation`
on a `calendar`; `netting` turns the two into draw and feed-in.
"""
