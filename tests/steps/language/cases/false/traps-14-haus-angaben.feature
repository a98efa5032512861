# language: de
# Model-written.
Funktionalität: Angaben zum Haus

  Szenario: Anfangsstand als Bruchteil
    Angenommen um 19 Uhr verbrauchen wir 4 kWh
    Und eine Batterie mit 4 kWh
    # „leer“ statt voll: Sie enthält 1 kWh, der Netzbezug ist 3 kWh.
    Und die Batterie ist anfangs zu 75 % leer
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Zwei Abendstunden
    Angenommen mittags werden 6 kWh eingespeist
    # „jeweils“: zusammen 6 kWh, der Netzbezug ist 1 kWh.
    Und um 19 Uhr und um 20 Uhr verbrauchen wir jeweils 3 kWh
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Speicher aus Modulen
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 7 kWh verbraucht
    # „drei“: 6 kWh Kapazität, der Netzbezug ist 1 kWh.
    Und ein Speicher aus drei Modulen zu 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Gebremste Abgabe
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „entlädt“ statt lädt: Das Laden ist unbegrenzt, die Einspeisung ist 1 kWh.
    Und die Batterie entlädt mit höchstens 2 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 4 kWh

  Szenario: Platz nach oben
    Angenommen mittags werden 12 kWh eingespeist
    Und eine Batterie mit 10 kWh
    # „frei“: Sie lädt 8 kWh, die Einspeisung ist 4 kWh.
    Und 20 % der Kapazität bleiben immer frei
    Wenn die Prognose berechnet wird
    Dann ist die Batterie am Ende voll

  Szenario: Abend im Verhältnis zum Mittag
    Angenommen mittags werden 6 kWh eingespeist
    # „halb“: 3 kWh Verbrauch, die Entnahme ist 3 kWh.
    Und abends wird halb so viel verbraucht
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 6 kWh

  Szenario: Vergütung mit Abstand zum Strompreis
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „darunter“: 20 ct/kWh Vergütung, die Ersparnis ist 0,40 €.
    Und der Einspeisetarif liegt 10 ct/kWh darunter
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,80 €

  Szenario: Verbrauch in der Frühe
    Angenommen am 01.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „früh“: Um 7 Uhr ist die Batterie leer, der Netzbezug ist 4 kWh.
    Und am 01.06.2025 um 7 Uhr früh werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Verbrauch an einem anderen Tag
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „Vortag“: Der Verbrauch kommt vor der Ladung, die Entnahme ist 0 kWh.
    Und am Vortag werden um 19 Uhr 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Kleine Einheit im Tabellenkopf
    # „(Wh)“ beim Verbrauch: Die Entnahme ist 0,004 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (Wh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0              | 6                 |
      | 01.06.2025 19:00 | 4              | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Leistungen in Viertelstunden
    # „(kW)“: 4 kW über eine Viertelstunde, die Entnahme ist 1 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 0              | 8                |
      | 01.06.2025 12:15 | 4              | 0                |
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Aufsummierte Tabelle
    # „kumulierte“: Verbraucht werden 2 und 1 kWh, die Entnahme ist 3 kWh.
    Angenommen es gibt folgende kumulierte Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 01.06.2025 18:00 | 0               |
      | 01.06.2025 19:00 | 2               |
      | 01.06.2025 20:00 | 3               |
    Und eine Batterie mit 10 kWh
    Und die Batterie ist anfangs voll
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 5 kWh

  Szenario: Kapazität wächst
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    # „um“ statt auf: 7 kWh Kapazität, der Netzbezug ist 3 kWh.
    Und ich die Kapazität um 5 kWh erhöhe
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Kapazität schrumpft
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    Und eine Batterie mit 8 kWh
    Wenn die Prognose berechnet wird
    # „auf“ statt um: 2 kWh Kapazität, die Entnahme ist 2 kWh.
    Und ich die Kapazität auf ein Viertel verringere
    Dann beträgt die Entnahme 6 kWh

  Szenario: Noch ein Speicher
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    # „weitere“: zusammen 7 kWh, der Netzbezug ist 3 kWh.
    Und ich eine weitere Batterie mit 4 kWh einbaue
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Kurzer Verbrauch
    Angenommen mittags werden 6 kWh eingespeist
    # „halbe“: 2 kWh Verbrauch, die Entnahme ist 2 kWh.
    Und ab 19 Uhr verbrauchen wir eine halbe Stunde lang 4 kW
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Nicht ganz gefüllt
    Angenommen um 19 Uhr verbrauchen wir 5 kWh
    Und eine Batterie mit 5 kWh
    # „fehlt“: Sie enthält 4 kWh, der Netzbezug ist 1 kWh.
    Und anfangs fehlt der Batterie 1 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Wirkungsgrad beider Wege
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    # „je Richtung“: insgesamt 81 %, die Entnahme ist 8,1 kWh.
    Und eine Batterie mit 20 kWh und 90 % Wirkungsgrad je Richtung
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 9 kWh

  Szenario: Einspeisegrenze als Teil der Anlagenleistung
    Angenommen mittags werden 12 kWh eingespeist
    Und eine Batterie mit 2 kWh
    # „60 % von“: Die Grenze ist 6 kW, die Einspeisung 6 kWh.
    Und die Einspeisung ist auf 60 % von 10 kW begrenzt
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 10 kWh

  Szenario: Alter und neuer Strompreis
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „statt“ steht vor dem alten Preis: Es gelten 40 ct/kWh, die Ersparnis ist 1,20 €.
    Und der Strom kostet statt 30 ct/kWh 40 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,80 €
