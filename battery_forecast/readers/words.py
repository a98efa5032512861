"""What the words in headers mean. All knowledge of operators and portals is in this table.

A header is compared in lower case, with ä, ö, ü as ae, oe, ue, without accents and punctuation,
and with CamelCase and snake_case parted: ``gridFeed_In [kW]`` is ``grid feed in kw``.

Terms are separated by commas and match whole words. In a term,

    *       stands for any letters or digits    *bezug*
    #       for one digit                       tarif #
    (a|b)   for either, and (a|) for a or none  from (the |)grid
    ^ $     for the header's start and end      ^pac$

An ae, oe or ue also fits a, o or u, as in the names of sensors. ``but`` lists what must not count
although a term fits it. Longer entries have a line for each language: German, English, Dutch,
French, Italian, Spanish and Portuguese, and the Nordic ones.
"""

from __future__ import annotations

from .phrases import Words

# Flows

IMPORT = Words(
    "*bezug*, *bezogen*, (vom|aus dem|aus|von) (*netz), *entnahme*, netzverbrauch, *gekauft*",
    "zukauf, import*, gridimport*, imp, from (the |)grid, supply",
    "grid (consum*|supply|use|usage|draw|in|input)",
    "purchas*, bought, buy, offtake, metering * absorbed",
    "to user, *touser*, *fromgrid*, (energy|wh) in$, energy (consumed|real) (abs |)plus",
    "*afname*, afgenomen, lvr, (van|uit) het net, netverbruik, inkoop*, ingekocht*",
    "soutir*, prelev*, (du|depuis le) reseau, achat, achete*",
    "preliev*, dalla rete, acquist*",
    "de la red, desde la red, compra*, ^ae( kwh|)$",
    "uttag, uttak, kopt, kobt, kjopt, osto*, verkosta",
    "a ?+, + ?a, p+, (energy|energie|wirkenergie|wirkleistung) ?+",
    but="grid in (k|)w(h|), bezugs(zeit|dat)*, load import",
)
EXPORT = Words(
    "*einspeis*, *eingespeist*, einsp, *rueck(liefer|speis|gelief|gabe)*",
    "(ins|in das|zum|an das|ans|to) *netz, *ueberschuss*, netzabgabe, *verkauf*",
    "export*, gridexport*, exp, feed ?in, fed (in|into), to (the |)grid, grid feed*, return*",
    "*togrid*, ret, surplus, sold, sell, inject*",
    "(energy|power|work|grid|total|wh) out, grid output",
    "metering (total yield|power supplied)",
    "terug*, tlv, naar het net, verkocht*",
    "refoul*, (au|vers le|sur le|dans le) reseau, vente, vendu*, eait",
    "immiss*, immess*, (in|alla|nella) rete, cedut*",
    "vertid*, excedent*, inyec*, injec(a|c)*, a la red, ^as( kwh|)$",
    "eksport*, in(n|)mat*, salt, solgt, myynti*, verkkoon",
    "a-, -a, p-, (energy|energie|wirkenergie|wirkleistung)-( kwh| kw|)$",
    but="metering tot wh out, (prelev*|soutir*) sur le reseau",
)
EITHER_WAY = Words(
    "*liefer(ung|t)*, *abgabe*, abgegeben*, deliver*, (energy|total) in, levering, geleverd*",
    "gelvr, livr*, fourni*, received",
)
"""Draw or feed-in, depending on who speaks."""
CONSUMPTION = Words(
    "*verbrauch*, *bedarf*, (^|an |zur |leistung |energie )last, *hauslast*, haushalt*",
    "consum*, use, usage, used, demand, load, loads, pload, draw",
    "^(home|house)( power| energy|)( k*w*| w*|)$",
    "*verbruik*, verbr",
    "consomm*, conso, cons",
    "carico",
    "*forbrug*, *forbruk*, *foerbrukning*, *kulutus*",
    but="load profile, last (changed|updated|reset|meter|period|hour|reading|value)",
)
"""The draw in an operator's file, the home's whole use in an inverter's."""
GENERATION = Words(
    "*erzeug*, *produ(k|c)t*, *ertrag*",
    "produc*, prod, *generat*, gen, yield*, metering tot wh out",
    "*opwek*, opgewekt*, *opbrengst*, geproduceerd*",
    "produi*, prodott*, produz*, generac*, generad*",
    "*produksjon*, *tuotanto*",
    but="*vertrag*, *uebertrag*, product (id|code|name)",
)
GRID = Words(
    "netz, netz(leistung|strom|austausch|anschluss*), *saldo*, grid, pgrid, net, netto",
    "*versorger, evu, site (now|power), netvermogen, utility, mains, reseau, rete, red, 16.(7|8).0",
)
"""Both directions, told apart by the sign."""
METER = Words("*meter*, *zaehler*, ct")
"""The grid, if the values have both signs."""
PLANT = Words(
    "pv*, *solar*, *photovolt*, *fotovolt*, *ertrag*, *wechselrichter*, wr, wr#*, balkonkraftwerk",
    "yield*, inverter*, inv#, eac*, *dtu, hoymiles, pac, pac#, ppv",
    "dc input, e ?(total|today|day)",
    "zon, *zonne*, omvormer*, solaire, onduleur, fv",
    but="*vertrag*, *uebertrag*",
)
HOME = Words(
    "*haus*, *home*, *house*, load, ^last, gesamtverbrauch, total consumption, casa, huis*"
)
HOUSE = Words("*haus*, *home*, *house*")

# Flows by route, such as "PV to grid"

TOWARDS = Words("to, an, zu, zum, zur, ins, naar, vers")
BATTERY = Words(
    "*akku*, *batter*, *bater*, bat, batt, pbat*, *speicher*, *(be|ent)ladung*, (ent|)laden",
    "ladezustand, (u|r|)soc, (dis|)charg*, storage, powerwall, accu, accu(im|ex)port, (ont|)laad*",
    but="*speicherheiz*, nachtspeicher*, (ohne|without) (akku|batter|speicher)*, *de charge, "
    "sonnenbatterie*, rct power storage, powerwall (load|site|solar|grid|home)",
)

# Columns that hold no flow of the home, with the reason that `inspect` gives

NO_FLOW = {
    "keine Wirkenergie": Words(
        "*blind*, *schein*, *spannung*, *stromstaerke*, *frequen*, leistungsfaktor, cos ?phi",
        "react*, reatt*, apparent, aprt, *voltage*, (avg|l#|ac|dc) current, current( l#| a|)$",
        "fund, power factor, pf, (k|)va(rh|r|h|), (u|i|v|f) ?(ac|dc|pv)(#|), *induct*",
        "*capaci*, ^(u|v|i) l#, (3|4|5|6|7|8).(8|9|29).#",
        but="kwh kvar(h|), i (ac|dc) (energy|power)",
    ),
    "Wetter": Words(
        "^wetter, *temperat*, temp, *strahlung*, irradia*, *radiation*, humidity, *feuchte*"
    ),
    "Geld": Words(
        "*kosten*, *betrag*, *verguetung*, *erloes*, *einnahme*, *ersparnis*",
        "cost, costs, *currency, compensation, revenue, savings, earning*, income, profit",
        "cout, costo, coste, importo, importe$",
    ),
    "nicht gemessen": Words(
        "*prognose*, *forecast*, estimated, expected, calculated, *theoret*, soll*, setpoint",
        "vor(jahr|monat|woche|tag)*, *vergleich*, previous, yesterday, gestern, seven days",
        "production (now|next*), *begrenz*, *limit*, *abregel*, curtail*, *verlust*, loss*",
    ),
    "Emissionen": Words("co2*, carbon, emission*, intensity, (k|)g (per |pro |je |)(k|m)wh"),
    "eine Dauer": Words(
        "*(betriebs|einspeise|lauf)(zeit|stunden), *dauer, duration, (run|up|)time( hours| h| s|)$"
    ),
    "ein Kennzeichen": Words("*indi(c|k)at(o|eu)r*, *kennzeichen, ^(has|is), enabled, score"),
    "eine Nummer": Words(
        "*nummer$, (nr|id|no|number)$, ean, ean code, mprn, prm, cups, pod, malo, serial*",
        "^(zaehlpunkt|tarif|tariff|tarief|messintervall|jahr|monat|kw #*|inv|error)$",
        "^(minute|index|woche|wochentag|year|month|week|weekday|pas|faktor|table|unnamed #*)$",
    ),
}
OTHER_USE = {
    "nur ein Teil des Verbrauchs": Words(
        "eigen(verbr|deck|nutz|bedarf)*, dire(k|c)t*, self*, *selbst*, *autark*, ideell*, *anteil*",
        "*quote*, autonomy, auto ?cons*, zelf*, eigen verbruik, *deckung*, backup, eps",
        "(*verbrauch|consumption|consumed|home *) (aus|from|von) (der |)(pv|solar)*",
        but="direkt(verm|einsp)*, direction*",
    ),
    "der Anteil einer Energiegemeinschaft": Words("g ?0(2|3)"),
    "ein einzelnes Gerät": Words(
        "*wallbox*, *waermepumpe*, heizstab*, ohmpilot, wattpilot, *waschmaschine*, *trockner*",
        "kuehlschrank, geschirrspueler, heizung, *boiler*, heat ?pump, vehicle, ev",
        "*charger*, fridge, dishwasher, washing, dryer, genset, warmtepomp, laadpaal",
    ),
    "kein Strom": Words(
        "gas, (erd|)gas(verbr|bezug|z)*, erdgas, gaz, *wasser*, *water*",
        "*waermemenge*, therm(al|isch*)",
    ),
}
SOCKET = Words("steckdose*, plug*, device")
"""It measures one appliance, unless the plant is plugged into it."""

# Parts of a flow, which are added where the file has no total

TARIFF = Words(
    "*(hoch|nieder|niedrig|neben|tag|nacht)tarif*, ht, nt, t(1|2|3), tarif(f|) ?(1|2|3|4)",
    "(1|2).(8|9|29).(1|2|3|4), (high|low|normal|day|night) tariff, (off ?|on ?|)peak",
    "normaal*, laag*, hoog*, dal, daltarief, tarief ?#, (afname|injectie) (dag|nacht)",
    "(offtake|injection|prelevement) (day|night|jour|nuit), heures (pleines|creuses)",
    "hp, hc, hchp, hchc",
    "(delivered|returned|electricity) (1|2), f(1|2|3), punta, llano, valle",
    but="hc all",
)
PHASE = Words(
    "l(1|2|3), (phase|fase) ?(1|2|3|a|b|c), (channel|mains|phs|ph) ?(a|b|c), wh (a|b|c)$",
    "power p(1|2|3), p(1|2|3)(consume|supply)*",
    "^(a|b|c) (total|import|export|act), (21|22|41|42|61|62|36|56|76).(7|8).0",
)
DEVICE = Words(
    "(pv|solar|wr|string|wechselrichter|inverter|inv|tracker|mppt|dach|anlage) ?(#|##)",
    "(pv|wr|string|wechselrichter|dach|anlage) ?(ost|west|sued|nord)",
    "east, west, ost, sued, pac#",
)
ASPECT = Words("input, output, active, ac, dc, current, aktuell*, lifetime, k*w(h|att|)")
"""What tells two sensors of one device apart."""
MODULES = Words("pv, input")
"""The generation itself, where an inverter's output includes the battery."""
DIRECT_CURRENT = Words("dc, pdc, pdc#, ppv*, epv*, string*, tracker*, mppt*")
TOTAL = Words("*gesamt*, total*, totaal, *summe*, sum, gemessen*, measured, *netz*, grid")
LIFETIME = Words("lifetime")
"""Such a counter may be in MWh."""
AGGREGATE = Words(
    "*durchschn*, average, tages*, monats*, jahres*, daily, monthly, yearly, heute, today",
    "taeglich*, monatlich*, day ?sum, (yield|e) ?day, etoday, (this|current) (month|year)",
)
EXTREME = Words(
    "min, max, (min|max)im(um|al*), *spitze*, piek*, peak (power|demand), peak * (k|)w$",
    but="#* min, (min|max) #*, (min|max) #*.#*",
)

# Energy communities

COMMUNITY = Words("eigendeckung*, *gemeinschaft*, ideell*, community")
REMAINDER = Words(
    "rest*, residual, *lieferant*, p(0|)1$, p 01, p01, gemeinschaftsueberschuss", but="power p1"
)
"""What is left of a measured flow once the community has taken its share."""
MEASURED = Words("gesamt*, total, gemessen*")
SHARE = Words("*gemeinschaft*, community, eg, eeg, beg")

# Kinds of values

POWER = Words(
    "*leistung*, *power*, pow, currently, ^p, pac, pac#, ppv",
    "*vermogen*, puissance, potenza, potencia, #*.7.0",
    but="p #*",
)
ENERGY = Words("*energ*, *menge*, *arbeit*, *ertrag*, yield*, work, volume, day ?sum")
COUNTER = Words(
    "*(zaehler|register)st(a|ae)nd*, zaehlerstnd, stand, counter, meter reading, *kumul*, cumul*",
    "index, meterstand*, lettura, lectura",
)
COUNTER_CODE = Words("(1|2).8.#")
MAYBE_COUNTER = Words(
    "(1|2).8.#, *total*, *gesamt*, *zaehler*, reading*, heute, today, daily, tages*, lifetime",
    "day ?sum",
)
PER_SLICE = Words("*verbrauch*, *menge*, differenz, delta, *interval*, vorschub")

# Columns that speak of other columns

STATUS = Words(
    "*status*, *qualit*, flag*, kommentar*, comment*, bemerkung*, hinweis*, *gueltig*, valid*",
    "statut, metodo*",
)
NO_VALUE = Words(
    "fehl(t|end*), missing, keine daten, kein *wert, ungueltig, invalid, nicht vorhanden",
    "geen gegevens",
)
SUBSTITUTE = Words("^ersatzwert*")
DIRECTION = Words(
    "*richtung*, direction*, obis*, *kennzahl*, regist(er|re|ro), messgroesse, typ, type, kanal",
    "richting, sens, grandeur metier, zaehlwerk",
)
ENTITY = Words("entity*, statistic id, sensor, ^field$, ^topic$")
"""Heads a column that names a sensor in each row."""
VALUE = Words("state, value, wert")
SERIES_KEY = Words("sequen*, zaehlpunkt*, zaehlernummer, *lokation*, meter, id, kanal, channel")
NAME = Words(
    "*name*, kunde*, adresse*, anlage*, *tarif*, produkt*, vertrag*, *gemeinschaft*, *betreiber*",
    "omschrijving, description",
)
UNIT = Words("*einheit, unit, uom, currency, eenheid, unite, unita, unidad")
MEASUREMENT = Words("^measurement$, ^name$, u$, *unit$")
"""These may head units too. Home Assistant files a sensor in InfluxDB under its unit."""
SUMMARY = Words(
    "*summe*, *gesamt*, total*, totaal, sum, *mittel*, durchschnitt*, average, mean, avg, min, max",
    "m(in|ax)imum, *ergebnis",
)
DOWNLOAD = Words("*(ex|im)port*, supply", but="(grid|energy) (ex|im)port*")
"""In a title these tell how the file was made, not where energy flows."""

# Time

TIME = Words(
    "*zeit*, *datum*, date*, *time*, *stamp*, mtu, unix*, epoch*, *period(e|), *interval(l|)",
    "von, bis, from, to, ab, start, starts, begin(n|), end(e|), tag, day, stunde, hour, utc, ts",
    "last (changed|updated), *tijd*, van, tot, uur, heure, horodat*, debut, fin, data, ora",
    "giorno, fecha, hora",
    but="zeitzone, time ?zone",
)
START = Words("von, from, ab, start*, *begin(n|), beginn*, *anfang*, van, debut, inizio, inicio")
END = Words(
    "bis, to, until, ends, ending, *ende, end, end(zeit|dat|time|uhr)*, tot, eind*, fin, fine"
)
READING_MOMENT = Words("messzeitpunkt, ablesezeit(punkt|)")
HOURLY_STATISTICS = Words("last changed")
"""Home Assistant stamps a past hour's reading with the start of that hour."""
DAY_FIRST = Words(
    "(d|dd|tt) m(m|) (yy|jj)*, mtu",
    "van, *tijd*, uur, heure, horodat*, debut, giorno, ora, fecha, hora",
)
MONTH_FIRST = Words("m(m|) (d|dd|tt) (yy|jj)*")
ABOUT_ZONE = Words("zeitzone, time ?zone, (zeit*|time|times|timestamp|timestamps) in")
LOCAL_TIME = Words("ce(s|)t, me(s|)z, berlin, wien, vienna, zu(e|)rich, lo(k|c)al*")
TIME_PARTS = {
    "year": Words("jahr, year, jaar, annee, anno, ano"),
    "month": Words("monat, month, maand, mois, mese, mes"),
    "day": Words("tag, day, dag, jour, giorno, dia"),
    "hour": Words("(stunde|stunden|std|hour|hours|uur|heure|ora|hora)( von| from| van| desde|)"),
    "minute": Words("minute, min"),
    "quarter": Words("viertelstunde, quarter( hour|), kwartier"),
    "date": Words("datum, date, tag, data, fecha"),
    "period": Words(
        "monat, month, maand, mois, mese, mes, zeit(raum|), datum, date, period(e|), time"
    ),
    "time": Words("(uhr|)zeit( von| bis|), time, von, bis"),
}
"""Headers under which plain numbers are dates or times."""

# Prices

PRICE = Words(
    "*preis*, *price*, *prijs*, prix, prezz*, precio*, day ?ahead, *au(c|k)tion*, epex*",
    "spot, spotm*, *pris, hinta, pun, pvpc, belpex",
    "tariff (usage|return|grid|feed in)",
    "^4169 de",  # SMARD's number for the prices of DE-LU
)
PER_ENERGY = Words("(per|pro|je|price|*preis) (k|m)wh")
DAY_AHEAD = Words("day ?ahead, *au(c|k)tion*")
AUCTION = Words(
    "day ?ahead, *au(c|k)tion*, boerse*, *spot*, epex*, *market*, *markt*, grosshandel*"
)
SIDE_MARKET = Words(
    "intraday, referenz*, reference, anrainer*, neighbo*, id(a|c|1|3)*, volum*, *einspeis*, feed*"
)
NEIGHBOURS = Words("anrainer*, neighbo*")
LATER_AUCTION = Words("sequen(z|ce) (2|3|4|5|6|7|8|9)")
FOREIGN_CURRENCY = Words("chf, dkk, sek, nok, pln, czk, huf, gbp, usd")
OTHER_EXCHANGE = Words("exaa")
EURO = Words("eur, euro")
GROSS = Words("*brutto*, gross, inkl*, incl*, endpreis*, total, (with|mit) (vat|tax*|mwst|ust)")
AREA = Words("area, *zone*, *gebiet*, region, land, country")
ZONES = {
    "DE-AT-LU": Words("de at lu"),
    "DE-LU": Words("de lu, deutschland, germany, ger, ^de, de$"),
    "AT": Words("oesterreich, austria, ^at, at$, bzn at"),
    "CH": Words("schweiz, switzerland, ch"),
    "BE": Words("belgi*, be"),
    "DK1": Words("(daenemark|denmark|dk) ?1"),
    "DK2": Words("(daenemark|denmark|dk) ?2"),
    "FR": Words("frankreich, france, fr"),
    "NL": Words("niederlande, netherlands, nl"),
    "NO2": Words("(norwegen|norway|no) ?2"),
    "PL": Words("polen, poland, pl"),
    "SE4": Words("(schweden|sweden|se) ?4"),
    "CZ": Words("tschechien, czech, cz"),
    "IT-NORTH": Words("(italien|italy|it) nor*, northern italy"),
    "SI": Words("slowenien, slovenia, si"),
    "HU": Words("ungarn, hungary, hu"),
}

# Who wrote a file, by any of its titles and headers

OPERATORS = {
    "AT": Words(
        "wiener netze, netz (noe|ooe|burgenland), (linz|salzburg|kaernten) ?netz, tinetz",
        "energienetze steiermark, vorarlberg*, messzeitpunkt, ablesezeit(punkt|raum), lastgaenge",
        "restnetzbezug, restverbrauch, eigendeckung, energiemenge in kwh ersatzwert",
        "(g|p) 0(1|2|3)",
    ),
    "CH": Words("bkw netz, ckw, ekz, ewz, aew, iwb, groupe e, romande energie"),
    "BE": Words("fluvius, afname (dag|nacht)"),
}
DECLARATION = Words("*richtung*, direction")
"""Grid operators state the direction of a metering point."""
INVERTER_LOG = Words(
    "sunny*, tool (web ui|se|sunny*), stp*, sb ?#*, kwp, mppt*, string*, tracker*, (p|u|i|)dc*",
    "*wechselrichter*, inverter*, *ertrag*, yield*, pv*, solar*, photovolt*, lifetime",
    but="*vertrag*, *uebertrag*",
)
"""In such a file, an unnamed column that follows the sun is the generation."""
POWER_STATIONS = Words("nuclear, *coal, lignite, kern(energie|kraft), *kohle")
"""Beside these, a load without a unit is a country's."""

LOGS_IN_WATTS = Words("solarproduktion, ladezustand, state of charge, soc")
"""These portals write mean powers in W and do not say so."""

ALIASES = {
    "startsAt": {"energy": "Börsenpreis ({currency}/kWh)", "total": "Bruttopreis ({currency}/kWh)"},
    "cbat": {"gridCharge": "Netzbezug (W)", "cbat": "Ladezustand (%)"},
    "psupply": {"pconsumecounter": "1.8.0 (kWh)", "psupplycounter": "2.8.0 (kWh)"},
}
"""By a header that only they have: what those of Tibber, AlphaESS and SMA's meter mean."""
