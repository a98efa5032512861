"""Results as one JSON object."""

from __future__ import annotations

import json
import math
from collections.abc import Hashable, Iterable, Mapping
from datetime import date
from typing import Any

import numpy as np
import pandas as pd

FORMAT = 1


def dumps(data: Mapping[str, object], warnings: Iterable[str] = ()) -> str:
    """Write an object with its format and warnings. Moments become ISO text, and NaN null."""
    whole = {"format": FORMAT, **data, "warnings": [*warnings]}
    return json.dumps(_plain(whole), ensure_ascii=False, allow_nan=False, indent=2) + "\n"


def records(frame: pd.DataFrame) -> list[dict[Hashable, Any]]:
    """Return a frame as one object a row, led by its index if that has a name."""
    return (frame.reset_index() if frame.index.name else frame).to_dict("records")


def _plain(value: object) -> object:
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, np.generic):
        return _plain(value.item())
    if value is pd.NaT or (isinstance(value, float) and not math.isfinite(value)):
        return None
    return value.isoformat() if isinstance(value, date) else value
