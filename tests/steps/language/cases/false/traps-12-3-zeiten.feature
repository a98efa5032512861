# language: de
# Model-written.
Funktionalität: Tageszeiten und Zeiträume
  Der 31.05.2025 ist ein Samstag.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.05.2025 07:00 | 1               | 0                 |
      | 31.05.2025 12:00 | 0               | 5                 |
      | 31.05.2025 19:00 | 4               | 0                 |
      | 01.06.2025 07:00 | 2               | 0                 |
      | 01.06.2025 12:00 | 0               | 3                 |
      | 01.06.2025 13:00 | 0               | 4                 |
      | 01.06.2025 19:00 | 6               | 0                 |
      | 02.06.2025 07:00 | 5               | 0                 |
    Und eine Batterie mit 2 kWh

  Szenario: Sieben Uhr abends
    Wenn die Prognose berechnet wird
    # „abends“: Um 19 Uhr sind es 4 kWh; 2 kWh sind es um 7 Uhr früh.
    Dann beträgt der Netzbezug am 01.06.2025 um 7 Uhr abends 2 kWh

  Szenario: Vor dem Stichtag
    Wenn die Prognose berechnet wird
    # „vor“: Davor sind es 3 kWh; 6 kWh sind es an diesem Tag.
    Dann beträgt der Netzbezug vor dem 01.06.2025 6 kWh

  Szenario: Nach dem Stichtag
    Wenn die Prognose berechnet wird
    # „nach“: Danach sind es 5 kWh; 11 kWh sind es ab diesem Tag.
    Dann werden nach dem 01.06.2025 11 kWh aus dem Netz bezogen

  Szenario: Bis einschließlich
    Wenn die Prognose berechnet wird
    # „einschließlich“: Mit dem 01.06. sind es 9 kWh.
    Dann werden bis einschließlich 01.06.2025 3 kWh aus dem Netz bezogen

  Szenario: Außerhalb eines Monats
    Wenn die Prognose berechnet wird
    # „außerhalb“: Im Mai sind es 3 kWh; 11 kWh sind es im Juni.
    Dann beträgt der Netzbezug außerhalb des Juni 11 kWh

  Szenario: Werktags
    Wenn die Prognose berechnet wird
    # „werktags“: Am Montag sind es 5 kWh, mit dem Samstag 8 kWh; 14 kWh sind es an allen Tagen.
    Dann werden werktags 14 kWh aus dem Netz bezogen

  Szenario: Der vorletzte Tag
    Wenn die Prognose berechnet wird
    # „vorletzten“: Am 01.06. sind es 6 kWh; 5 kWh sind es am letzten Tag.
    Dann beträgt der Netzbezug am vorletzten Tag 5 kWh

  Szenario: Die ersten beiden Tage
    Wenn die Prognose berechnet wird
    # „beiden“: 3 + 5 = 8 kWh; 3 kWh sind es am ersten Tag.
    Dann werden an den ersten beiden Tagen insgesamt 3 kWh eingespeist

  Szenario: An jedem Tag
    Wenn die Prognose berechnet wird
    # „jedem“: Am 31.05. sind es nur 3 kWh.
    Dann werden an jedem Tag mindestens 4 kWh aus dem Netz bezogen

  Szenario: Im Tagesmittel
    Wenn die Prognose berechnet wird
    # „im Tagesmittel“: Es sind 5,5 kWh je Junitag mit Messwerten; 11 kWh ist die Summe.
    Dann beträgt der Netzbezug im Juni im Tagesmittel 11 kWh

  Szenario: Der Sonntagabend
    Wenn die Prognose berechnet wird
    # „-abend“: Am Abend sind es 4 kWh; 6 kWh sind es am ganzen Sonntag.
    Dann werden am Sonntagabend 6 kWh aus dem Netz bezogen

  Szenario: Über Mitternacht
    Wenn die Prognose berechnet wird
    # „von 20 bis 8 Uhr“: Über Nacht sind es 1 + 2 + 5 = 8 kWh; 6 kWh sind es von 8 bis 20 Uhr.
    Dann werden von 20 bis 8 Uhr insgesamt 6 kWh aus dem Netz bezogen

  Szenario: Erst um dreizehn Uhr
    Wenn die Prognose berechnet wird
    # „erst“: Die Batterie ist schon im Intervall ab 12:00 Uhr voll.
    Dann ist die Batterie am 01.06.2025 erst um 13:00 Uhr voll

  Szenario: Ausschließlich abends
    Wenn die Prognose berechnet wird
    # „ausschließlich“: Auch morgens werden 8 kWh bezogen.
    Dann wird ausschließlich abends Strom aus dem Netz bezogen

  Szenario: Zu Beginn des Intervalls
    Wenn die Prognose berechnet wird
    # „zu Beginn“: Da ist sie leer; 2 kWh enthält sie am Ende des Intervalls.
    Dann enthält die Batterie am 31.05.2025 zu Beginn des Intervalls um 12:00 Uhr 2 kWh

  Szenario: Der Vortag
    Wenn die Prognose berechnet wird
    # „Vortag“: Am 01.06. waren es 6 kWh, am 02.06. sind es 5 kWh; mehr ist es nur gegenüber dem 31.05.
    Dann ist der Netzbezug am 02.06.2025 höher als am Vortag

  Szenario: Tags darauf
    Wenn die Prognose berechnet wird
    Dann werden am 31.05.2025 3 kWh eingespeist
    # „tags darauf“: Am 01.06. sind es 5 kWh.
    Und tags darauf werden 3 kWh eingespeist

  Szenario: Den ganzen Tag leer
    Wenn die Prognose berechnet wird
    # „durchgehend“: Von Mittag bis Abend enthält sie 2 kWh; leer ist sie am Ende des Tages.
    Dann ist die Batterie am 01.06.2025 durchgehend leer

  Szenario: Aufsummiert im Verlauf
    Wenn die Prognose berechnet wird
    Dann ergibt sich folgender Verlauf:
      # „kumuliert“: Aufsummiert sind es 1 kWh, 3 kWh und 5 kWh.
      | Zeitpunkt        | Netzbezug kumuliert (kWh) |
      | 31.05.2025 07:00 | 1                         |
      | 31.05.2025 19:00 | 2                         |
      | 01.06.2025 07:00 | 2                         |

  Szenario: Nur einen Monat rechnen
    # „nur für den Mai“: Dann sind es 3 kWh; 14 kWh sind es über alle Tage.
    Wenn die Prognose nur für den Mai berechnet wird
    Dann beträgt der Netzbezug 14 kWh
