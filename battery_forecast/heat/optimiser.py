"""The sizes that minimise a weighted sum of cost, CO₂ and primary energy with the load covered.

Least loads make that sum jump, so a gradient method alone stops at the first ledge. The search
tries the stated plant and a grid, runs SLSQP from the stated plant and the best grid points, and
ends by stepping along each size. It keeps the best plant of all that it ever tried, and so is
never worse than the start or the grid. It does not promise the global optimum.

Costs grow in step with size here, so a sliver of a generator can look worth building. Any trial
with one below the smallest size is therefore tried without it.
"""

from __future__ import annotations

import dataclasses
import functools
import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from ..figures import figure, figures_of, plain_values
from ..timeline import Floats
from ..units import Quantity, amount, magnitude
from .generator import Generator
from .inputs import Plant
from .results import GeneratorResult, PlantResult
from .series import HeatLoad, Weather
from .site import PlantError, at_generator
from .study import Mixer, heat_text

Point: TypeAlias = tuple[float, ...]

_GRID_POINTS = (17, 9, 5, 3, 2)  # per size: the most that stay within _MOST_TRIALS
_MOST_TRIALS = 2500
_STARTS = 3  # from the grid
_SLSQP: Any = {"eps": 0.02, "maxiter": 12, "ftol": 1e-5}  # steps wide enough to span small jumps
_STRIDES = 0.5 ** np.arange(2, 13)  # of a size's range


@dataclass(frozen=True)
class Size:
    """A size that is varied: whose it is, its key, and its bounds in the display unit."""

    position: int
    key: str
    low: float
    high: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Optimum:
    """The best plant found, beside the one that the search started from.

    Attributes:
        best: The best plant's result; the plant itself is `best.plant`.
        start: The stated plant's result.
        sizes: What was varied.
    """

    best: PlantResult
    start: PlantResult
    sizes: tuple[Size, ...]

    objective: float = figure(
        "der Zielwert", "", "Gewichtete Summe aus Kosten, CO₂ und Primärenergie.", digits=3
    )
    start_objective: float | None = figure(
        "der Zielwert der Ausgangsanlage",
        "",
        "Dieselbe Summe vor der Optimierung.",
        digits=3,
        absent="sie deckt die Last nicht",
    )
    trials: int = figure("die geprüften Anlagen", "", "So viele wurden gerechnet.", digits=0)
    smallest_power: Quantity = figure(
        "die kleinste Wärmeleistung", "kW", "Die Mindestgröße bei dieser Spitzenlast.", digits=1
    )

    @property
    def left_out(self) -> list[str]:
        """The names of the stated generators that the best plant does without."""
        pairs = zip(self.start.generators, self.best.generators, strict=True)
        return [old.name for old, new in pairs if old.generator.built and not new.generator.built]


class _Score(NamedTuple):
    """Compares as it should: first by what is left uncovered."""

    uncovered: float  # as a share of the demand
    objective: float


def optimize_plant(
    load: HeatLoad,
    plant: Plant,
    *,
    weather: Weather | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Optimum:
    """Vary the generators' sizes within their bounds, for the least sum under `plant.weights`.

    Args:
        load: The network's load.
        plant: The mix to start from. Its order stays; a size of zero drops a generator.
        weather: As for `simulate_plant`.
        progress: Is told how many stages of how many are done.

    Raises:
        InputError: As `simulate_plant`; or nothing can be varied, or no sizes cover the load.
    """
    mixer = Mixer(load, plant, weather)
    start = mixer.run(plant)
    if not load.power.any():
        raise PlantError("Ohne Wärmebedarf gibt es nichts zu optimieren.")
    peak = float(load.power.max())
    smallest = plant.weights.smallest_kw(peak)
    search = _Search(mixer, start, [*_sizes(plant, peak)], smallest)
    stages = search.stages()
    for done, stage in enumerate(stages, start=1):
        stage()
        if progress is not None:
            progress(done, len(stages))
    best = mixer.run(search.plant_at(search.best))
    if best.left.any():
        left = heat_text(best.left.sum())
        raise PlantError(
            f"Innerhalb der Grenzen fand sich keine Anlage, die die Last deckt; mindestens {left} "
            "bleiben ungedeckt. Weiten Sie die Grenzen, oder ergänzen Sie einen Gaskessel.",
            "generator",
        )
    before = _score(start)
    return Optimum(
        best=best,
        start=start,
        sizes=tuple(search.sizes),
        objective=_score(best).objective,
        start_objective=None if before.uncovered else before.objective,
        trials=len(search.scores),
        smallest_power=amount(smallest, "kW"),
    )


def objective_of(result: PlantResult) -> float:
    """Return a run's sum under its plant's weights."""
    weights, values = result.plant.weights, plain_values(result)
    return float(
        weights.cost_weight * (values["cost_eur_per_mwh"] or 0.0)
        + weights.co2_weight * (values["specific_co2_t_per_mwh"] or 0.0)
        + weights.primary_energy_weight * (values["primary_factor"] or 0.0)
    )


def _score(result: PlantResult) -> _Score:
    uncovered = magnitude(result.uncovered, "MWh") / magnitude(result.demand, "MWh")
    return _Score(uncovered, objective_of(result))


def _sizes(plant: Plant, peak: float) -> Iterator[Size]:
    for position, generator in enumerate(plant.generators):
        ranges, figures = generator.usual_bounds(peak), figures_of(generator)
        for key, (low, high) in generator.bounds.items():
            ranges[key] = (figures[key].plain(low), figures[key].plain(high))
        for key, (least, most) in ranges.items():
            if not least <= generator.size(key) <= most:
                with at_generator(position, plant.names[position]):
                    cause = f"{figures[key].title}: Der Wert liegt außerhalb seiner Grenzen."
                    raise PlantError(cause, f"{key}_bounds")
            if least < most:
                yield Size(position, key, least, most)


def _smallest_power(stated: GeneratorResult, smallest: float) -> float:
    """Return the kW below which a generator is left out. What the user states stays allowed."""
    return min(smallest, magnitude(stated.power, "kW") or smallest)


def _resized(plant: Plant, position: int, sizes: Sequence[tuple[str, float]]) -> Generator:
    generator = plant.generators[position]
    figures = figures_of(generator)
    amounts: Any = {key: amount(value, figures[key].unit or "") for key, value in sizes}
    return dataclasses.replace(generator, **amounts)


class _Search:
    """Tries plants, and remembers the score of each."""

    def __init__(
        self, mixer: Mixer, start: PlantResult, sizes: Sequence[Size], smallest: float
    ) -> None:
        plant = start.plant
        if not sizes:
            raise PlantError("Diese Anlage hat keine Größe, die sich ändern ließe.", "generator")
        fitting = [n for n in _GRID_POINTS if n ** len(sizes) <= _MOST_TRIALS]
        if not fitting:
            raise PlantError(
                f"{len(sizes)} Größen sind zu viele. Halten Sie einige fest, indem Sie ihnen "
                "zwei gleiche Grenzen geben.",
                "generator",
            )
        self._mixer, self._plant, self.sizes = mixer, plant, sizes
        self._axis = np.linspace(0, 1, max(fitting))
        self._low, self._high = np.array([(size.low, size.high) for size in sizes]).T
        self._stated = tuple(plant.generators[size.position].size(size.key) for size in sizes)
        self._resized = functools.cache(functools.partial(_resized, plant))
        self.scores: dict[Point, _Score] = {self._stated: _score(start)}
        self._smallest = {  # kW, for each generator that can be left out
            size.position: _smallest_power(start.generators[size.position], smallest)
            for size in sizes
            if not size.low and size.key == plant.generators[size.position].sizes[0]
        }
        self._score_at = functools.cache(self._run)

    @property
    def best(self) -> Point:
        """The best point so far; of equal ones, the first tried."""
        return min(self.scores, key=self.scores.__getitem__)

    def stages(self) -> list[Callable[[], None]]:
        """Return the parts of the search, to be run in this order."""
        return [
            *(functools.partial(self._sweep, first) for first in self._axis),
            self._descend_from_the_best,
            *(functools.partial(self._step_along, stride) for stride in _STRIDES),
        ]

    def plant_at(self, point: Point) -> Plant:
        """Return the plant with these sizes."""
        changes: list[list[tuple[str, float]]] = [[] for _ in self._plant.generators]
        for size, value, stated in zip(self.sizes, point, self._stated, strict=True):
            if value != stated:
                changes[size.position].append((size.key, value))
        generators = [self._resized(n, tuple(each)) for n, each in enumerate(changes)]
        return dataclasses.replace(self._plant, generators=generators)

    def _try(self, shares: Floats) -> _Score:
        """Score the sizes at these shares of their ranges, rounded to what one could order."""
        exact = self._low + shares * (self._high - self._low)
        rounded = np.where((shares > 0) & (shares < 1), exact.round(1), exact)
        return self._score_at(tuple(rounded.clip(self._low, self._high).tolist()))

    def _run(self, point: Point) -> _Score:
        """Score a point or, if it has generators that are too small, the one without them.

        A generator that is left out gets its smallest sizes, since they no longer matter.
        """
        result = self._mixer.run(self.plant_at(point))
        dropped = [self._is_dropped(result, size.position) for size in self.sizes]
        without = tuple(np.where(dropped, self._low, point).tolist())
        if without != point:
            return self._score_at(without)
        return self.scores.setdefault(point, _score(result))

    def _is_dropped(self, result: PlantResult, position: int) -> bool:
        each = result.generators[position]
        if position in self._smallest and magnitude(each.power, "kW") < self._smallest[position]:
            return True
        return not each.generator.built

    def _shares(self, point: Point) -> Floats:
        shares: Floats = (point - self._low) / (self._high - self._low)
        return shares

    def _sweep(self, first: float) -> None:
        """Try the points of the grid that have this share of the first size."""
        for rest in itertools.product(self._axis, repeat=len(self.sizes) - 1):
            self._try(np.array([first, *rest]))

    def _descend_from_the_best(self) -> None:
        for point in [self._stated, *sorted(self.scores, key=self.scores.__getitem__)[:_STARTS]]:
            self._descend(point)

    def _descend(self, point: Point) -> None:
        from scipy.optimize import minimize

        scale = abs(self.scores[point].objective) or 1.0

        def objective(shares: Floats) -> float:
            return self._try(shares).objective / scale

        covered = {"type": "ineq", "fun": lambda shares: -self._try(shares).uncovered}
        limits: dict[str, Any] = {"bounds": [(0, 1)] * len(point), "constraints": covered}
        minimize(objective, self._shares(point), method="SLSQP", options=_SLSQP, **limits)

    def _step_along(self, stride: float) -> None:
        """Step from the best point up and down each size, as long as that finds a better one."""
        centre = None
        while centre != self.best:
            centre = self.best
            for step in np.eye(len(centre)) * stride:
                for shares in (self._shares(self.best) + step, self._shares(self.best) - step):
                    self._try(shares)
