"""One reader that infers the layout of meter files, price files and other time series.

A file passes these stages:

1. `cells`: bytes to a grid of text cells, and cells to numbers. `cells.formats` rewrites the
   market's messages as such grids.
2. `tables`: titles, headers and data; the series in them, and each row's stretch of time, for
   which `times` reads stamps and clock changes.
3. `meters`, `prices` or `columns`: which series are meant, and in which unit.
4. `joining`: several files onto one timeline.

`files` and `batch` run them. `words` holds all knowledge of operators and portals, and `labels`
applies it to one header. `options` is what a user can overrule, and `remedies` finds which of it
would settle a refusal. `grid` and `heat` build on `columns`.
"""
