"""A direction on the compass: in degrees from north, clockwise, or as a word."""

from __future__ import annotations

import re
from dataclasses import field
from typing import Any

from .. import german, units
from ..compass import degrees_of
from ..errors import InputError
from ..figures import Figure

CONVENTION = "Die Ausrichtung zählt hier ab Norden: 90° ist Ost, 180° Süd und 270° West."


class Bearing(Figure):
    """A figure in degrees that also takes ``Süd``, ``Südwesten``, ``SSO`` or ``south-east``."""

    def declare(self, default: str) -> Any:
        """Return a field that holds this figure."""
        return field(default=default, metadata={"figure": self})

    def read(self, value: object, *, decimal_point: bool = False) -> Any:
        """Read an angle or a word. A negative angle shows that the user counts from south."""
        if isinstance(value, str) and not re.search(r"\d", value):
            if (degrees := degrees_of(value)) is None:
                raise InputError(
                    f"{self.title}: „{value}“ ist keine Himmelsrichtung wie Süd, Südwest oder SSO."
                )
            return units.amount(degrees, "°")
        try:
            return super().read(value, decimal_point=decimal_point)
        except InputError as error:
            raise InputError(f"{error.cause} {CONVENTION}") from None


def north_warnings(degrees: float) -> list[str]:
    """Warn of a bearing north of east and west, and name the one that was probably meant."""
    if 90 <= degrees <= 270:
        return []
    stated, meant = (german.number(each) for each in (degrees, (degrees + 180) % 360))
    return [
        f"Mit {stated}° zeigen die Kollektoren nach Norden und liefern wenig. {CONVENTION} "
        f"Zählt Ihre Planung wie PVGIS ab Süden, geben Sie {meant}° an."
    ]
