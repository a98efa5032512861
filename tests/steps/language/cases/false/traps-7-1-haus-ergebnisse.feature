# language: de
# Model-written.
Funktionalität: Ergebnisse im Haus

  Szenario: Bezug in den übrigen Stunden
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug um 20:00 Uhr 3 kWh
    # „ansonsten“: in den übrigen Stunden 0 kWh
    Und ansonsten werden 3 kWh aus dem Netz bezogen

  Szenario: Wann die Batterie voll wird
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „erst“: sie ist bereits um 12:00 Uhr voll
    Dann ist die Batterie erst um 13:00 Uhr voll

  Szenario: Die einzige Stunde mit Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nur“: auch um 12:00 Uhr wird 1 kWh eingespeist
    Dann wird nur um 13:00 Uhr Strom eingespeist

  Szenario: Der Bezug im Vergleichsfall
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 5 kWh
    # „ohne sie“: 8 kWh
    Und ohne sie beträgt der Netzbezug 3 kWh

  Szenario: Wohin die Batterie liefert
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ans Netz“: 0 kWh, die 5 kWh gehen ans Haus
    Dann liefert die Batterie 5 kWh ans Netz

  Szenario: Woher die Ladung stammt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Netzstrom“: 0 kWh, geladen wird Überschuss
    Dann lädt die Batterie 5 kWh Netzstrom

  Szenario: Wem entnommen wird
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „dem Netz“: 3 kWh; 5 kWh werden der Batterie entnommen
    Dann werden dem Netz 5 kWh entnommen

  Szenario: Wer von wem bezieht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „das Netz … vom Haushalt“: das ist die Einspeisung, 2 kWh
    Dann bezieht das Netz 3 kWh vom Haushalt

  Szenario: Zwei Abendstunden
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „jeweils“: 4 kWh und 1 kWh; 5 kWh sind die Summe
    Dann liefert die Batterie um 19:00 Uhr und um 20:00 Uhr jeweils 5 kWh

  Szenario: Leer den ganzen Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „bis zum“: mittags enthält sie 5 kWh, leer ist sie nur am Anfang und am Ende
    Dann bleibt die Batterie bis zum Ende leer

  Szenario: Einspeisung vor dem Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug um 19:00 Uhr 0 kWh
    # „bis dahin“: 2 kWh
    Und bis dahin beträgt die Einspeisung 0 kWh

  Szenario: Ladung am Nachmittag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist die Batterie um 13:00 Uhr voll
    # „danach“: 0 kWh
    Und danach lädt sie 5 kWh

  Szenario: Platz in der Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „frei“: 4 kWh sind frei, 1 kWh ist enthalten
    Dann hat die Batterie um 19:00 Uhr noch 1 kWh frei

  Szenario: Der eingesparte Bezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „weniger“: 5 kWh weniger; 3 kWh bleiben
    Dann bezieht der Haushalt 3 kWh weniger aus dem Netz

  Szenario: Einspeisung durch den Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „zusätzlich“: die Einspeisung sinkt um 5 kWh auf 2 kWh
    Dann werden durch die Batterie zusätzlich 2 kWh eingespeist

  Szenario: Der Weg des Überschusses
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „an … vorbei“: 2 kWh; 5 kWh fließen hinein
    Dann fließen 5 kWh Überschuss an der Batterie vorbei

  Szenario: Der Stand zu Stundenbeginn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „zu Beginn“: 5 kWh; 1 kWh gilt am Ende des Intervalls
    Dann enthält die Batterie zu Beginn des Intervalls um 19:00 Uhr 1 kWh

  Szenario: Was dem Haushalt entgeht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „entgehen“: ihm entgehen 0,40 € Vergütung; 1,10 € spart er
    Dann entgehen dem Haushalt 1,10 €

  Szenario: Verlauf im Vergleichsfall
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ergäbe … ohne Speicher“: 7 kWh Einspeisung und 8 kWh Netzbezug
    Dann ergäbe sich ohne Speicher folgender Verlauf:
      | Zeitpunkt        | Einspeisung (kWh) | Netzbezug (kWh) |
      | 01.06.2025 12:00 | 2                 | 0               |
      | 01.06.2025 19:00 | 0                 | 3               |

  Szenario: Aufsummierter Verlauf
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 2                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 1                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „bisher“ im Tabellenkopf: um 12:00 Uhr sind es 5 kWh
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladung bisher (kWh) |
      | 01.06.2025 11:00 | 2                   |
      | 01.06.2025 12:00 | 3                   |
