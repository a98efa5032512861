"""Solar collectors: the light that reaches one, and the heat that it makes of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..timeline import Floats
from .series import Weather
from .site import PlantError

_ANGLES = np.arange(0, 91, 10)
_ALBEDO = 0.2
_LOWEST_SUN = 87.0  # degrees from the zenith; lower, a slice's mean beam has no one direction


@dataclass(frozen=True)
class Collector:
    """A collector's test results.

    Attributes:
        eta0: The optical efficiency η0.
        diffuse_factor: Kd.
        c1: The loss in W/(m² K).
        c2: The loss in W/(m² K²).
        active_share: The part of the gross area that these figures refer to.
        euros_per_m2: The usual price per gross area.
        across: Kb at 0, 10 … 90° of incidence; for tubes, of the angle across them.
        along: For tubes, a second factor by the angle along them. They run up the slope.
    """

    eta0: float
    diffuse_factor: float
    c1: float
    c2: float
    active_share: float
    euros_per_m2: float
    across: tuple[float, ...]
    along: tuple[float, ...] | None = None

    def gain(self, light: Floats, excess: Floats) -> Floats:
        """Return max(0, η0 × light − c1 ΔT − c2 ΔT²) in W per m² of gross area.

        Args:
            light: Kb × beam + Kd × diffuse, from `effective_light`.
            excess: ΔT, the collector's mean temperature less the air's.
        """
        net = self.eta0 * light - self.c1 * excess - self.c2 * excess**2
        return self.active_share * np.maximum(net, 0.0)

    def beam_factor(self, normal: Floats, sideways: Floats, upwards: Floats) -> Floats:
        """Return Kb for the direction to the sun, given in the collector's own axes."""
        if self.along is None:
            return _at_angle(np.hypot(sideways, upwards), normal, self.across)
        return _at_angle(sideways, normal, self.across) * _at_angle(upwards, normal, self.along)


COLLECTORS: Mapping[str, Collector] = {
    "flat": Collector(
        eta0=0.763,
        diffuse_factor=0.931,
        c1=1.969,
        c2=0.015,
        active_share=1.0,
        euros_per_m2=430,
        across=(1, 1, 0.99, 0.98, 0.96, 0.91, 0.82, 0.53, 0.27, 0),
    ),
    "tube": Collector(
        eta0=0.693,
        diffuse_factor=0.951,
        c1=0.583,
        c2=0.003,
        active_share=0.91,
        euros_per_m2=590,
        across=(1, 1.02, 1.03, 1.03, 1.03, 0.96, 1.07, 1.19, 0.595, 0),
        along=(1, 1, 0.99, 0.96, 0.93, 0.90, 0.87, 0.86, 0.43, 0),
    ),
}


@lru_cache(maxsize=8)  # an optimiser asks again for every area
def effective_light(
    collector: Collector,
    weather: Weather,
    location: tuple[float, float],
    tilt: float,
    azimuth: float,
) -> Floats:
    """Return Kb × beam + Kd × diffuse on the tilted plane, in W/m² for each slice of the weather.

    The sun stands where it does in the middle of the slice. The weather's direct radiation is
    that on the horizontal, so it is divided by the cosine of the zenith angle first. The sky is
    equally bright everywhere, and the ground reflects 20 %.
    """
    from pvlib import irradiance, solarposition

    if weather.direct is None or weather.diffuse is None:
        raise PlantError("Dem Wetter fehlt die Direktstrahlung oder die Diffusstrahlung.")
    middles = weather.timeline.index + weather.timeline.step / 2
    sun = solarposition.get_solarposition(middles, *location)
    zenith, bearing = sun["apparent_zenith"].to_numpy(), sun["azimuth"].to_numpy()
    direct = np.where(zenith < _LOWEST_SUN, weather.direct, 0.0)
    total = weather.direct + weather.diffuse
    plane = irradiance.get_total_irradiance(
        tilt,
        azimuth,
        zenith,
        bearing,
        dni=direct / np.cos(np.radians(zenith)),
        ghi=total,
        dhi=total - direct,
        albedo=_ALBEDO,
    )
    normal, sideways, upwards = (
        irradiance.aoi_projection(*axis, zenith, bearing)
        for axis in ((tilt, azimuth), (90, azimuth + 90), (tilt - 90, azimuth))
    )
    beam = collector.beam_factor(normal, sideways, upwards) * plane["poa_direct"]
    return np.asarray(beam + collector.diffuse_factor * plane["poa_diffuse"])


def _at_angle(aside: Floats, normal: Floats, factors: tuple[float, ...]) -> Floats:
    return np.interp(np.degrees(np.arctan2(np.abs(aside), normal)), _ANGLES, factors)
