"""One synthetic home, written in many layouts, always reads back as itself without a flag.

The layouts are modelled on operators' and portals' exports, but none is a real file.
"""

import json
from itertools import groupby

import pandas as pd
import pytest

from .homes import GERMAN, assert_is, de, home, read, text, warns, workbook

SUMMER, SPRING, AUTUMN = home(), home("2024-03-30", 3), home("2024-10-26", 3)
ISO = "%Y-%m-%d %H:%M:%S"


def g(moment):
    return f"{moment:{GERMAN}}"


def utc(moment, form="%Y-%m-%dT%H:%M:%S.000Z"):
    return f"{moment.tz_convert('UTC'):{form}}"


def naive(moment):
    return moment.tz_localize(None).to_pydatetime()


def serial(moment):
    return (moment.tz_localize(None) - pd.Timestamp("1899-12-30")) / pd.Timedelta("1D")


def both(s):
    return f"{de(s.draw)};{de(s.feed)}"


def watts(s, kwh):
    return round(kwh * 1000 * s.per_hour)


def end_of_day(s):
    return "24:00" if s.end.day != s.start.day else f"{s.end:%H:%M}"


def counter_log(head, row, slices):
    """Starts with the reading before the first slice."""
    first = slices[0]
    opening = (first.start, first.drawn - first.draw, first.fed - first.feed)
    return text(head, lambda r: row(*r), [opening, *((s.end, s.drawn, s.fed) for s in slices)])


def home_assistant(slices):
    def row(entity, kind, value, unit="kWh"):
        return ",".join([entity, kind, unit, *(f"{value(s):.4f}" for s in slices)])

    return "\n".join(
        [
            ",".join(["entity_id", "type", "unit", *(utc(s.start) for s in slices)]),
            row("sensor.zaehler_a", "grid_consumption", lambda s: s.draw * 0.3),
            row("sensor.zaehler_b", "grid_consumption", lambda s: s.draw * 0.7),
            row("sensor.zaehler_a_cost", "grid_consumption_cost", lambda s: s.draw / 3, "EUR"),
            row("sensor.zaehler_out", "grid_return", lambda s: s.feed),
            row("sensor.dach", "solar_production", lambda s: s.pv),
            row("sensor.gas", "gas_consumption", lambda s: 1),
            row("sensor.herd_verbrauch", "device_consumption", lambda s: s.use / 2),
            row("", "calculated_consumed_energy", lambda s: s.use),
        ]
    )


def day_matrix(slices):
    days = [[*day] for _, day in groupby(slices, lambda s: s.start.day)]
    head = ";".join(["Datum", "Richtung", *map(end_of_day, days[0]), "Summe"])
    return "\n".join(
        [f"Lastgang in kWh\n{head}"]
        + [
            ";".join([f"{day[0].start:%d.%m.%Y}", name, *(de(getattr(s, key)) for s in day), "9"])
            for day in days
            for name, key in (("Bezug", "draw"), ("Einspeisung", "feed"))
        ]
    )


TWO_WAY = {
    "plain": lambda h: text(
        "Zeitpunkt;Verbrauch (kWh);Einspeisung (kWh)", lambda s: f"{g(s.start)};{both(s)}", h
    ),
    "plain with generation": lambda h: text(
        "Zeitpunkt;Verbrauch (kWh);Einspeisung (kWh);Erzeugung (kWh)",
        lambda s: f"{g(s.start)};{both(s)};{de(s.pv)}",
        h,
    ),
    "fronius": lambda h: text(
        "Datum und Uhrzeit;Direkt verbraucht;Energie ins Netz eingespeist;"
        "Energie vom Netz bezogen;PV Produktion;Verbrauch\n[dd.MM.yyyy HH:mm]" + ";[Wh]" * 5,
        lambda s: ";".join(
            [g(s.start)] + [de(v * 1000, 1) for v in (s.use - s.draw, s.feed, s.draw, s.pv, s.use)]
        ),
        h,
    ),
    "huawei": lambda h: workbook(
        Bericht=[
            ["Anlagenbericht_PV Anlage"],
            [
                "Statistischer Zeitraum",
                "PV-Ertrag (kWh)",
                "Netzeinspeisung (kWh)",
                "Netzbezug (kWh)",
                "Verbrauch (kWh)",
                "Eigenverbrauch (kWh)",
                "Einnahmen (€)",
            ],
            *(
                [
                    f"{s.start:{ISO}}{' DST' * bool(s.start.dst())}",
                    s.pv,
                    s.feed,
                    s.draw,
                    s.use,
                    0,
                    1,
                ]
                for s in h
            ),
        ]
    ),
    "e3dc": lambda h: text(
        '"Zeitstempel";"Ladezustand [%]";"Netzeinspeisung [W]";"Netzbezug [W]";"Hausverbrauch [W]"',
        lambda s: (
            f"{s.start:%d.%m.%Y %H:%M:%S};50;"
            + ";".join(str(watts(s, v)) for v in (s.feed, s.draw, s.use))
        ),
        h,
    ),
    "home assistant": home_assistant,
    "solaredge": lambda h: text(
        "Time,Consumption (W),Production (W),Import (W),Export (W),Self Consumption (W)",
        lambda s: (
            f"{s.start:%m/%d/%Y %I:%M %p},"
            + ",".join(f'"{watts(s, v):,}"' for v in (s.use, s.pv, s.draw, s.feed, 0))
        ),
        h,
    ),
    "sma": lambda h: text(
        "sep=;\nVersion CSV1|Tool SE|Linebreaks CR/LF|Delimiter semicolon\n\n;SN: 1;SN: 1\n"
        ";Netzbezug / Mittelwerte;Netzeinspeisung / Mittelwerte\ndd.MM.yyyy HH:mm;kW;kW",
        lambda s: f'"=""{g(s.end)}""";{de(s.draw * 4)};{de(s.feed * 4)}',
        h,
    ),
    "counters in Wh": lambda h: counter_log(
        "Zeit;1.8.0 [Wh];2.8.0 [Wh]", lambda t, a, b: f"{g(t)};{a * 1e3:.0f};{b * 1e3:.0f}", h
    ),
    "counters without a unit": lambda h: counter_log(
        "timestamp,1-0:1.8.0,1-0:2.8.0",
        lambda t, a, b: f"{t.timestamp():.0f},{a * 1e3:.0f},{b * 1e3:.0f}",
        h,
    ),
    "counters that do not say so": lambda h: counter_log(
        "Zeit;Bezug (kWh);Einspeisung (kWh)", lambda t, a, b: f"{g(t)};{de(a)};{de(b)}", h
    ),
    "counters beside a power": lambda h: counter_log(
        "Zeit;Zählerstand Bezug (kWh);Zählerstand Einspeisung (kWh);Leistung (W)",
        lambda t, a, b: f"{t.isoformat()};{a:,.3f};{b:,.3f};{t.minute - 20}".replace(",", "'"),
        h,
    ),
    "counters row by row": lambda h: counter_log(
        "Zeit;OBIS;Wert;Einheit",
        lambda t, a, b: f"{g(t)};1-0:1.8.0*255;{de(a)};kWh\n{g(t)};1-0:2.8.0*255;{b * 1e3:.0f};Wh",
        h,
    ),
    "only consumption and generation": lambda h: text(
        "Zeit;Hausverbrauch [kWh];PV-Erzeugung [kWh]",
        lambda s: f"{g(s.start)};{de(s.use)};{de(s.pv)}",
        h,
    ),
    "consumption, generation and feed-in": lambda h: text(
        "Zeit;Verbrauch [kWh];Erzeugung [kWh];Einspeisung [kWh]",
        lambda s: f"{g(s.start)};{de(s.use)};{de(s.pv)};{de(s.feed)}",
        h,
    ),
    "consumption, generation and draw": lambda h: text(
        "Zeit;Verbrauch [kWh];Erzeugung [kWh];Netzbezug [kWh]",
        lambda s: f"{g(s.start)};{de(s.use)};{de(s.pv)};{de(s.draw)}",
        h,
    ),
    "an operator's generation": lambda h: text(
        "Von;Bis;Energierichtung;Menge [kWh]",
        lambda s: (
            f"{g(s.start)};{g(s.end)};CONSUMPTION;{de(s.draw)}\n"
            f"{g(s.start)};{g(s.end)};GENERATION;{de(s.feed)}"
        ),
        h,
    ),
    "signed": lambda h: text(
        "time,grid_power_w", lambda s: f"{utc(s.start)},{watts(s, s.draw - s.feed)}", h
    ),
    "signed the other way": lambda h: text(
        "Zeit;Netz [kW];PV [kW]", lambda s: f"{g(s.start)};{de((s.feed - s.draw) * 4)};0", h
    ),
    "signed consumption": lambda h: text(
        "Zeit;Verbrauch (kWh)", lambda s: f"{g(s.start)};{de(s.draw - s.feed)}".replace("-", "−"), h
    ),
    "negative feed-in": lambda h: text(
        "Zeit;Bezug kWh;Einspeisung kWh", lambda s: f"{g(s.start)};{de(s.draw)};{de(-s.feed)}", h
    ),
    "swiss tariffs": lambda h: text(
        "Zeitraum;Bezug HT [kWh];Bezug NT [kWh];Rücklieferung [kWh]",
        lambda s: (
            f"{g(s.start)} - {s.end:%H:%M};"
            + (f"{s.draw};" if 7 <= s.start.hour < 20 else f";{s.draw}")
            + f";{s.feed}"
        ),
        h,
    ),
    "delivery by its values": lambda h: text(
        "Datum;Uhrzeit;Bezug [kWh];Lieferung [kWh]",
        lambda s: f"{s.start:%d.%m.%y};{end_of_day(s)};{both(s)}",
        h,
    ),
    "midnight with the old date": lambda h: text(
        "Datum;Uhrzeit;A+ [kWh];A- [kWh]",
        lambda s: f"{s.start:%d.%m.%Y};{s.end:%H:%M};{both(s)}",
        h,
    ),
    "the date only once a day": lambda h: text(
        "Tag;von;bis;Bezug [kWh];Einspeisung [kWh]",
        lambda s: (
            f"{s.start:%d.%m.%Y}" * (s.start == s.start.normalize())
            + f";{s.start:%H:%M};{s.end:%H:%M};{both(s)}"
        ),
        h,
    ),
    "zone columns": lambda h: text(
        "Datum;von;Zeitzone von;bis;Zeitzone bis;Bezug in kWh;Einspeisung in kWh",
        lambda s: f"{s.start:%d.%m.%Y;%H:%M;%Z};{s.end:%H:%M;%Z};{both(s)}",
        h,
    ),
    "ends a second short": lambda h: text(
        "Zeit;Bezug [kWh];Einspeisung [kWh]",
        lambda s: f"{s.end - pd.Timedelta('1s'):{ISO}};{both(s)}",
        h,
    ),
    "jitter": lambda h: text(
        "Zeit;Bezug [kWh];Einspeisung [kWh]",
        lambda s: f"{s.start + pd.Timedelta(seconds=s.use * 20):{ISO}.%f};{both(s)}",
        h,
    ),
    "newest first": lambda h: text(
        "Ende;Bezug [kWh];Einspeisung [kWh]", lambda s: f"{g(s.end)};{both(s)}", h[::-1]
    ),
    "sorted as text": lambda h: text(
        "Beginn;Bezug [kWh];Einspeisung [kWh]",
        lambda s: f"{g(s.start)};{both(s)}",
        sorted(h, key=lambda s: g(s.start)),
    ),
    "listed twice": lambda h: text(
        "Beginn;Bezug [kWh];Einspeisung [kWh]", lambda s: f"{g(s.start)};{both(s)}", h + h
    ),
    "each row doubled": lambda h: text(
        "Beginn;Bezug [kWh];Einspeisung [kWh]",
        lambda s: f"{g(s.start)};{both(s)}\n" * 2,
        h,
    ),
    "one block for each direction": lambda h: "".join(
        text(
            f"Zählpunkt;AT001\nEnergierichtung;{name}\n\nBeginn;Wert [kWh]",
            lambda s, key=key: f"{g(s.start)};{de(getattr(s, key))}",
            h,
            "Summe;123,4\n",
        )
        for name, key in (("Einspeisung", "feed"), ("Verbrauch", "draw"))
    ),
    "columns swap at the second header": lambda h: (
        text("Beginn;Bezug [kWh];Einspeisung [kWh]", lambda s: f"{g(s.start)};{both(s)}", h[:70])
        + text(
            "Beginn;Einspeisung [Wh];Bezug [Wh]",
            lambda s: f"{g(s.start)};{s.feed * 1e3:.0f};{s.draw * 1e3:.0f}",
            h[70:],
        )
    ),
    "side by side": lambda h: text(
        "Bezug;;;Einspeisung;\nBeginn;kWh;;Beginn;kWh",
        lambda s: f"{g(s.start)};{de(s.draw)};;{g(s.start)};{de(s.feed)}",
        h,
    ),
    "a header in two rows": lambda h: text(
        ";Bezug;;Einspeisung;\nZeitstempel;kWh;Status;kWh;Status",
        lambda s: f"{g(s.start)};{de(s.draw)};W;{de(s.feed)};W",
        h,
    ),
    "codes above the header": lambda h: text(
        "Marktlokation;51238696781;51238696781\nOBIS;1-1:1.29.0;1-1:2.29.0\nEinheit;kWh;kWh\n"
        "Von;31.01.2020;31.01.2020\nZeitpunkt bis;Wert;Wert",
        lambda s: f"{g(s.end)};{both(s)}",
        h,
    ),
    "energy beside power": lambda h: text(
        "Ab;Bezug kW;Bezug kWh;Blindenergie Bezug kvarh;Einspeisung kW;Einspeisung kWh",
        lambda s: (
            f"{g(s.start)};{de(s.draw * 4, 1)};{de(s.draw)};1;{de(s.feed * 4, 1)};{de(s.feed)}"
        ),
        h,
    ),
    "a community": lambda h: text(
        "Messzeitpunkt;Restnetzbezug (kWh);Verbrauch (kWh);Eigendeckung (kWh);"
        "Gemeinschaftsüberschuss (kWh);Einspeisung (kWh)",
        lambda s: f"{g(s.end)};{de(s.draw / 2)};{de(s.draw)};0,1;{de(s.feed / 2)};{de(s.feed)}",
        h,
    ),
    "units in the cells": lambda h: text(
        "Zeit|Bezug|Einspeisung",
        lambda s: f"{s.start:%a, %d.%m.%Y %H:%M} Uhr|{de(s.draw)} kWh|{s.feed * 1e3:.0f} Wh",
        h,
    ),
    "a data frame's dump": lambda h: text(
        ",start,import_kwh,export_kwh",
        lambda s: f"{h.index(s)},{s.start},{s.draw:e},{s.feed}",
        h,
    ),
    "compact stamps": lambda h: text(
        "Zeit UTC\tBezug kWh\tEinspeisung kWh",
        lambda s: f"{utc(s.start, '%Y%m%d%H%M')}\t{s.draw}\t{s.feed}",
        h,
    ),
    "spreadsheet dates": lambda h: workbook(
        Info=[["Kunde", "Muster"], ["Erstellt", naive(h[-1].end)], ["Nummer", 4711]],
        Tage=[["Datum", "Bezug kWh"], *([naive(s.start).date(), 9] for s in h[::96])],
        Werte=[["Zeit", "Bezug kWh", "Einspeisung kWh"]]
        + [[naive(s.start), s.draw, s.feed] for s in h],
    ),
    "a sheet for each direction": lambda h: workbook(
        Einspeisung=[["Zeit", "kWh"], *([naive(s.start), s.feed] for s in h)],
        Bezug=[["Zeit", "kWh"], *([naive(s.start), s.draw] for s in h)],
    ),
    "serial dates": lambda h: text(
        "Zeit;Bezug kWh;Einspeisung kWh", lambda s: f"{de(serial(s.start), 5)};{both(s)}", h
    ),
    "serial date and fraction": lambda h: workbook(
        Werte=[["Datum", "Uhrzeit", "Bezug kWh", "Einspeisung kWh"]]
        + [[*divmod(serial(s.start), 1), s.draw, s.feed] for s in h]
    ),
    "date parts": lambda h: text(
        "Jahr;Monat;Tag;Stunde;Minute;Bezug kWh;Einspeisung kWh",
        lambda s: (
            f"{s.start.year};{s.start.month};{s.start.day};{s.start.hour};{s.start.minute};"
            + both(s)
        ),
        h,
    ),
    "each line in one cell": lambda h: text(
        '"Zeit,""Bezug (kWh)"",Einspeisung (kWh)";;',
        lambda s: f'"{s.start:{ISO}},""{s.draw}"",{s.feed}";;',
        h,
    ),
    "a web page called a workbook": lambda h: text(
        "<html><body><table><tr><th colspan=3>Lastgang</th></tr>\n"
        "<tr><th>Zeit</th><th>Bezug<br>kWh</th><th>R&uuml;cklieferung kWh</th></tr>",
        lambda s: f"<tr><td>{g(s.start)}</td><td><b>{de(s.draw)}</b><td>{de(s.feed)}&nbsp;</tr>",
        h,
    ),
    "a spreadsheet in XML": lambda h: text(
        '<?xml version="1.0"?>\n<Workbook><Table><Row><Cell>Zeit</Cell>'
        '<Cell ss:Index="3">Bezug kWh</Cell><Cell>Einspeisung kWh</Cell></Row>',
        lambda s: (
            f"<Row><Cell>{s.start:{ISO}}</Cell><Cell/>"
            f"<Cell><Data>{s.draw}</Data></Cell><Cell>{s.feed}</Cell></Row>"
        ),
        h,
    ),
    "dates and times as bare numbers": lambda h: text(
        "Datum;Zeit;Grid In (kWh);Grid Out (kWh)", lambda s: f"{s.start:%Y%m%d;%H%M};{both(s)}", h
    ),
    "signed phases": lambda h: text(
        "Zeit;L1 [W];L2 [W];L3 [W]",
        lambda s: f"{g(s.start)};{watts(s, s.draw - s.feed) + 300};-100;-200",
        h,
    ),
    "vague words": lambda h: text(
        "Zeit;Netz Bezug (validiert) kWh;Netz Lieferung kWh", lambda s: f"{g(s.start)};{both(s)}", h
    ),
    "two roofs": lambda h: text(
        "Zeit;Verbrauch kWh;PV Ost kWh;PV West kWh",
        lambda s: f"{g(s.start)};{de(s.use)};{de(s.pv * 0.4, 4)};{de(s.pv * 0.6, 4)}",
        h,
    ),
    "captioned blocks": lambda h: "".join(
        text(f"{caption}\nTime, Wh", lambda s, wh=wh: f"{s.start:{ISO}}, {wh(s):.2f}", h)
        for caption, wh in (
            ("Phase A", lambda s: s.draw * 250),
            ("Phase B", lambda s: s.draw * 750),
            ("Total", lambda s: s.draw * 1000),
            ("Returned Total", lambda s: s.feed * 1000),
        )
    ),
    "codes in a table above the table": lambda h: "".join(
        text(
            f"Nummer;Kennzahl;Exportiere ab\nAT009;1-1:{n}.9.0;01.08.2023\nStart;Verbrauch (kWh)",
            lambda s, key=key: f"{g(s.start)};{de(getattr(s, key))}",
            h,
        )
        for n, key in ((1, "draw"), (2, "feed"))
    ),
    "a signed meter beside use and generation": lambda h: text(
        "Time,PV(W),Meter(W),Load(W)",
        lambda s: (
            f"{g(s.start)},{watts(s, s.pv)},{watts(s, s.feed - s.draw)},{watts(s, s.use) + 50}"
        ),
        h,
    ),
    "json": lambda h: json.dumps(
        {
            "unit": "kWh",
            "values": [
                {"from": s.start.isoformat(), "import": s.draw, "export": s.feed} for s in h
            ],
        }
    ),
}

DRAW_ONLY = {
    "a supplier's, with prices": lambda h: text(
        "from,to,cost,unitPrice,unitPriceVAT,consumption,consumptionUnit",
        lambda s: f"{s.start.isoformat()},{s.end.isoformat()},0.1,0.31,0.05,{s.draw},kWh",
        h,
    ),
    "a title that calls the file an export": lambda h: text(
        "Exported on;2024-01-01\nDatenexport\nZeit;MaLo;Wert;Faktor",
        lambda s: f"{g(s.start)};51238696781;{de(s.draw)};1",
        h,
    ),
    "columns for comparison": lambda h: text(
        "Zeit;Verbrauch Vorjahr kWh;Tagesverbrauch gesamt kWh;Verbrauch kWh;Börsenpreis ct/kWh",
        lambda s: f"{g(s.start)};0,2;8,5;{de(s.draw)};9",
        h,
    ),
    "a community that calls its remainder the grid's": lambda h: text(
        "Zeit;Netzbezug kWh;Eigendeckung kWh;Verbrauch kWh",
        lambda s: f"{g(s.start)};{de(s.draw / 2)};{de(s.draw / 2)};{de(s.draw)}",
        h,
    ),
    "a sum with a time and a label": lambda h: text(
        "Zeit;Bezug kWh;Info", lambda s: f"{g(s.start)};{de(s.draw)};", h, f"{g(h[-1].end)};9;Summe"
    ),
    "a sum with nothing but a time": lambda h: text(
        "Beginn;Bezug kWh",
        lambda s: f"{g(s.start)};{de(s.draw)}",
        h,
        f"{g(h[-1].end)};{de(sum(s.draw for s in h))}",
    ),
    "the unit in a table above the table": lambda h: text(
        "Identifiant PRM;Grandeur metier;Unite\n1234;Consommation;W\nHorodate;Valeur",
        lambda s: f"{s.end.isoformat()};{watts(s, s.draw)}",
        h,
    ),
    "no header": lambda h: text("", lambda s: f"{g(s.start)};{de(s.draw)}", h),
    "tariffs without a direction": lambda h: text(
        "Zeitraum;HT [kWh];NT [kWh]",
        lambda s: f"{g(s.start)};" + (f"{s.draw};0" if 7 <= s.start.hour < 20 else f"0;{s.draw}"),
        h,
    ),
    "substitutes": lambda h: text(
        "Datum von;Datum bis;Energiemenge in kWh;Ersatzwert",
        lambda s: f"{g(s.start)};{g(s.end)};{';' * (s.start.hour == 5)}{de(s.draw)}",
        h,
    ),
    "a meter that its owner named": lambda h: text(
        f"Datum;Zeit von;Zeit bis;Wärmepumpe und PV - AT001{'0' * 28} (1) - Verbrauch [kWh]",
        lambda s: f"{s.start:%d.%m.%Y;%H:%M:%S};{s.end:%H:%M:%S};{de(s.draw)}",
        h,
    ),
    "titles with dates and amounts": lambda h: text(
        "Export von Muster\n01.01.2020 - 31.01.2020\nAnschlussleistung;11 kW\nSumme;306,4\n"
        "Erstellt am;01.02.2020 13:47\n\nZeitstempel;Verbrauch in kWh",
        lambda s: f"{g(s.end)};{de(s.draw)}",
        h,
        "\nGesamt;306,4\nMaximum;1\nAlle Angaben ohne Gewähr",
    ),
    "daily sums between the rows": lambda h: text(
        "Datum;Uhrzeit;Verbrauch in kWh",
        lambda s: (
            f"{s.start:%d.%m.%Y;%H:%M};{de(s.draw)}"
            + f"\n{s.start:%d.%m.%Y};Tagessumme;8,5" * (s.end.day != s.start.day)
        ),
        h,
    ),
    "the counter beside its differences": lambda h: text(
        "Ablesezeitpunkt;Zählerstand 1.8.0 (kWh);Verbrauch (kWh)",
        lambda s: f"{g(s.end)};{de(s.drawn)};{de(s.draw)}",
        h,
    ),
    "the header renamed midway": lambda h: (
        text("Beginn;Verbrauch (kWh)", lambda s: f"{g(s.start)};{de(s.draw)}", h[:50])
        + text("Beginn;Netzbezug (kWh)", lambda s: f"{g(s.start)};{de(s.draw)}", h[50:])
    ),
    "a row for each phase": lambda h: text(
        "Zeit;Kanal;Wert (kWh)",
        lambda s: "\n".join(
            f"{g(s.start)};Bezug L{phase};{de(s.draw * share, 4)}"
            for phase, share in enumerate((0.2, 0.3, 0.5), start=1)
        ),
        h,
    ),
}

SEASONS = pytest.mark.parametrize(
    "slices", [SUMMER, SPRING, AUTUMN], ids=["summer", "spring", "autumn"]
)


@SEASONS
@pytest.mark.parametrize("layout", TWO_WAY)
def test_both_directions(tmp_path, layout, slices):
    meter = read(tmp_path, TWO_WAY[layout](slices))
    assert_is(meter, slices)
    assert not warns(meter, "fehl")


@SEASONS
@pytest.mark.parametrize("layout", DRAW_ONLY)
def test_the_draw_alone(tmp_path, layout, slices):
    meter = read(tmp_path, DRAW_ONLY[layout](slices))
    assert_is(meter, slices, feed=False)
    assert warns(meter, "Keine Datei enthält Einspeisung")


@pytest.mark.parametrize(
    ("layout", "minutes"), [("fronius", 5), ("home assistant", 60), ("e3dc", 1)]
)
def test_other_steps(tmp_path, layout, minutes):
    slices = home(days=1, minutes=minutes)
    assert_is(read(tmp_path, TWO_WAY[layout](slices)), slices)


def test_a_row_for_each_day(tmp_path):
    assert_is(read(tmp_path, day_matrix(SUMMER)), SUMMER)


def test_a_column_for_each_day(tmp_path):
    rows = zip(SUMMER[:96], SUMMER[96:], strict=True)
    content = text(
        "Netzbezug (kWh)\nUhrzeit;14.06.2024;15.06.2024",
        lambda pair: f"{pair[0].start:%H:%M};{de(pair[0].draw)};{de(pair[1].draw)}",
        rows,
    )
    assert_is(read(tmp_path, content), SUMMER, feed=False)


def test_hours_counted_from_one(tmp_path):
    slices = home(minutes=60)
    content = text(
        "Datum;Stunde;Bezug kWh;Einspeisung kWh",
        lambda s: f"{s.start:%d.%m.%Y};{s.start.hour + 1};{both(s)}",
        slices,
    )
    assert_is(read(tmp_path, content), slices)


def test_the_date_in_the_title(tmp_path):
    content = text(
        "Tagesbericht vom 14.06.2024\nZeit;Bezug kWh;Einspeisung kWh",
        lambda s: f"{s.start:%H:%M};{both(s)}",
        SUMMER[:96],
    )
    assert_is(read(tmp_path, content), SUMMER[:96])


@pytest.mark.parametrize("layout", ["plain", "fronius", "huawei", "counters in Wh", "zone columns"])
def test_a_file_that_says_everything_gets_no_warning(tmp_path, layout):
    assert read(tmp_path, TWO_WAY[layout](AUTUMN)).warnings == ()


@pytest.mark.parametrize(
    ("layout", "words"),
    [
        ("e3dc", "schon eine Batterie"),
        ("counters without a unit", "--unit"),
        ("counters that do not say so", "--readings"),
        ("only consumption and generation", "--import-column"),
        ("an operator's generation", "--export"),
        ("signed", "--export-column"),
        ("signed the other way", "--import-column"),
        ("delivery by its values", "--import-column"),
        ("swiss tariffs", "addiert"),
    ],
)
def test_what_was_assumed_names_its_flag(tmp_path, layout, words):
    assert warns(read(tmp_path, TWO_WAY[layout](SUMMER)), words)


def test_the_generation_is_kept(tmp_path):
    meter = read(tmp_path, TWO_WAY["solaredge"](SUMMER))
    assert meter.generation == pytest.approx([s.pv for s in SUMMER])
