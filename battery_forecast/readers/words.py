"""What the words in headers mean. All knowledge of operators and portals is in these tables."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import Literal

ENERGY_UNITS = ("Wh", "kWh", "MWh", "GWh")
POWER_UNITS = ("W", "kW", "MW", "GW")
PRICE_UNITS = ("€/MWh", "ct/kWh", "€/kWh")
UNITS = (*ENERGY_UNITS, *POWER_UNITS, *PRICE_UNITS)


class Role(Enum):
    """What a column measures."""

    IMPORT = auto()
    EXPORT = auto()
    GRID = auto()  # both directions, told apart by the sign
    CONSUMPTION = auto()  # the draw in a meter's file, the home's use in an inverter's
    GENERATION = auto()
    BATTERY = auto()
    PRICE = auto()
    OTHER = auto()
    UNKNOWN = auto()


FLOWS = (Role.IMPORT, Role.EXPORT, Role.GRID, Role.CONSUMPTION, Role.GENERATION)


def _any(*alternatives: str) -> re.Pattern[str]:
    return re.compile("|".join(alternatives))


# The patterns below are matched against `plain` text.
TIME = _any(
    r"zeit(?!zone)|datum|\bdate|time(?! ?zone)|stamp|\bmtu\b|\bunix|epoch|periode?\b|intervall?\b",
    r"\b(von|bis|from|to|ab|start|starts|beginn?|ende?|tag|day|stunde|hour|heure|utc|ts)\b",
)
_START = _any(r"\b(von|from|ab|starts?)\b|beginn?\b|\bstart|\bbeginn|anfang|debut")
_END = _any(r"\b(bis|to|until|ends?|ending|fin)\b|ende\b|\bend(zeit|dat|time)")
READING_MOMENT = _any(r"messzeitpunkt|ablese(zeitpunkt|zeit\b)")
DAY_FIRST = _any(r"\b(dd?|tt) mm? (yy|jj)|\bmtu\b")
MONTH_FIRST = _any(r"\bmm? (dd?|tt) (yy|jj)")
ABOUT_ZONE = _any(r"zeitzone|time ?zone|\b(zeit\w*|times?|timestamps?) in\b")
SUMMARY = _any(
    r"summe|gesamt|total|\bsum\b|mittel|durchschnitt|average|\b(mean|avg|min|max)\b|m(in|ax)imum"
)
STATUS = _any(r"status|qualit|\bflag|kommentar|comment|bemerkung|hinweis|gueltig|\bvalid")
NO_VALUE = _any(r"fehl(t|end)|missing|kein(e daten| \w*wert)|ungueltig|invalid|nicht vorhanden")
SUBSTITUTE = _any(r"^ersatzwert")
DIRECTION = _any(r"richtung|direction|obis|kennzahl|register|messgroesse|\b(typ|type|kanal)\b")
SERIES_KEY = _any(r"sequen|zaehlpunkt|zaehlernummer|lokation|\b(meter|id|kanal|channel)\b")
NAME = _any(r"name|kunde|adresse|anlage|tarif|produkt|vertrag|gemeinschaft|betreiber")
AREA = _any(r"\barea\b|zone|gebiet|region|\bland\b|country")
UNIT = _any(r"einheit\b|\bunit\b|\buom\b|currency")
COUNTER = _any(r"(zaehler|register)sta?e?nd|\bstand\b|counter|meter reading|[kc]umul|\bindex\b")
MAYBE_COUNTER = _any(r"\b[12]\.8\.\d|total|gesamt|zaehler|reading|heute|today|daily|tages|lifetime")
COUNTER_CODE = _any(r"\b[12]\.8\.\d")
PER_SLICE = _any(r"verbrauch|menge|differenz|delta|intervall?|vorschub")
HOUSE = _any(r"haus|home|house")
PLANT = _any(r"\bpv|solar|photovolt|ertrag|yield|wechselrichter|inverter")
POWER = _any(r"leistung|power")
ENERGY = _any(r"energ|menge|arbeit|verbrauch|consumption")
HOME = _any(r"haus|home|house|\bload\b|\blast\b|gesamtverbrauch|total consumption")
PART = _any(
    r"(hoch|nieder|niedrig|neben|tag|nacht)tarif|(high|low) tariff",
    r"\b(ht|nt|t[12]|l[123])\b|tarif+ ?[1-4]\b",
    r"\b(pv|wr|string|wechselrichter|inverter) ?([1-9]|ost|west|sued)\b",
    r"\bphase ?[123abc]\b|\b[12]\.(8|9|29)\.[1-4]\b|wh [abc]$|\b(off )?peak\b",
)
REMAINDER = _any(r"\brest|gemeinschaft|community|lieferant|\bp\.?0?1\b|\b(eg|eeg|beg)\b")
TOTAL = _any(r"gesamt|total|summe|gemessen|measured|netz|grid")
EXTREME = _any(r"\b(min|max)(imum|imal\w*)?\b(?<!\d min)(?! \d)|spitze")
AGGREGATE = _any(r"durchschn|average|tages|monats|jahres|daily|monthly|heute|today")
EITHER_WAY = _any(r"liefer(ung|t)|abgabe|abgegeben|deliver|(energy|total) in\b")  # by who speaks
ROUTE = _any(r"grid to (consum|load|ho)|(pv|solar) to grid|verbrauch (aus|vom) (dem )?netz")
FROM_GRID = _any(r"netz|grid")
COMMUNITY = _any(r"eigendeckung|gemeinschaft|ideell|community")
DAY_AHEAD = _any(r"day ?ahead|au[ck]tion")
AUCTION = _any(r"day ?ahead|au[ck]tion|boerse|spot|epex|market|markt|grosshandel")
SIDE_MARKET = _any(r"intraday|referenz|reference|anrainer|neighbo|\bid[ac13]|volum|einspeis|feed")
LATER_AUCTION = _any(r"sequen[cz]e? [2-9]")
OTHER_EXCHANGE = _any(r"exaa")
GROSS = _any(r"brutto|gross\b|inkl|incl|endpreis|\btotal\b")

_PRICE = _any(r"preis|price|prix|day ?ahead|au[ck]tion|\bspot|epex")
_OTHER = _any(
    r"blind|reactive|schein|apparent|\bk?va(rh?|h)?\b|spannung|voltage|stromstaerke|frequen",
    r"^wetter |temperat|kosten|\bcosts?\b|betrag|verguetung|compensation|erloes|\bco2",
    r"prognose|forecast",
    r"eigen(verbr|deck|nutz)|dire[ck]t(?!verm|ion|einsp)|self|selbst|autark|ideell|anteil|quote",
    r"\b(erd)?gas(\b|verbr|bezug|z)|wasser",
    r"water|wallbox|waermepumpe|heat ?pump|heizstab|ohmpilot|wattpilot|\bdevice\b|calculated",
    r"vor(jahr|monat|woche|tag)|vergleich|previous",
    r"begrenz|limit|abregel|curtail|theoret|verlust|\bloss|^(minute|index|woche|wochentag)$",
    r"nummer$|\b(nr|id|no)$|^(zaehlpunkt|tarif|messintervall|dauer|duration|jahr|monat|kw \d+)$",
    r"(verbrauch|consumption|consumed) (aus|from|von) (der )?(pv|solar)|\b[3-8]\.(8|9|29)\.\d",
)
_BATTERY = _any(
    r"akku|batter|speicher|\bsoc\b|(be|ent)ladung|\b(ent)?laden\b|ladezustand|\b(dis)?charg|storage"
)
_NO_BATTERY = _any(r"speicherheiz|nachtspeicher|(ohne|without) (akku|batter|speicher)")
_OBIS = re.compile(r"(?<!\d)(?<!\d\.)(1|2|16)\.(?:[45789]|29)\.\d(?:\.255)?(?!\.?\d)")
_IMPORT = _any(
    r"bezug|bezogen|(vom|aus dem|aus|von) netz|import|from (the )?grid|grid (consum|supply|use)",
    r"supply|purchas|bought|entnahme|netzverbrauch|prelev|soutirage|\ba ?\+|\+ ?a\b|energy in$",
    r"\bgrid in\b(?! k?w)|gekauft|zukauf|preliev|energ(y|ie) ?\+|\bgrid to\b",
)
_EXPORT = _any(
    r"einspeis|eingespeist|rueck(liefer|speis)|(ins|in das|zum|an das) netz|export|feed ?in",
    r"to (the )?grid|return|ueberschuss|surplus|\bsold\b|inject|refoul|netzabgabe|grid feed",
    r"\ba-(?!\w)|(?<!\w)-a\b|(energy|power|grid|total) out\b|verkauf|immissi",
    r"energ(y|ie)-(?= k?wh?$|$)",
)
_GENERATION = _any(r"erzeug|produ[ck]t|generat|ertrag|yield|\bpv\b|solar|photovolt|wechselrichter")
_CONSUMPTION = _any(
    r"verbrauch|bedarf|consum|consomm|usage|demand|\bload\b(?! profile)|\blast\b|\bdraw\b"
)
_GRID = _any(r"\bnetz(leistung|austausch|anschluss\w*)?\b|\bgrid\b|saldo|\bnet\b")

_PRICE_UNIT = re.compile(
    r"(€|\?|euro?|ct|cent|chf|rp|gbp|£|usd|\$|dkk|sek|nok|pln|czk)\.?\s*(?:/|pro|per|je|_per_|_)"
    r"\s*([km]wh)",
    re.IGNORECASE,
)
_AMOUNT_UNIT = re.compile(r"(?<![^\W_\d])(k ?|[mg]?)(?:w|watt)[ -]?(h|hours?|stunden?)?(?![^\W_])")
_WORD_UNITS = {"kilowatt": "kw", "megawatt": "mw"}
_FOREIGN_UNIT = re.compile(
    r"(?:^|[\[(_]|\bin )\s*(%|°\s?[cf]?|k?va(?:rh?|h)?|v|a|hz|€|eur|ct|chf|m³|m3|bar|kg/s|kg|t)"
    r"\s*(?:[\])]|$)",
    re.IGNORECASE,
)
# 10 kW; a rating or a calendar week with its number behind it; a lone W, which may be anything.
_NOT_THE_TABLES = re.compile(
    r"\d\s*[kmg]?wh?p?\b|\b[kmg]?w[\])]?:? ?\d{1,3}(?:[.,]\d+)?(?![\d.:])"
    r"|(?<![\[(])(?<!\bin )(?<!einheit )(?<!unit )(?<!: )\bw\b",
    re.IGNORECASE,
)
_PER_ENERGY = re.compile(r"(?:/|\b(?:pro|per|je))\s*[km]wh", re.IGNORECASE)
_OBIS_IN_NAME = re.compile(r"(?<!\d)([12])_(8|9|29)_(\d)(?!\d)")
_OFFSET = re.compile(r"(?:utc|gmt)(?: ?[+-] ?(?:0?\d|1[0-4])(?::?[0-5]\d)?(?!\d))?(?![a-z])")
_LOCAL_TIME = _any(r"\b(ces?t|mes?z|berlin|wien|vienna|zue?rich|lo[ck]al)")
_METERING_POINT = re.compile(r"\b(?:AT|DE|CH)\d[\dA-Z]{20,}")
_DOWNLOAD = re.compile(r"(?<!grid )(?<!energy )(ex|im)port|bezugs(zeit|dat)|supply", re.IGNORECASE)
_RATING = re.compile(r"(?:(?<![\d.])\d+[.,]\d+|max\.? ?\d+) ?kwp?\b", re.IGNORECASE)
_CURRENCIES = {"?": "€", "eur": "€", "euro": "€", "cent": "ct"}
_FOLDED = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "é": "e", "è": "e"})

OPERATORS = {
    "AT": _any(
        r"wiener netze|netz (noe|ooe|burgenland)|linz netz|salzburg netz|tinetz|kaernten ?netz",
        r"energienetze steiermark|vorarlberg|messzeitpunkt|ablesezeit(punkt|raum)|restnetzbezug",
        r"eigendeckung|energiemenge in kwh ersatzwert|\b[gp] ?0[1-3]\b|lastgaenge|restverbrauch",
    ),
    "CH": _any(r"\b(bkw|ckw|ekz|ewz|aew|iwb|groupe e|romande energie|vse)\b|ruecklieferung"),
    "BE": _any(r"fluvius|\bafname (dag|nacht)"),
}
ZONES = {
    "DE-AT-LU": _any(r"\bde at lu\b"),
    "DE-LU": _any(r"\bde lu\b|deutschland|germany|^de\b|\bde$"),
    "AT": _any(r"oesterreich|austria|^at\b|\bat$|\bbzn at\b"),
    "CH": _any(r"schweiz|switzerland|\bch\b"),
    "BE": _any(r"belgi|\bbe\b"),
    "DK1": _any(r"(daenemark|denmark|\bdk) ?1"),
    "DK2": _any(r"(daenemark|denmark|\bdk) ?2"),
    "FR": _any(r"frankreich|france|\bfr\b"),
    "NL": _any(r"niederlande|netherlands|\bnl\b"),
    "NO2": _any(r"(norwegen|norway|\bno) ?2"),
    "PL": _any(r"polen|poland|\bpl\b"),
    "SE4": _any(r"(schweden|sweden|\bse) ?4"),
    "CZ": _any(r"tschechien|czech|\bcz\b"),
    "IT-NORTH": _any(r"(italien|italy|\bit) nor|northern italy"),
    "SI": _any(r"slowenien|slovenia|\bsi\b"),
    "HU": _any(r"ungarn|hungary|\bhu\b"),
}


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Reduce a header to lower-case words: ``Grid_Feed-In [kW]`` becomes ``grid feed in kw``."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", _repaired(text[:500]))
    text = text.casefold().translate(_FOLDED)
    text = re.sub(r"(?<=\w)-(?=\w)|(?<= )-(?= )|(?<!\d)\.|\.(?!\d)|[^\w.+-]|_", " ", text)
    return " ".join(text.split())


def says(pattern: re.Pattern[str], text: str) -> bool:
    """Tell whether a header holds one of a pattern's words."""
    return pattern.search(plain(text)) is not None


def matching(name: str, columns: Sequence[tuple[int, str]]) -> list[int]:
    """Return which of some (number, header) a user means: by header, number or part of a header."""
    wanted = plain(name)
    tests: tuple[Callable[[int, str], bool], ...] = (
        lambda _, header: header == name,
        lambda _, header: plain(header) == wanted,
        lambda number, _: str(number) == name,
        lambda _, header: not name.isdecimal() and f" {wanted} " in f" {plain(header)} ",
        lambda _, header: not name.isdecimal() and wanted in plain(header),
    )
    for test in tests if wanted else ():
        if found := [position for position, column in enumerate(columns) if test(*column)]:
            return found
    return []


@lru_cache(maxsize=4096)
def unit_in(text: str) -> str | None:
    """Return the unit that a header or a cell names, in the project's spelling."""
    text = _RATING.sub("", _repaired(text[:500]))
    if price := _PRICE_UNIT.search(text):
        currency = _CURRENCIES.get(price[1].lower(), price[1].lower())
        return f"{currency}/{'kWh' if price[2].lower() == 'kwh' else 'MWh'}"
    lowered = re.sub(r"(?<=[a-z]{3})(?=[kK]Wh?\b|Kwh?\b|Wh\b)", " ", text).lower()
    for word, symbol in _WORD_UNITS.items():
        lowered = lowered.replace(word, symbol)
    lowered = re.sub(r"wh ?/ ?h\b", "w", lowered)
    if re.search(r"wh?\s*/\s*(k?wp|m[²2])", lowered):
        return "%"  # a specific yield or an irradiance: no flow of the home
    if found := [*_AMOUNT_UNIT.finditer(lowered)]:
        bracketed = [each for each in found if lowered[: each.start()].endswith(("(", "["))]
        prefix, hours = (bracketed or found)[-1].groups()
        return f"{'k' if 'k' in prefix else prefix.upper()}W{'h' if hours else ''}"
    foreign = _FOREIGN_UNIT.search(text)
    return foreign[1] if foreign else None


def unit_in_title(text: str) -> str | None:
    """Return the unit that a title gives for its table; that of ``10 kW`` is not meant."""
    unit = unit_in(_NOT_THE_TABLES.sub("", text))
    return unit if unit in UNITS else None


def bare_unit(text: str) -> str | None:
    """Return the unit if the text is nothing else: ``[kWh]``, ``EUR / MWh``."""
    rest = _PRICE_UNIT.sub("", text).strip("[]() ")
    return unit_in(text) if re.fullmatch(r"(in )?[^\s\d]{0,5}", rest) else None


def obis_role(text: str) -> Role | None:
    """Return the direction that an OBIS code such as ``1-1:2.8.0`` gives."""
    kinds = set(_OBIS.findall(_repaired(text)))
    roles = {"1": Role.IMPORT, "2": Role.EXPORT, "16": Role.GRID}
    return roles[kinds.pop()] if len(kinds) == 1 else None


@lru_cache(maxsize=4096)
def role_of(text: str) -> Role:
    """Return what a header says that its column measures."""
    if (point := _METERING_POINT.search(text)) and flow_in(text[point.end() :]) in FLOWS:
        text = text[point.end() :]  # what precedes it is the customer's own name for the meter
    label, unit = plain(text), unit_in(text)
    priced = _PRICE.search(label) and (
        unit not in UNITS or (_PER_ENERGY.search(text) and flow_in(text) is Role.UNKNOWN)
    )
    if priced or (unit and "Wh" in unit and "/" in unit):
        return Role.PRICE
    if _BATTERY.search(label) and not _NO_BATTERY.search(label):
        return Role.BATTERY
    if _OTHER.search(label) or (unit is not None and unit not in UNITS):
        return Role.OTHER
    return flow_in(text)


def flow_in(text: str) -> Role:
    """Return the flow that an OBIS code or some words name."""
    return obis_role(text) or direction_in(text)


def flow_in_title(text: str) -> Role:
    """Return the flow that a title names. There, "Export" is mostly what produced the file."""
    return flow_in(text if says(DIRECTION, text) else _DOWNLOAD.sub("", text))


def direction_in(text: str) -> Role:
    """Return the flow that some words name, whatever else they say."""
    label = plain(text)
    drawn, fed = _IMPORT.search(label), _EXPORT.search(label)
    if fed and re.search(r"/|\b(und|and|oder|bzw)\b", text.lower()):
        drawn = drawn or _CONSUMPTION.search(label)
    if drawn or fed:
        return Role.GRID if drawn and fed else Role.IMPORT if drawn else Role.EXPORT
    if EITHER_WAY.search(label) and not _CONSUMPTION.search(label):
        return Role.UNKNOWN
    flows = {Role.CONSUMPTION: _CONSUMPTION, Role.GENERATION: _GENERATION, Role.GRID: _GRID}
    return next((role for role, pattern in flows.items() if pattern.search(label)), Role.UNKNOWN)


def positive_flow(text: str) -> Role | None:
    """Return the direction that a header such as ``Einspeisung (+) / Bezug (-)`` calls positive."""
    signs = re.findall(r"\+|(?<!\w)[-−]|[-−](?!\w)", text)
    drawn, fed = _IMPORT.search(plain(text)), _EXPORT.search(plain(text))
    if len(signs) != 2 or signs.count("+") != 1 or not drawn or not fed:
        return None
    return Role.IMPORT if (drawn.start() < fed.start()) == (signs[0] == "+") else Role.EXPORT


def zone_in(text: str) -> str | None:
    """Return the bidding zone that a header names."""
    label = plain(_PRICE_UNIT.sub("", text))
    if re.search("anrainer|neighbo", label):
        return None
    return next((zone for zone, pattern in ZONES.items() if pattern.search(label)), None)


def side_in(text: str) -> Literal["start", "end"] | None:
    """Return which of a slice's sides a header names first."""
    start, end = (pattern.search(plain(text)) for pattern in (_START, _END))
    if start and (not end or start.start() < end.start()):
        return "start"
    return "end" if end else None


def offset_in(text: str) -> str | None:
    """Return ``utc`` or ``gmt+1`` if a header names such a zone, and no local one."""
    found = _OFFSET.search(text.lower().replace("_", " "))
    return found[0].replace(" ", "") if found and not says(_LOCAL_TIME, text) else None


def is_format(text: str) -> bool:
    """Tell whether a cell shows how dates are written, such as ``[dd.MM.yyyy HH:mm]``."""
    return re.fullmatch(r"(?:(?:dd?|tt|mm?|yy|jj|hh?|ss|t) ?){3,}", plain(text)) is not None


def _repaired(text: str) -> str:
    """Compose umlauts, undo UTF-8 that was taken for a code page, and write 1_8_0 as 1.8.0."""
    text = _OBIS_IN_NAME.sub(r"\1.\2.\3", text)
    if "Ã" in text or "â‚¬" in text:
        text = text.encode("cp1252", errors="replace").decode(errors="replace")
    return unicodedata.normalize("NFKC", text).replace("m3", "m³")
