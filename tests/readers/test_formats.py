"""The market's formats, on small synthetic messages."""

import json

import pytest

from battery_forecast import InputError, read_meter, read_prices

from .homes import read, refusal, save, warns


def mscons(*segments, marks="UNA:+.? '"):
    return marks + "'\n".join(["UNB+UNOC:3", "UNH+1+MSCONS:D:04B", *segments, "UNT+9+1"]) + "'"


def quantities(*values, qualifier=220):
    for hour, value in enumerate(values, start=10):
        yield f"QTY+{qualifier}:{value}"
        yield from (f"DTM+{163 + n}:20240601{hour + n}00?+00:303" for n in (0, 1))


def test_mscons_with_several_registers(tmp_path):
    registers = {"1.29.0": ("1.250", "2.125"), "2.10.0": (0, 3), "5.29.0": (7, 7)}
    segments = ["LOC+172+51238696781"]
    for code, values in registers.items():
        segments += ["LIN+1", f"PIA+5+1-1?:{code}:SRW", *quantities(*values)]
    meter = read(tmp_path, mscons(*segments))
    assert (meter.draw.tolist(), meter.feed_in.tolist()) == ([1.25, 2.125], [0, 3])
    assert (meter.timeline.start.hour, meter.warnings) == (12, ())


def test_mscons_in_steps_with_an_unusable_value(tmp_path):
    head = ["LOC+172+X", "DTM+163:202406011200?+02:303", "DTM+672:15:806", "PIA+5+1-1?:1.5.0"]
    meter = read(tmp_path, mscons(*head, "QTY+220:4", "QTY+20:0", "QTY+67:8", marks=""))
    assert meter.draw.tolist() == [1, 0, 2]
    assert warns(meter, "1 Intervall fehlt")


def series(*points, zone="10Y1001A1001A82H", step="PT60M", curve="A03", sequence=1, end="13:00"):
    return (
        f"<TimeSeries><in_Domain.mRID>{zone}</in_Domain.mRID><curveType>{curve}</curveType>"
        f"<classificationSequence_AttributeInstanceComponent.position>{sequence}"
        "</classificationSequence_AttributeInstanceComponent.position>\n<Period><timeInterval>"
        f"<start>2024-06-01T10:00Z</start><end>2024-06-01T{end}Z</end></timeInterval>"
        f"<resolution>{step}</resolution>"
        + "".join(
            f"\n<Point><position>{at}</position><price.amount>{price}</price.amount></Point>"
            for at, price in points
        )
        + "</Period></TimeSeries>"
    )


def entsoe(*parts, prologue=""):
    return f"{prologue}<Publication_MarketDocument>{''.join(parts)}</Publication_MarketDocument>"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (entsoe(series((1, 10), (2, -5))), [10, -5, -5]),
        (entsoe(series((1, 10), (3, 30), curve="A01")), [10, 20, 30]),
        (entsoe(series((1, 7), sequence=2), series((1, 10))), [10] * 3),
        (entsoe(series((1, 7), step="PT15M"), series((1, 10))), [10] * 3),
        (entsoe(series((1, 7), zone="10YAT-APG------L"), series((1, 10))), [10] * 3),
    ],
    ids=["repeats", "gap", "second auction", "two resolutions", "two zones"],
)
def test_entsoe(tmp_path, content, expected):
    prices = read_prices(save(tmp_path, content))
    assert (prices.timeline.start.hour, prices.bidding_zone) == (12, "DE-LU")
    assert prices.net * 1000 == pytest.approx(expected)


def sdat(*blocks, condition=""):
    def block(point, product, values):
        return (
            "<MeteringData><Interval><StartDateTime>2024-06-01T10:00:00Z</StartDateTime>"
            "<EndDateTime>2024-06-01T10:30:00Z</EndDateTime></Interval><Resolution><Resolution>15"
            f"</Resolution><Unit>MIN</Unit></Resolution><{point}MeteringPoint><VSENationalID>"
            f"CH1{'0' * 30}</VSENationalID></{point}MeteringPoint><Product><ID>{product}</ID>"
            "<MeasureUnit>KWH</MeasureUnit></Product>"
            + "".join(
                f"\n<Observation><Sequence>{at}</Sequence><Volume>{value}</Volume>{condition}"
                "</Observation>"
                for at, value in enumerate(values, start=1)
            )
            + "</MeteringData>"
        )

    return (
        f"<ValidatedMeteredData_14>{''.join(block(*b) for b in blocks)}</ValidatedMeteredData_14>"
    )


def test_sdat_in_a_community(tmp_path):
    total, local, rest = 8716867000030, 2404050010123, 2404050010124
    drawn = [("Consumption", *each) for each in ((local, [1, 0]), (rest, [2, 1]), (total, [3, 1]))]
    meter = read(tmp_path, sdat(*drawn, ("Production", total, [0, 4])))
    assert (meter.draw.tolist(), meter.feed_in.tolist()) == ([3, 1], [0, 4])
    assert meter.bidding_zone == "CH"


def test_sdats_provisional_zeros_give_way_to_a_later_message(tmp_path):
    provisional = "<Condition>21</Condition>"
    save(tmp_path, sdat(("Consumption", 1, ["0.000"] * 2), condition=provisional), "1.xml")
    save(tmp_path, sdat(("Consumption", 1, [0, 2]), condition=provisional), "2.xml")
    assert read_meter(tmp_path).draw.tolist() == [0, 2]


def test_tibber(tmp_path):
    def hours(day, currency="EUR"):
        stamps = (f"2024-06-0{day}T{hour:02}:00:00.000+02:00" for hour in range(24))
        price = {"total": 0.3 + day / 100, "energy": day / 100, "tax": 0.3, "currency": currency}
        return [{**price, "startsAt": stamp} for stamp in stamps]

    info = {"current": hours(1)[5], "today": hours(1), "tomorrow": hours(2)}
    answer = {"data": {"viewer": {"homes": [{"currentSubscription": {"priceInfo": info}}]}}}
    prices = read_prices(save(tmp_path, json.dumps(answer)))
    assert prices.net == pytest.approx([0.01] * 24 + [0.02] * 24)
    assert prices.gross == pytest.approx(prices.net + 0.3)
    with pytest.raises(InputError, match="nok/kWh"):
        read_prices(save(tmp_path, json.dumps({"today": hours(1, "NOK")})))


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (entsoe(series((1, "&x;")), prologue='<!DOCTYPE a [<!ENTITY x "1">]>'), 1, "DOCTYPE"),
        (entsoe(series((1, 10)))[:-9], 3, "kein gültiges XML"),
        (entsoe(series((1, 10), (2, "viel"))), 4, "keine Zahl"),
        (entsoe(series((9, 10))), 2, "passt nicht"),
        (entsoe(series((1, 10)).replace("<end>2024", "<end>2094")), 2, "passt nicht"),
        (entsoe("<a>" * 99), 1, "verschachtelt"),
        (entsoe("<Reason><text>No matching data</text></Reason>"), None, "No matching data"),
        (sdat(("Consumption", 1, [1, 2, 3])), 4, "hinter dem Ende"),
        (mscons("PIA+5+1-1?:1.8.0", "QTY+220:5"), 4, "Zählerstände"),
        (mscons("PIA+5+1-1?:1.29.0", *quantities(1, 2))[:-9], 7, "bricht ab"),
        (mscons(*quantities(1)).replace("0601", "0631"), 4, "kein Zeitpunkt"),
        (mscons().replace("MSCONS", "INVOIC"), None, "keine MSCONS"),
        ("time,G(i)\n20200101:0010,0\n20200101:0110,0", 1, "nur das Wetter"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 25 else "",
)
def test_a_faulty_message(tmp_path, content, line, cause):
    error = refusal(tmp_path, content)
    assert (error.line, cause in error.cause) == (line, True), error


def test_an_empty_day_does_not_stop_a_folder(tmp_path):
    head = "Beginn;Bezug (kWh)\n"
    for name, rows in (("a", "01.06.2024 00:00;1\n01.06.2024 01:00;2"), ("b", "")):
        save(tmp_path, head + rows, f"{name}.csv")
    meter = read_meter(tmp_path)
    assert meter.draw.tolist() == [1, 2]
    assert warns(meter, "b.csv enthält keine Werte")
