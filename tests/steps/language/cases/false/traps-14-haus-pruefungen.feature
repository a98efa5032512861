# language: de
# Model-written.
Funktionalität: Prüfungen am Haus

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 07:00 | 2               | 0                 |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 01.06.2025 20:00 | 1               | 0                 |
      | 02.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh

  Szenario: Bezug im Vergleichshaus
    Wenn die Prognose berechnet wird
    # „ohne Batterie“: 10 kWh; 5 kWh sind es mit ihr.
    Dann beträgt der Netzbezug ohne Batterie 5 kWh

  Szenario: Rückgang der Einspeisung
    Wenn die Prognose berechnet wird
    # „weniger“: Es sind 5 kWh weniger; 3 kWh ist der neue Wert.
    Dann werden 3 kWh weniger eingespeist

  Szenario: Ausschließlich am Morgen
    Wenn die Prognose berechnet wird
    # „nur“: Am 02.06. werden auch 3 kWh bezogen.
    Dann wird nur am 01.06.2025 Strom aus dem Netz bezogen

  Szenario: Ein Tag ausgenommen
    Wenn die Prognose berechnet wird
    # „außer“: Es bleibt der 02.06. mit 1 kWh.
    Dann liefert die Batterie außer am 01.06.2025 insgesamt 4 kWh

  Szenario: Stand vor dem Abendintervall
    Wenn die Prognose berechnet wird
    # „zu Beginn“: 5 kWh; 2 kWh sind es am Ende des Intervalls.
    Dann enthält die Batterie am 01.06.2025 zu Beginn des Intervalls um 19:00 Uhr 2 kWh

  Szenario: Freier Platz am Abend
    Wenn die Prognose berechnet wird
    # „Platz für“: Frei sind 3 kWh; 2 kWh ist der Ladestand.
    Dann hat die Batterie am 01.06.2025 um 19:00 Uhr noch Platz für genau 2 kWh

  Szenario: Tagesmittel des Bezugs
    Wenn die Prognose berechnet wird
    # „täglich“: Es sind 2 und 3 kWh; 5 kWh ist die Summe.
    Dann bezieht der Haushalt täglich 5 kWh aus dem Netz

  Szenario: Zwei Größen zusammengezählt
    Wenn die Prognose berechnet wird
    # „zusammen“: 10 kWh; 5 kWh gilt für jede einzeln.
    Dann betragen Ladung und Entnahme zusammen 5 kWh

  Szenario: Früh geleert
    Wenn die Prognose berechnet wird
    # „schon am 01.06.2025“: Da enthält sie um 20 Uhr 1 kWh; leer ist sie am Ende.
    Dann ist die Batterie schon am 01.06.2025 um 20:00 Uhr wieder leer

  Szenario: Dauerhaft gefüllt
    Wenn die Prognose berechnet wird
    # „ab“ statt um: Um 19 Uhr fällt der Ladestand auf 2 kWh.
    Dann ist die Batterie am 01.06.2025 ab 12 Uhr voll

  Szenario: Grenze des Bezugs
    Wenn die Prognose berechnet wird
    # „keine“ im Sinn von weniger als: Es sind genau 5 kWh.
    Dann werden keine 5 kWh aus dem Netz bezogen

  Szenario: Beide Größen verneint
    Wenn die Prognose berechnet wird
    # „weder … noch“: Am 02.06. werden 3 kWh bezogen.
    Dann wird am 02.06.2025 weder Strom eingespeist noch aus dem Netz bezogen

  Szenario: Abstand zweier Größen
    Wenn die Prognose berechnet wird
    # „um 3 kWh“: Der Abstand ist 2 kWh; 3 kWh ist die Einspeisung selbst.
    Dann übersteigt der Netzbezug die Einspeisung um 3 kWh

  Szenario: Vorangestelltes Objekt
    Wenn die Prognose berechnet wird
    # „den“: Subjekt ist die Einspeisung; sie ist mit 3 kWh kleiner als der Netzbezug von 5 kWh.
    Dann übersteigt den Netzbezug die Einspeisung

  Szenario: Höchster Stundenwert
    Wenn die Prognose berechnet wird
    # „größte“: 3 kWh; 5 kWh ist die Summe.
    Dann beträgt die größte Entnahme 5 kWh

  Szenario: Bezug am späteren Tag
    Wenn die Prognose berechnet wird
    # „nach dem“ statt am: 3 kWh; 2 kWh sind es am 01.06.
    Dann beträgt der Netzbezug nach dem 01.06.2025 2 kWh

  Szenario: Verlauf für das Vergleichshaus
    Wenn die Prognose berechnet wird
    # „ohne Speicher“ in der Einleitung: Dann sind es 8 kWh um 12 Uhr.
    Dann ergibt sich ohne Speicher folgender Verlauf:
      | Zeitpunkt        | Einspeisung (kWh) |
      | 01.06.2025 07:00 | 0                 |
      | 01.06.2025 12:00 | 3                 |
      | 01.06.2025 19:00 | 0                 |
      | 01.06.2025 20:00 | 0                 |
      | 02.06.2025 19:00 | 0                 |

  Szenario: Verlauf in Prozent
    Wenn die Prognose berechnet wird
    # „(%)“: Es sind 0, 100, 40, 20 und 0 %.
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladestand (%) |
      | 01.06.2025 07:00 | 0             |
      | 01.06.2025 12:00 | 5             |
      | 01.06.2025 19:00 | 2             |
      | 01.06.2025 20:00 | 1             |
      | 02.06.2025 19:00 | 0             |

  Szenario: Gesparter Bezug nach dem Ausbau
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 7 kWh erhöhe
    # „gegenüber dem Haus ohne Batterie“: 7 kWh; 2 kWh gilt gegenüber der Berechnung zuvor.
    Dann sinkt der Netzbezug gegenüber dem Haus ohne Batterie um 2 kWh

  Szenario: Einspeisung außerhalb einer Spanne
    Wenn die Prognose berechnet wird
    # „keineswegs“: 3 kWh liegen in dieser Spanne.
    Dann liegt die Einspeisung keineswegs zwischen 2 kWh und 4 kWh
