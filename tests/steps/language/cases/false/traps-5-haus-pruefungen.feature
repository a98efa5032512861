# language: de
# Model-written.
Funktionalität: Prüfungen am Haus

  Szenario: Platz am Ende
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „frei“: frei sind 4 kWh, enthalten ist 1 kWh
    Dann ist am Ende in der Batterie noch 1 kWh frei

  Szenario: Stand vor dem Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „zu Beginn“: zu Beginn des Intervalls sind es 5 kWh
    Dann beträgt der Ladestand zu Beginn des Intervalls um 19:00 Uhr 1 kWh

  Szenario: Knapp unter dem Wert
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nicht ganz“: es sind genau 4 kWh
    Dann liefert die Batterie nicht ganz 4 kWh

  Szenario: Die ganze Zeit gefüllt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    # „durchgehend“: um 12 Uhr sind es 6 kWh, nur am Ende 2 kWh
    Dann beträgt der Ladestand durchgehend 2 kWh

  Szenario: Was ohne Speicher wäre
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ohne Batterie“: dort sind es 6 kWh
    Dann würde ohne Batterie 1 kWh eingespeist

  Szenario: Eingesparter Bezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    # „vermiedene“: vermieden werden 3 kWh
    Dann beträgt der vermiedene Netzbezug 1 kWh

  Szenario: Zwei Verneinungen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „weder … noch“: eingespeist wird 1 kWh
    Dann wird weder Strom aus dem Netz bezogen noch Strom eingespeist

  Szenario: Bezug in den anderen Monaten
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „außerhalb“: außerhalb des Juni ist es 1 kWh, im Juni sind es 2 kWh
    Dann beträgt der Netzbezug außerhalb des Juni 2 kWh

  Szenario: Bezug je Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „täglich“: 2 kWh und 1 kWh, nur die Summe ist 3 kWh
    Dann werden täglich 3 kWh aus dem Netz bezogen

  Szenario: Bezug nach einem Datum
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nach dem“: danach ist es 1 kWh
    Dann beträgt der Netzbezug nach dem 30.06.2025 genau 2 kWh

  Szenario: Entnahme bis zum Stichtag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „bis einschließlich“: 5 kWh + 3 kWh = 8 kWh
    Dann liefert die Batterie bis einschließlich 01.07.2025 genau 3 kWh

  Szenario: Jeden Mittag gefüllt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „an beiden Tagen“: am 01.07. enthält sie nur 3 kWh
    Dann ist die Batterie an beiden Tagen um 12:00 Uhr voll

  Szenario: Bezug zu einer einzigen Zeit
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ausschließlich“: auch im Juli wird 1 kWh bezogen
    Dann wird ausschließlich im Juni Strom aus dem Netz bezogen

  Szenario: Kleinster Wert am Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „kleinste“: die kleinste Tagesentnahme ist 3 kWh, die größte 5 kWh
    Dann beträgt die kleinste Entnahme eines Tages 5 kWh

  Szenario: Ersparnis auf die Menge bezogen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „je entnommener kWh“: es sind 0,22 €
    Dann spart der Haushalt 0,88 € je entnommener kWh

  Szenario: Ersparnis vor dem Abzug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „vor Abzug“: davor sind es 1,20 €
    Dann beträgt die Ersparnis vor Abzug der entgangenen Einspeisevergütung 0,88 €

  Szenario: Abhängigkeit vom Netz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 | 6               |
      | 01.06.2025 19:00 | 4               | 0                 | 0               |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    # „abhängig“ statt „unabhängig“: abhängig ist er zu 25 %
    Dann ist der Haushalt zu 75 % vom Netz abhängig

  Szenario: Verlauf in Prozent
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „%“ im Kopf: der Ladestand beträgt 100 % und 20 %
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladestand (%) |
      | 01.06.2025 12:00 | 5             |
      | 01.06.2025 19:00 | 1             |

  Szenario: Verlauf mit Schranken
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „überschritten“: die Werte 5 kWh und 1 kWh werden nur genau erreicht
    Dann werden folgende Werte überschritten:
      | Zeitpunkt        | Ladestand (kWh) |
      | 01.06.2025 12:00 | 5               |
      | 01.06.2025 19:00 | 1               |

  Szenario: Spanne ohne ihre Grenzen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ausgenommen“: die Entnahme liegt mit 4 kWh genau auf der Grenze
    Dann liegt die Entnahme zwischen 2 und 4 kWh, die Grenzen ausgenommen
