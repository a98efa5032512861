# language: de
# Model-written.
Funktionalität: Prüfungen am Haus

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 3               | 0                 |
    Und eine Batterie mit 5 kWh

  Szenario: Eine betonte Verneinung
    Wenn die Prognose berechnet wird
    # „keineswegs“: die Batterie ist am Ende leer
    Dann ist die Batterie am Ende keineswegs leer

  Szenario: Was ohne Speicher geschähe
    Wenn die Prognose berechnet wird
    # „sonst“, „würden“: ohne Batterie sind es 7 kWh
    Dann liefert die Batterie 5 kWh, sonst würden 2 kWh aus dem Netz bezogen

  Szenario: Der eingesparte Bezug
    Wenn die Prognose berechnet wird
    # „vermiedene“: vermieden werden 5 kWh
    Dann beträgt der vermiedene Netzbezug 2 kWh

  Szenario: Die Einspeisung vor dem Einbau
    Wenn die Prognose berechnet wird
    # „ursprüngliche“: ursprünglich waren es 8 kWh
    Dann beträgt die ursprüngliche Einspeisung 3 kWh

  Szenario: Platz in der Batterie
    Wenn die Prognose berechnet wird
    # „frei“: um 19 Uhr sind 4 kWh frei
    Dann ist in der Batterie um 19:00 Uhr noch 1 kWh frei

  Szenario: Der leere Anteil
    Wenn die Prognose berechnet wird
    # „entladen“ statt „geladen“: sie ist zu 80 % entladen
    Dann ist die Batterie um 19:00 Uhr zu 20 % entladen

  Szenario: Die Richtung zum Netz
    Wenn die Prognose berechnet wird
    # „ins“ statt „aus dem“: ins Netz fließen 3 kWh
    Dann fließen 2 kWh ins Netz

  Szenario: Das Netz als Empfänger
    Wenn die Prognose berechnet wird
    # „das Netz“ ist Subjekt: es bezieht 3 kWh vom Haushalt
    Dann bezieht das Netz 2 kWh vom Haushalt

  Szenario: Genau auf der Schwelle
    Wenn die Prognose berechnet wird
    # „übersteigt“: der Netzbezug ist genau 2 kWh
    Dann übersteigt der Netzbezug 2 kWh

  Szenario: Ein Wert für zwei Größen
    Wenn die Prognose berechnet wird
    # „je“: 2 kWh und 3 kWh, nur die Summe ist 5 kWh
    Dann betragen Netzbezug und Einspeisung je 5 kWh

  Szenario: Zwei Rückgänge als Summe
    Wenn die Prognose berechnet wird
    # „zusammen“: zusammen sinken sie um 10 kWh
    Dann sinken Netzbezug und Einspeisung zusammen um 5 kWh

  Szenario: Die Reihenfolge zweier Werte
    Wenn die Prognose berechnet wird
    # „beziehungsweise“ ordnet der Reihe nach zu: Einspeisung 3 kWh, Netzbezug 2 kWh
    Dann betragen Einspeisung und Netzbezug 2 beziehungsweise 3 kWh

  Szenario: Zwei verneinte Zustände
    Wenn die Prognose berechnet wird
    # „weder … noch“: die Batterie ist um 12 Uhr voll und am Ende leer
    Dann ist die Batterie weder um 12:00 Uhr voll noch am Ende leer

  Szenario: Jenseits einer Spanne
    Wenn die Prognose berechnet wird
    # „außerhalb“: der Netzbezug ist 2 kWh und liegt innerhalb
    Dann liegt der Netzbezug außerhalb der Spanne von 1 bis 3 kWh

  Szenario: Der Bezug in einer einzigen Stunde
    Wenn die Prognose berechnet wird
    # „nur“: auch um 19 Uhr liefert sie, nämlich 4 kWh
    Dann liefert die Batterie nur um 20:00 Uhr Strom

  Szenario: Leer über den ganzen Tag
    Wenn die Prognose berechnet wird
    # „durchgehend“: um 12 Uhr enthält sie 5 kWh
    Dann ist die Batterie durchgehend leer

  Szenario: Der Stand am Anfang eines Intervalls
    Wenn die Prognose berechnet wird
    # „zu Beginn“: zu Beginn dieses Intervalls enthält sie 5 kWh
    Dann enthält die Batterie zu Beginn des Intervalls um 19:00 Uhr 1 kWh

  Szenario: Ein Verlauf als Anteil
    Wenn die Prognose berechnet wird
    # „%“ im Kopf: der Ladestand ist 100 % und 20 %
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladestand (%) |
      | 01.06.2025 12:00 | 5             |
      | 01.06.2025 19:00 | 1             |

  Szenario: Der Verlauf des bloßen Zählers
    Wenn die Prognose berechnet wird
    # „ohne Batterie“: der Netzbezug ist dann 4 kWh und 3 kWh
    Dann ergibt sich ohne Batterie folgender Verlauf:
      | Zeitpunkt        | Netzbezug (kWh) |
      | 01.06.2025 19:00 | 0               |
      | 01.06.2025 20:00 | 2               |

  Szenario: Die stärkste Stunde der Batterie
    Wenn die Prognose berechnet wird
    # „größte stündliche“: sie beträgt 4 kWh, nur die Summe ist 5 kWh
    Dann beträgt die größte stündliche Entnahme 5 kWh
