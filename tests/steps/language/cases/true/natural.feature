# language: de
# Model-written.
Funktionalität: Wahre Szenarien in eigenen Worten

  Szenario: Abendverbrauch aus der Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 5               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Wenn ich die Prognose berechne
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Kleine Batterie
    Gegeben sei eine 3-kWh-Batterie
    Und es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Wenn die Prognose berechnet wird
    Dann sollte der Netzbezug 3 kWh betragen

  Szenario: Der Haushalt spart
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisevergütung beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Mit Punkt am Satzende
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und die Batterie hat eine Kapazität von 5 kWh.
    Wenn die Prognose berechnet wird.
    Dann beträgt die Einspeisung 1 kWh.
    Und die Restladung beträgt 1 kWh.

  Szenario: Speicher statt Batterie
    Angenommen folgende Messwerte liegen vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 20:00 | 2               | 0                 |
    Und ein Speicher mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann werden 5 kWh in den Speicher geladen
    Und es werden 2 kWh ins Netz eingespeist

  Szenario: Akku ist voll
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 3                 |
      | 01.06.2025 12:00 | 0               | 3                 |
    Und der Akku fasst 4 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Akku am Ende voll
    Und die Einspeisung beträgt 2 kWh

  Szenario: Zwei Angaben in einem Satz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 13:00 | 4               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität und 2 kW Leistung
    Und der Strompreis beträgt 30 ct/kWh und der Einspeisetarif 10 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,40 €

  Szenario: Einstellungen als Tabelle
    Angenommen eine Batterie mit folgenden Eigenschaften:
      | Kapazität | 10 kWh |
      | Leistung  | 3 kW   |
    Und es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 13:00 | 5               | 0                 |
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Messwerte im Fließtext
    Angenommen der Haushalt speist am 01.06.2025 um 12:00 Uhr 6 kWh ein
    Und der Haushalt verbraucht am 01.06.2025 um 19:00 Uhr 4 kWh
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Jänner und Feber
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.01.2025 12:00 | 0               | 2                 |
      | 15.01.2025 18:00 | 3               | 0                 |
      | 15.02.2025 12:00 | 0               | 4                 |
      | 15.02.2025 18:00 | 3               | 0                 |
    Und ein Stromspeicher mit 5 kWh
    Und der Arbeitspreis beträgt 25 Cent pro kWh
    Und der Einspeisetarif beträgt 5 Cent pro kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis im Jänner 0,40 Euro
    Und im Feber beträgt die Ersparnis 0,60 Euro

  Szenario: Ladeverluste
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 5                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und der Ladewirkungsgrad liegt bei 90 %
    Wenn die Prognose berechnet wird
    Dann liegt der Netzbezug bei 1,5 kWh
    Und es gehen 0,5 kWh verloren

  Szenario: Gesamtwirkungsgrad
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 10                |
      | 01.06.2025 19:00 | 10              | 0                 |
    Und eine Batterie mit 20 kWh Kapazität
    Und die Batterie hat einen Gesamtwirkungsgrad von 81 %
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 8,1 kWh
    Und die Verluste betragen 1,9 kWh

  Szenario: Ladeleistung begrenzt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 13:00 | 0               | 1                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und die maximale Ladeleistung beträgt 2,5 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieladung 3,5 kWh
    Und die Einspeisung beträgt 3,5 kWh

  Szenario: Entladeleistung begrenzt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 18:00 | 5               | 0                 |
      | 01.06.2025 19:00 | 1               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und die Batterie ist zu Beginn voll geladen
    Und die Batterie kann mit höchstens 3 kW entladen werden
    Wenn die Prognose berechnet wird
    Dann werden 2 kWh aus dem Netz bezogen

  Szenario: Halb voll am Anfang
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und die Batterie ist anfangs zu 50 % geladen
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh
    Und die Batterie ist danach leer

  Szenario: Notstromreserve
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 19:00 | 10              | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und der Anfangsladestand beträgt 100 %
    Und die Batterie darf nicht unter 20 % entladen werden
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieentnahme 8 kWh
    Und in der Batterie verbleiben 2 kWh

  Szenario: Energiegemeinschaft
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Und der Gemeinschaftstarif beträgt 12 ct/kWh
    Und der Gemeinschaftsanteil beträgt 50 %
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,80 €

  Szenario: Energiegemeinschaft in eigenen Worten
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und ich zahle 30 ct/kWh für Strom
    Und ich bekomme 8 ct/kWh für die Einspeisung
    Und 25 % der Einspeisung gehen an die Energiegemeinschaft
    Und die Energiegemeinschaft zahlt 12 ct/kWh
    Wenn ich die Prognose starte
    Dann spare ich 0,84 €

  Szenario: Ladestand nach dem Mittag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 3                 |
      | 01.06.2025 13:00 | 1               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Ladestand am 01.06.2025 um 12:00 Uhr 3 kWh
    Und der Ladestand am 01.06.2025 um 13:00 Uhr beträgt 2 kWh

  Szenario: Ladezustand in Prozent
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 13:00 | 2               | 0                 |
    Und eine Batterie mit einer Kapazität von 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Ladezustand am Ende 40 %

  Szenario: Kein Überschuss, keine Ersparnis
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 18:00 | 2               | 0                 |
      | 01.06.2025 19:00 | 3               | 0                 |
    Und wir haben eine Batterie mit 5 kWh
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn wir die Prognose berechnen
    Dann gibt es keine Ersparnis
    Und der Netzbezug bleibt bei 5 kWh

  Szenario: Kein Netzbezug mehr
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und der Kunde hat einen Batteriespeicher mit 8 kWh
    Wenn die Prognose erstellt wird
    Dann wird kein Strom aus dem Netz bezogen
    Und es wird nichts eingespeist

  Szenario: Der Netzbezug sinkt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 3                 |
      | 01.06.2025 19:00 | 5               | 0                 |
    Und die Batteriekapazität beträgt 6 kWh
    Wenn die Prognose berechnet wird
    Dann sinkt der Netzbezug um 3 kWh
    Und die Einspeisung sinkt auf 0 kWh

  Szenario: Vollzyklen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 5                 |
      | 01.06.2025 19:00 | 5               | 0                 |
      | 02.06.2025 12:00 | 0               | 5                 |
      | 02.06.2025 19:00 | 5               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann hat die Batterie 2 Vollzyklen durchlaufen

  Szenario: Größere Batterie spart mehr
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 10                |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 10 kWh erhöhe
    Und die Prognose erneut berechnet wird
    Dann ist die Ersparnis höher als vorher

  Szenario: Viertelstundenwerte
    Angenommen der Smart Meter liefert folgende Viertelstundenwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 2                 |
      | 01.06.2025 12:15 | 0               | 2                 |
      | 01.06.2025 12:30 | 3               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und die Leistung ist auf 4 kW begrenzt
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Ergebnis als Tabelle
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann erhalte ich folgendes Ergebnis:
      | Netzbezug   | 0 kWh |
      | Einspeisung | 1 kWh |
      | Restladung  | 1 kWh |

  Szenario: Monatsübersicht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.06.2025 12:00 | 0               | 4                 |
      | 10.06.2025 19:00 | 4               | 0                 |
      | 10.07.2025 12:00 | 0               | 2                 |
      | 10.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 0,30 €/kWh
    Und der Einspeisetarif beträgt 0,10 €/kWh
    Wenn die Prognose für 2025 berechnet wird
    Dann ergeben sich folgende Monatswerte:
      | Monat | Ersparnis (€) |
      | Juni  | 0,80          |
      | Juli  | 0,40          |
    Und die Jahresersparnis beträgt 1,20 €

  Szenario: Über den Monatswechsel
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 5                 |
      | 01.07.2025 06:00 | 3               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann werden im Juni 5 kWh gespeichert
    Und im Juli werden 3 kWh aus der Batterie entnommen

  Szenario: Standby
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 01:00 | 1               | 0                 |
      | 01.06.2025 02:00 | 1               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und die Batterie verbraucht im Standby 10 W
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2,02 kWh

  Szenario: Negative Kapazität
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
    Und eine Batterie mit -5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann erscheint eine Fehlermeldung

  Szenario: Ohne Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und der Haushalt hat keine Batterie
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh
    Und die Einspeisung beträgt 6 kWh

  Szenario: Mit Komma und dass
    Angenommen, es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und die Batterie ist 5 kWh groß
    Wenn die Prognose berechnet wird,
    Dann ist der Netzbezug 0 kWh

  Szenario: Ungefähre Ersparnis
    Gegeben sind folgende Zählerwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und ein Heimspeicher mit 7,5 kWh nutzbarer Kapazität
    Und ein Strompreis von 32,5 ct/kWh
    Und ein Einspeisetarif von 7,9 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis ungefähr 1,72 €
    Und die Ersparnis ist größer als 1 €

  Szenario: Zwei Ergebnisse in einem Satz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Simulation durchgeführt wird
    Dann beträgt der Netzbezug 1 kWh und die Einspeisung 3 kWh

  Szenario: Eigene Spaltennamen
    Angenommen es gibt folgende Messpunkte:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Überschuss (kWh) |
      | 01.06.2025 | 12:00   | 0               | 6                |
      | 01.06.2025 | 19:00   | 4               | 0                |
    Und eine Batterie mit 3 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann muss der Netzbezug 1 kWh betragen

  Szenario: Mittags Überschuss, abends Bedarf
    Angenommen die PV-Anlage liefert mittags einen Überschuss von 6 kWh
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann deckt die Batterie den gesamten Verbrauch

  Szenario: Einspeisen lohnt mehr
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 5                 |
      | 01.06.2025 19:00 | 5               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Bezugspreis liegt bei 20 ct/kWh
    Und die Einspeisung wird mit 25 ct/kWh vergütet
    Wenn die Ersparnis berechnet wird
    Dann ist die Ersparnis negativ

  Szenario: Autarkie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 | 8               |
      | 01.06.2025 19:00 | 8               | 0                 | 0               |
    Und eine Batterie mit 4 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Autarkiegrad 60 %
    Und die Eigenverbrauchsquote beträgt 75 %

  Szenario: Genau nach Anleitung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 13:00 | 4               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und die Leistung beträgt 5 kW
    Und der niedrigste Ladestand beträgt 10 %
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieladung 5 kWh
    Und der Netzbezug beträgt höchstens 0,5 kWh
    Aber die Einspeisung beträgt mindestens 1 kWh

  Szenario: Fixtarif
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 10                   |
      | 01.06.2025 13:00 | 20                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Haushalt hat einen Fixtarif von 30 ct/kWh
    Und es gibt keine Batterie
    Wenn die Stromkosten berechnet werden
    Dann betragen die Stromkosten 0,60 €

  Szenario: Dynamischer Tarif mit Aufschlag
    Angenommen die Spotpreise sind:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 10                   |
      | 01.06.2025 13:00 | 20                   |
    Und eine Dauerlast von 2 kW
    Und der Kunde hat einen dynamischen Tarif ohne Batterie
    Und der Aufschlag beträgt 5 ct/kWh
    Wenn ich die Kosten berechne
    Dann zahlt der Kunde 0,80 €

  Szenario: Umsatzsteuer
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 10                   |
      | 01.06.2025 13:00 | 30                   |
    Und eine Dauerlast von 1 kW
    Und der Tarifmodus ist "dynamisch ohne Batterie"
    Und der Preisaufschlag beträgt 10 ct/kWh
    Und die Umsatzsteuer beträgt 20 %
    Wenn die Kosten berechnet werden
    Dann betragen die Kosten 0,72 €

  Szenario: Dynamisch ist günstiger
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 2                    |
      | 01.06.2025 13:00 | 4                    |
    Und eine Grundlast von 1 kW
    Und eine Batterie mit 1 kWh Kapazität
    Und der Festpreis beträgt 30 ct/kWh
    Und der Preisaufschlag beträgt 15 ct/kWh
    Wenn ich die Tarife vergleiche
    Dann ist der dynamische Tarif günstiger als der Festpreis

  Szenario: Netzladen lohnt nicht
    Angenommen der Börsenpreis beträgt am 01.06.2025 durchgehend 10 ct/kWh
    Und eine Dauerlast von 1 kW
    Und eine Batterie mit 2 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Preisaufschlag beträgt 15 ct/kWh
    Wenn die Tarife verglichen werden
    Dann lohnt sich das Laden aus dem Netz nicht

  Szenario: Nachtstrom
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 21:00 | 2               | 0                 |
      | 01.06.2025 22:00 | 3               | 0                 |
    Und der Strom kostet tagsüber 30 ct/kWh und nachts 20 ct/kWh
    Und der Nachttarif gilt von 22 bis 6 Uhr
    Und es gibt keine Batterie
    Wenn die Kosten berechnet werden
    Dann belaufen sich die Kosten auf 1,20 €

  Szenario: Grundgebühr
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 10                   |
      | 01.06.2025 13:00 | 10                   |
    Und eine Dauerlast von 1 kW
    Und der Tarifmodus "fest ohne Batterie"
    Und der Strompreis beträgt 30 ct/kWh
    Und die monatliche Grundgebühr beträgt 7,20 €
    Wenn die Kosten berechnet werden
    Dann betragen die Gesamtkosten 0,62 €

  Szenario: Billig laden
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 02:00 | 5                    |
      | 01.06.2025 03:00 | 25                   |
    Und eine Dauerlast von 1 kW
    Und eine Batterie mit 1 kWh Kapazität
    Und der Preisaufschlag beträgt 10 ct/kWh
    Und der Tarif ist dynamisch
    Und die Batterie lädt zum günstigsten Preis aus dem Netz
    Wenn die Kosten berechnet werden
    Dann wird 1 kWh aus dem Netz in die Batterie geladen
    Und die Kosten betragen 0,30 €

  Szenario: Amortisation
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann hat sich der Speicher nach 10 Jahren amortisiert

  Szenario: Kapitalwert
    Angenommen eine Investition von 1.000 €
    Und der jährliche Rückfluss beträgt 600 €
    Und die Laufzeit beträgt 2 Jahre
    Und der Zinssatz beträgt 10 %
    Wenn der Kapitalwert berechnet wird
    Dann beträgt der Kapitalwert 41,32 €
    Und die Investition lohnt sich

  Szenario: Zu teuer für eine Empfehlung
    Angenommen das synthetische Beispieljahr
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 kWh und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn ich eine Größenempfehlung anfordere
    Dann wird vom Kauf abgeraten

  Szenario: Geschenkt nimmt man die große
    Angenommen das synthetische Beispieljahr
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Und es werden die Größen 2 und 4 kWh verglichen
    Und die Anschaffung kostet 100 € plus 10 € je kWh
    Wenn die optimale Speichergröße ermittelt wird
    Dann wird ein Speicher mit 4 kWh empfohlen

  Szenario: Arbitrage
    Angenommen es gibt folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis (€/MWh) |
      | 01.06.2025 12:00 | 20            |
      | 01.06.2025 13:00 | 100           |
    Und ein Großspeicher mit 10 MWh und 10 MW
    Und der Speicher arbeitet verlustfrei
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient der Speicher 640 €

  Szenario: Flache Preise
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 5                    |
      | 01.06.2025 14:00 | 5                    |
    Und eine Batterie mit 10 MWh Kapazität
    Wenn der Handel simuliert wird
    Dann findet kein Handel statt
    Und der Gewinn beträgt 0 €

  Szenario: Handelsgebühr
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 2                    |
      | 01.06.2025 13:00 | 10                   |
    Und eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und der Wirkungsgrad beträgt 100 %
    Und die Handelsgebühr beträgt 5 €/MWh
    Wenn der Handel mit der optimalen Strategie berechnet wird
    Dann betragen die Gebühren 80 €
    Und der Erlös beträgt 800 €
    Und es bleibt ein Gewinn von 560 €

  Szenario: Kaufen und verkaufen
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 1                    |
      | 01.06.2025 13:00 | 9                    |
    Und eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie hat keine Verluste
    Wenn ich den optimalen Fahrplan berechne
    Dann kauft die Batterie um 12:00 Uhr 8 MWh
    Und sie verkauft um 13:00 Uhr 8 MWh

  Szenario: Speicherbedarf
    Angenommen Last und Erzeugung verlaufen wie folgt:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 30             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicherbedarf ermittelt wird
    Dann wird ein Speicher von 10 MWh benötigt

  Szenario: Anteil der Erneuerbaren
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | PV (MW) |
      | 01.06.2025 12:00 | 10        | 15      |
      | 01.06.2025 13:00 | 10        | 0       |
    Wenn ich den Speicher auslege
    Dann beträgt die Speicherkapazität 5 MWh
    Und der Anteil erneuerbarer Energien liegt bei 75 %

  Szenario: Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 12 kW
    Und die Vorlauftemperatur beträgt 35 °C
    Und eine Wärmepumpe mit 12 kW und einem COP von 4
    Wenn die Anlage simuliert wird
    Dann verbraucht die Wärmepumpe 30 kWh Strom

  Szenario: BHKW und Spitzenlastkessel
    Angenommen eine konstante Wärmelast von 200 kW
    Und ein BHKW mit 150 kW thermischer Leistung
    Und ein Gaskessel für die Spitzenlast
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt das BHKW 75 % des Wärmebedarfs
    Und der Anteil des Gaskessels beträgt 25 %

  Szenario: Ein Viertel geht an die Gemeinschaft
    Angenommen es sind folgende Messpunkte vorhanden:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 03.05.2024 12:00 | 1               | 8                 |
      | 03.05.2024 12:15 | 4               | 0                 |
    Und die Batteriekapazität beträgt 6 kWh
    Und der Strompreis beträgt 0,32 €/kWh
    Und der Einspeisetarif Netz beträgt 0,06 €/kWh
    Und der Tarif der Energiegemeinschaft beträgt 0,14 €/kWh
    Und die Lieferung an die Gemeinschaft beträgt 25 %
    Wenn die Prognose für das Jahr 2024 berechnet wird
    Dann beträgt der Gesamt-Netzbezug 1 kWh
    Und die Gesamteinspeisung beträgt 2 kWh
    Und aus der Batterie werden 4 kWh bezogen
    Und die verbleibende Batterieenergie beträgt 2 kWh
    Und das gesparte Geld beträgt 0,96 €

  Szenario: Angaben im Wenn und Ergebnisse als Liste
    Angenommen es sind folgende Messpunkte vorhanden:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 03.05.2024 12:00 | 1               | 8                 |
      | 03.05.2024 12:15 | 4               | 0                 |
    Wenn die Prognose mit Batteriekapazität 3 kWh, Strompreis 0,32 €/kWh und Einspeisetarif Netz 0,06 €/kWh berechnet wird
    Dann ergibt das folgendes Ergebnis:
      | Gesamt-Netzbezug (kWh)          | 2    |
      | Aus der Batterie bezogen (kWh)  | 3    |
      | Gespartes Geld pro Jahr (€)     | 0,78 |

  Szenario: Gleichstand am günstigsten
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 2                    |
      | 01.06.2025 13:00 | 40                   |
    Und eine Dauerlast von 1 kW
    Und eine Batterie mit 1 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Preisaufschlag beträgt 15 ct/kWh
    Wenn die Tarife verglichen werden
    Dann betragen die Kosten im Modus 110 0,34 €
    Und die Kosten im Modus 100 betragen 0,34 €
    Und der Modus 110 ist am günstigsten

  Szenario: Der Überschuss vom Mittag deckt den Abend
    Von 6 kWh Überschuss passen 5 kWh in die Batterie. Abends liefert sie 4 kWh.
    Jede davon spart 30 ct und kostet 8 ct Einspeisevergütung.

    Angenommen es gibt folgende Messpunkte:
Zeitpunkt	Verbrauch (kWh)	Einspeisung (kWh)
01.06.2025 12:00	0	6
01.06.2025 19:00	4	0
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh
    Und die Restladung beträgt 1 kWh
    Und die Ersparnis beträgt 0,88 €

  Szenario: Tageswert
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug am 01.06.2025 1 kWh
