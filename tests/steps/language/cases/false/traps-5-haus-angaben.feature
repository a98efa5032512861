# language: de
# Model-written.
Funktionalität: Angaben zum Haus

  Szenario: Speicher aus Modulen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    # „dreimal“: 3 kWh Kapazität, der Netzbezug beträgt 1 kWh
    Und eine Batterie mit dreimal 1 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Anfangs teilweise entleert
    Angenommen abends werden 4 kWh verbraucht
    Und eine Batterie mit 10 kWh
    # „entladen“ statt „geladen“: anfangs 8 kWh, der Netzbezug beträgt 0 kWh
    Und die Batterie ist anfangs zu 20 % entladen
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Abstand zur vollen Ladung
    Angenommen abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „fehlen“: anfangs 3 kWh, der Netzbezug beträgt 1 kWh
    Und in der Batterie fehlen anfangs 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Vergütung am Strompreis bemessen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „unter dem Strompreis“: Tarif 22 ct/kWh, die Ersparnis beträgt 0,32 €
    Und der Einspeisetarif liegt 8 ct/kWh unter dem Strompreis
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Leistung in Worten
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    # „zweieinhalb“ statt „zwei“: der Netzbezug beträgt 1,5 kWh
    Und die Leistung beträgt zweieinhalb kW
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Oben bleibt Platz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    # „obersten“: höchster Ladestand 80 %, um 12 Uhr sind 4 kWh im Speicher
    Und die obersten 20 % der Kapazität bleiben als Reserve ungenutzt
    Wenn die Prognose berechnet wird
    Dann beträgt der Ladestand um 12:00 Uhr 5 kWh

  Szenario: Zwei Abendstunden
    Angenommen mittags werden 6 kWh eingespeist
    # „zusammen“: 4 kWh und nicht 8 kWh, der Netzbezug beträgt 0 kWh
    Und um 19 Uhr und um 20 Uhr werden zusammen 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Uhrzeit mit Tageszeit
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „abends“: 19 Uhr, der Netzbezug beträgt 0 kWh
    Und um 7 Uhr abends verbrauchen wir 4 kWh
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Verbrauch an einem anderen Tag
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „tags zuvor“: die Batterie ist noch leer, der Netzbezug beträgt 4 kWh
    Und tags zuvor werden um 19 Uhr 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Später am Abend
    Angenommen mittags werden 6 kWh eingespeist
    Und um 19 Uhr verbrauchen wir 4 kWh
    # „mehr“: um 20 Uhr 6 kWh, der Netzbezug beträgt 5 kWh
    Und um 20 Uhr verbrauchen wir 2 kWh mehr
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Anbau am Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 2 kWh
    # „weitere“: zusammen 3 kWh, der Netzbezug beträgt 1 kWh
    Und eine weitere Batterie mit 1 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Grenze in einer Richtung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 10 kWh
    # „beim Entladen“: das Laden ist unbegrenzt, eingespeist werden 0 kWh
    Und die Leistung ist nur beim Entladen auf 2 kW begrenzt
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 4 kWh

  Szenario: Einspeisen gegen Entgelt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „zahle“ statt „bekomme“: Tarif −8 ct/kWh, die Ersparnis beträgt 1,52 €
    Und ich zahle für die Einspeisung 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,88 €

  Szenario: Preis für eine größere Menge
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    # „je 10 kWh“: 10 ct/kWh, die Ersparnis beträgt 0,08 €
    Und der Strom kostet 1 € je 10 kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 3,68 €

  Szenario: Leistungswerte im Viertelstundentakt
    # „kW“ im Kopf: 8 kW über 15 Minuten sind 2 kWh, geladen werden 2 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 0              | 8                |
      | 01.06.2025 12:15 | 4              | 0                |
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann lädt die Batterie 8 kWh

  Szenario: Fortlaufend gezählt
    # „aufsummiert“: verbraucht werden 2 kWh und dann 1 kWh, der Netzbezug beträgt 3 kWh
    Angenommen es gibt folgende fortlaufend aufsummierte Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 18:00 | 0               | 0                 |
      | 01.06.2025 19:00 | 2               | 0                 |
      | 01.06.2025 20:00 | 3               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Zwei Wohnungen an einem Speicher
    # „jede der beiden“: 12 kWh Überschuss und 8 kWh Verbrauch, der Netzbezug beträgt 3 kWh
    Angenommen für jede der beiden Wohnungen des Hauses gibt es folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Halbe Stunde in Worten
    Angenommen um 12:00 Uhr werden 6 kWh eingespeist
    # „halb“: 11:30 Uhr, also vor dem Überschuss; der Netzbezug beträgt 4 kWh
    Und um halb 12 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Gealterter Akku
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    # „verloren“: es bleiben 3 kWh, der Netzbezug beträgt 1 kWh
    Und die Batterie hat 40 % ihrer Kapazität verloren
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Einspeisegrenze nach Anlagenleistung
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und eine Batterie mit 2 kWh
    # „der Hälfte von“: Grenze 3 kW, eingespeist werden 3 kWh
    Und die Einspeisegrenze liegt bei der Hälfte von 6 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 6 kWh
