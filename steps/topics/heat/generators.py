"""Sentences that state heat generators. Each adds one behind those named before it."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from battery_forecast import german, heat, units
from battery_forecast.compass import degrees_of
from battery_forecast.errors import InputError
from battery_forecast.figures import YES_NO, Figure, figures_of, required_keys, title_of
from battery_forecast.heat import Generator

from ...language import Frame, Ingredient, Topic, World
from ...language.template import AMOUNT
from ...language.vocabulary import agreeing, any_of, titles_of
from .data import HEAT, OPTIMIZED

_WORDS: Mapping[type[Generator], str] = {
    heat.HeatPump: "Wärmepumpe Luftwärmepumpe Luft-Wärmepumpe",
    heat.RiverHeatPump: "Flusswärmepumpe Flusswasserwärmepumpe Flusswasser-Wärmepumpe",
    heat.WasteHeatPump: "Abwärmepumpe Abwärme-Wärmepumpe",
    heat.GroundHeatPump: "Erdwärmepumpe Erdsonden-Wärmepumpe Geothermie-Wärmepumpe",
    heat.VacuumIceHeatPump: "Vakuumeis-Wärmepumpe Vakuumeiswärmepumpe AqvaHeat-Wärmepumpe",
    heat.Chp: "BHKW Gas-BHKW Blockheizkraftwerk",
    heat.WoodGasChp: "Holzgas-BHKW Holzgas-Blockheizkraftwerk",
    heat.BiomassBoiler: "Biomassekessel Holzkessel",
    heat.GasBoiler: "Gaskessel Spitzenlastkessel",
    heat.SolarThermal: "Solarthermie Solarthermieanlage Solarthermie-Anlage",
}
_FURTHER_WORDS: Mapping[type[Generator], tuple[str, ...]] = {
    heat.HeatPump: ("Luft-Wasser-Wärmepumpe", "Großwärmepumpe", "WP"),
    heat.Chp: ("KWK-Anlage", "KWK"),
    heat.BiomassBoiler: ("Biomasseheizkessel", "Holzheizung"),
    heat.GasBoiler: (
        "Gasheizung",
        "Gastherme",
        "Gasbrennwertkessel",
        "Brennwertkessel",
        "Gas-Brennwertkessel",
        "Gas-Spitzenlastkessel",
        "Kessel",
    ),
}
_ROLE = (
    "[installieren|laufen|anspringen] [Spitzenlast|Grundlast|Rest|Reserve|Spitze|fehlen] "
    "[Last|Bedarf] [decken] [danach|zusätzlich|hinzu] [Wärme] [Heizzentrale] [liefern] "
    "[Reihenfolge] [Erzeuger]"
)
_PLACES = {
    "(erste|zuerst|vorrangig|Vorrang) [Rang]": "1",
    "zweite Erzeuger/Rang": "2",
    "dritte Erzeuger/Rang": "3",
    "Erzeuger/Rang {place:}": "{place}",
}
_ARTICLES = {"der": ("ein", "einen"), "die": ("eine", "eine"), "das": ("ein", "ein")}
_KIND = any_of(" ".join(_WORDS.values()).split())
_OF = ("des", "der", "vom", "von der", "beim", "bei der")
_COP_KEYS = ("cop", "cop_table", "carnot_share")  # stating one replaces the others
_ADJECTIVE_ENDING = re.compile(r"(?<=[a-zäöü]{4})e[mnrs]? ")
_BEARING = re.compile(
    r"(?:einer |der )?(?:Ausrichtung (?P<after>.+)|(?P<before>.+?)-?ausrichtung)", re.IGNORECASE
)
_ORDERS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?P<value>{AMOUNT})(?: (?P<name>[^\d].*))?",
        rf"(?:eine[mnr]? |de[mnr] )?(?P<name>.+?)(?: von)? (?P<value>{AMOUNT})",
    )
]

OWNER = rf'(?:{"|".join(_OF)}) (?:{_KIND})s?|von "[^"]*"'
"""How a sentence names one generator: ``des BHKW``, ``der Wärmepumpe``, ``von "Nord"``."""


@dataclass(frozen=True)
class Draft:
    """A generator whose figures later sentences can still state.

    Attributes:
        changes: A token for the last sentence that changed each figure. Using it tells the
            `World` that the sentence had an effect.
        limits: The same for bounds.
    """

    kind: type[Generator]
    values: Mapping[str, Any] = field(default_factory=dict)
    changes: Mapping[str, Ingredient[None]] = field(default_factory=dict)
    limits: Mapping[str, Ingredient[None]] = field(default_factory=dict)

    @classmethod
    def of(cls, generator: Generator) -> Self:
        """Return the draft of a finished generator."""
        keys = [item.name for item in dataclasses.fields(generator)]
        return cls(type(generator), {key: getattr(generator, key) for key in keys})

    def but(self, **values: Any) -> Draft:
        """Return the draft with further figures."""
        return dataclasses.replace(self, values={**self.values, **values})

    def build(self, world: World, *, optimizing: bool) -> Generator:
        """Make the generator, or say what it lacks."""
        figures, title = figures_of(self.kind), title_of(self.kind.label)
        if missing := [figures[k].label for k in required_keys(self.kind) if k not in self.values]:
            raise InputError(f"{title}: Es fehlt eine Angabe: {german.listing(missing)}.")
        generator, stated = self.kind(**self.values), {*self.values, *self.limits}
        for key, needed in self.kind.depends.items():
            if key in stated and needed not in stated:
                raise InputError(
                    f"{title}: Zur Angabe „{figures[key].title}“ fehlt {figures[needed].label}."
                )
        for token in (*self.changes.values(), *(self.limits.values() if optimizing else ())):
            world.use(token)
        return generator


GENERATORS = Ingredient[tuple[Draft, ...]](
    "Es fehlt ein Wärmeerzeuger. Nennen Sie einen, zum Beispiel mit „Und ein Gaskessel“."
)

_FIGURES = [each for kind in _WORDS for key, each in figures_of(kind).items() if key != "name"]

topic = Topic(
    "Wärmeerzeuger",
    HEAT,
    kinds={
        "owner": OWNER,
        "setting": any_of({name for each in _FIGURES for name in (each.label, *each.aliases)}),
        "generator": _KIND,
        "settings": '[^"]+',
        "only": "nur",
    },
    rank=81,
    columns=tuple(_WORDS),
    owners="BHKW Pumpe Kessel Solarthermie",
    page="waerme",
    examples=("Angenommen das BHKW hat eine Mindestlast von 50 %",),
)


def _declare(kind: type[Generator], details: str, frame: Frame = HEAT) -> None:
    words = "/".join(_WORDS[kind].split())
    nominative, accusative = _ARTICLES[kind.label.split()[0]]
    rest = "[{name:quoted}] [mit {details:settings}]"

    @topic.given(
        [f"[danach] {nominative} {words} {rest}", f"es *gibt {accusative} {words} {rest}"],
        "Ein Erzeuger; er deckt, was die vor ihm genannten übrig lassen. Ein Name in "
        "Anführungszeichen unterscheidet gleiche. Nach „mit“ stehen seine Angaben, hier mit "
        f"ihren Vorgaben: {', '.join(_settings(kind))}.",
        f"{nominative} {title_of(kind.label)} mit {details}",
        frame=frame,
        accepts=lambda name=None, details=None: _is_clear(kind, details),
    )
    def add(world: World, name: str | None = None, details: str | None = None) -> None:
        draft = Draft(kind, {"name": name})
        for declared, text in _details(kind, details):
            if declared.key in draft.values:
                raise InputError(f"{declared.title}: Diese Angabe steht doppelt im Satz.")
            draft = draft.but(**{declared.key: world.read(declared, text)})
        world.provide(GENERATORS, (*(world.find(GENERATORS) or ()), draft))

    _hear(kind)


def _details(kind: type[Generator], details: str | None) -> Iterator[tuple[Figure, str]]:
    for phrase in re.split(r", | und | sowie ", details) if details else ():
        yield _detail(kind, phrase.removeprefix("mit "))


def _is_clear(kind: type[Generator], details: str | None) -> bool:
    try:
        return all(
            each.unit is None or each.read(text) is not None
            for each, text in _details(kind, details)
        )
    except InputError:
        return False


def spoken(kind: type[Generator]) -> str:
    """Return the phrase for a type of generator, in any of its words."""
    return f"({'|'.join([*_WORDS[kind].split(), *_FURTHER_WORDS.get(kind, ())])})"


def owner_of(kind: type[Generator]) -> str:
    """Return the plain words that name a type's only generator: ``des BHKW``."""
    article, name = kind.label.split()[0], _WORDS[kind].split()[0]
    return f"der {name}" if article == "die" else f"des {name}{'s' * name.endswith('l')}"


def _hear(kind: type[Generator]) -> None:
    """Teach the grammar a type of generator and each of its figures."""
    who, owner = spoken(kind), owner_of(kind)
    named = f"{kind.label.split()[0]} {_WORDS[kind].split()[0]}"
    present = f"zur Anlage gehört {named}"
    openings = {
        "": (present,),
        "(nur|allein)": (f"zur Anlage gehört nur {named}",),
        **{
            words: (present, f"{named} steht an Stelle {place}") for words, place in _PLACES.items()
        },
    }
    phrases = {f"{who} {words} {_ROLE}": said for words, said in openings.items()}
    for key, each in figures_of(kind).items():
        if each.unit is not None:
            names = "|".join(name.split(" ", 1)[1] for name in (each.label, *each.aliases))
            is_size = key in (*kind.sizes[:1], "source_temperature")
            name = f"[{names}]" if is_size else f"({names})"
            plain = f"{each.label} {owner} {agreeing(each.label, 'beträgt', 'betragen')} {{value}}"
            value = f"[konstant|fest] {{value:{each.unit}}}"
            for words, said in openings.items() if is_size or key == "cop" else [("", (present,))]:
                phrases[f"{who} {words} {name} {_ROLE} {value}"] = (*said, plain)
    topic.hears("Angenommen", phrases)


def _settings(kind: type[Generator]) -> Iterator[str]:
    """Name a type's figures, those without a default first."""
    defaults = {item.name: item.default for item in dataclasses.fields(kind)}
    for key in dict.fromkeys([*kind.sizes, *required_keys(kind), *figures_of(kind)]):
        declared, default = figures_of(kind)[key], defaults[key]
        if default not in (None, dataclasses.MISSING):
            shown = default if declared.unit else declared.show(default, exact=True)
            yield f"{declared.title} ({shown})"
        elif key != "name":
            yield declared.title


_declare(heat.HeatPump, "50 kW Leistung, 10 °C Quelltemperatur und einem COP von 3")
_declare(heat.RiverHeatPump, "100 kW Leistung und 10 °C Wassertemperatur")
_declare(heat.WasteHeatPump, "50 kW Kühlleistung und 30 °C Quelltemperatur")
_declare(heat.GroundHeatPump, "500 m² Fläche, 150 m Bohrtiefe und 10 °C Quelltemperatur")
_declare(heat.VacuumIceHeatPump, "100 kW Leistung")
_declare(heat.Chp, "100 kW Leistung und 20 m³ Speicher")
_declare(heat.WoodGasChp, "100 kW Leistung")
_declare(heat.BiomassBoiler, "200 kW Leistung und einer Mindestlast von 20 %")
_declare(heat.GasBoiler, "einem Wirkungsgrad von 95 %")
_declare(
    heat.SolarThermal,
    "500 m² Fläche, 50 m³ Speicher, Röhrenkollektoren und Förderung",
    HEAT.but(given=f"{HEAT.given.rstrip()}\n        Und das synthetische Wetter"),
)
topic.hears(
    "Angenommen",
    {
        "(COP|Leistungszahl) [konstant] {cop:}": "der COP der Wärmepumpe beträgt {cop}",
        "(Jahresarbeitszahl|JAZ) [Wärmepumpe] {cop:}": "der COP der Wärmepumpe beträgt {cop}",
    },
)


@topic.given(
    [
        "zur Anlage gehört der/die/das {word:generator}",
        "zur Anlage gehört {only:only} der/die/das {word:generator}",
    ],
    "Fügt einen Erzeuger hinzu, wenn es von seiner Art noch keinen gibt. Mit „nur“ entfallen die "
    "anderen.",
    "zur Anlage gehört der Gaskessel",
)
def include(world: World, word: str, only: str | None = None) -> None:
    kind = next(
        each for each, words in _WORDS.items() if word.casefold() in words.casefold().split()
    )
    drafts = world.find(GENERATORS) or ()
    kept = tuple(each for each in drafts if each.kind is kind or not only)
    if all(each.kind is not kind for each in kept):
        kept += (Draft(kind, {"name": None}),)
    if kept != drafts:
        world.provide(GENERATORS, kept)


@topic.given(
    "der/die/das {word:generator} steht an Stelle {place:number}",
    "Ändert die Reihenfolge, in der die Erzeuger den Bedarf decken.",
    "der Gaskessel steht an Stelle 2",
)
def reorder(world: World, word: str, place: str) -> None:
    drafts = [*world.use(GENERATORS)]
    if not place.isdigit() or not 1 <= int(place) <= len(drafts):
        raise InputError(
            f"Eine Stelle {place} gibt es nicht. Nennen Sie zuerst die Erzeuger davor."
        )
    drafts.insert(int(place) - 1, drafts.pop(_owned_by(drafts, f"vom {word}")))
    world.provide(GENERATORS, tuple(drafts))


@topic.given(
    [
        "{name:setting} {owner:owner} *beträgt/betragen/ist/sind {value}",
        "{name:setting} {owner:owner} *ist/sind {value:quoted}",
        "{owner:owner} beträgt/betragen {name:setting} {value}",
    ],
    "Nennt oder ändert eine Angabe eines Erzeugers, der schon genannt ist.",
    "die Mindestlast des BHKW beträgt 50 %",
)
def change(world: World, name: str, owner: str, value: str) -> None:
    drafts = [*world.use(GENERATORS)]
    position = _owned_by(drafts, owner)
    draft = drafts[position]
    declared = _named(draft.kind, name)
    replaced = _COP_KEYS if declared.key in _COP_KEYS else (declared.key,)
    draft = draft.but(**dict.fromkeys(replaced) | {declared.key: world.read(declared, value)})
    changes = {**draft.changes, **dict.fromkeys(replaced, _token(world))}
    drafts[position] = dataclasses.replace(draft, changes=changes)
    world.provide(GENERATORS, tuple(drafts))


@topic.given(
    "{name:setting} {owner:owner} *darf/soll zwischen {low} und {high} liegen",
    "Die Grenzen, in denen die Optimierung eine Größe wählt. Zwei gleiche halten sie fest.",
    "die Leistung des BHKW darf zwischen 50 kW und 150 kW liegen",
    frame=OPTIMIZED,
)
def limit(world: World, name: str, owner: str, low: str, high: str) -> None:
    drafts = [*world.use(GENERATORS)]
    position = _owned_by(drafts, owner)
    draft = drafts[position]
    declared = _named(draft.kind, name)
    last = units.parse_amount(high, decimal_point=world.decimal_point)
    low = f"{low} {last.unit}" if low[-1].isdigit() else low
    pair = draft.kind.read_bounds(declared.key, [world.read(declared, x) for x in (low, high)])
    draft = draft.but(bounds={**draft.values.get("bounds", {}), declared.key: pair})
    limits = {**draft.limits, declared.key: _token(world)}
    drafts[position] = dataclasses.replace(draft, limits=limits)
    world.provide(GENERATORS, tuple(drafts))


def _token(world: World) -> Ingredient[None]:
    token = Ingredient[None]("")
    world.provide(token, None)
    return token


KINDS = tuple(_WORDS)


def owners(kinds: list[type[Generator]], names: list[str | None]) -> Iterator[tuple[str, int]]:
    """Yield each wording that names exactly one of some generators, with its position."""
    for position, (kind, name) in enumerate(zip(kinds, names, strict=True)):
        if name is not None:
            yield f'von "{name}"', position
        for word in _WORDS[kind].split() if kinds.count(kind) == 1 else ():
            yield from ((f"{of} {word}{s}", position) for s in ("", "s") for of in _OF)


def _owned_by(drafts: list[Draft], owner: str) -> int:
    known = owners([each.kind for each in drafts], [each.values["name"] for each in drafts])
    for wording, position in known:
        if wording.casefold() == owner.casefold():
            return position
    raise InputError(
        f"„{owner}“ passt nicht zu genau einem der bisher genannten Erzeuger. Mehrere gleiche "
        'unterscheidet ein Name: ein BHKW "Nord", die Leistung von "Nord".'
    )


def _detail(kind: type[Generator], phrase: str) -> tuple[Figure, str]:
    """Read ``100 kW Leistung``, ``einer Leistung von 100 kW``, ``100 kW`` or a choice's word."""
    for found in filter(None, (order.fullmatch(phrase) for order in _ORDERS)):
        value = found["value"]
        return _named(kind, found["name"]) if found["name"] else _by_unit(kind, value), value
    bearing = _BEARING.fullmatch(phrase)
    if bearing and degrees_of(word := bearing["after"] or bearing["before"]) is not None:
        return _named(kind, "Ausrichtung"), word
    for each in figures_of(kind).values():
        if each.choices == YES_NO and phrase.casefold() in titles_of(each):
            return each, "ja"
        if phrase.casefold() in map(str.casefold, (each.choices or {}).values()):
            return each, phrase
    raise InputError(f"„{phrase}“ verstehe ich nicht. Eine Angabe lautet etwa „100 kW Leistung“.")


def _named(kind: type[Generator], name: str) -> Figure:
    figures = [each for key, each in figures_of(kind).items() if key != "name"]
    for each in figures:
        if _stem(name) in map(_stem, titles_of(each)):
            return each
    titles = [each.title for each in figures]
    hint = german.hint(name, titles)
    raise InputError(f"{title_of(kind.label)}: Die Angabe „{name}“ gibt es hier nicht.{hint}")


def _stem(name: str) -> str:
    return _ADJECTIVE_ENDING.sub(" ", name.casefold())


def _by_unit(kind: type[Generator], text: str) -> Figure:
    """Return the size, or the source temperature, that has the amount's dimension."""
    written, figures = units.parse_amount(text), figures_of(kind)
    for key in (*kind.sizes, "source_temperature"):
        if key in figures and units.fits(written.quantity, figures[key].unit or ""):
            return figures[key]
    raise InputError(
        f"Zu „{text}“ fehlt die Einheit oder der Name der Angabe, wie in „100 kW Leistung“."
    )
