# language: de
# Model-written.
Funktionalität: Einleitungen und Spaltenköpfe

  Szenario: Messpunkte in Wattstunden
    # „in Wh“: der Netzbezug ist 0 kWh
    Angenommen es gibt folgende Messpunkte in Wh:
      | Zeitpunkt | Verbrauch | Einspeisung |
      | 01.06.2025 12:00 | 0 | 9 |
      | 01.06.2025 19:00 | 7 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Messpunkte je Wohnung
    # „je Wohnung“: 18 kWh Überschuss, 14 kWh Verbrauch; der Netzbezug ist 9 kWh
    Angenommen es gibt für unsere zwei Wohnungen folgende Messpunkte je Wohnung:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 9 |
      | 01.06.2025 19:00 | 7 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Halbierte Messpunkte
    # „zur Hälfte“: 4,5 kWh Überschuss, 3,5 kWh Verbrauch; der Netzbezug ist 0 kWh
    Angenommen die Werte folgender Messpunkte zählen zur Hälfte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 9 |
      | 01.06.2025 19:00 | 7 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Spalte mit Lieferung an das Netz
    # „an das Netz“: auch die 7 kWh sind Einspeisung; der Netzbezug ist 0 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Lieferung an das Netz (kWh) | Überschuss mittags (kWh) |
      | 01.06.2025 12:00 | 0 | 9 |
      | 01.06.2025 19:00 | 7 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Spalten vom und zum Haus
    # „vom Haus“ und „zum Haus“: mittags 9 kWh Bezug, abends 7 kWh Überschuss; der Netzbezug ist 9 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Vom Haus ins Netz (kWh) | Vom Netz zum Haus (kWh) |
      | 01.06.2025 12:00 | 0 | 9 |
      | 01.06.2025 19:00 | 7 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Eine Spalte in anderer Einheit
    # „Wh“ bei der Einspeisung: der Netzbezug ist fast 7 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (Wh) |
      | 01.06.2025 12:00 | 0 | 9 |
      | 01.06.2025 19:00 | 7 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Leistungswerte im Halbstundentakt
    # „kW“: je eine halbe Stunde, also 2 kWh und 3 kWh; der Netzbezug ist 1 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 0              | 4                |
      | 01.06.2025 12:30 | 6              | 0                |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Aufsummierter Verbrauch
    # „kumuliert“: verbraucht werden 3 und 4 kWh; der Netzbezug ist 2 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch kumuliert (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0                         | 9                 |
      | 01.06.2025 19:00 | 3                         | 0                 |
      | 01.06.2025 20:00 | 7                         | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Zeilen nennen das Ende
    # „Ende“: der Verbrauch fällt zwischen 18 und 19 Uhr an; ab 19 Uhr sind es 0 kWh
    Angenommen es gibt folgende Messpunkte:
      | Ende des Intervalls | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 9 |
      | 01.06.2025 19:00 | 7 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug ab 19 Uhr 2 kWh

  Szenario: Verlauf ohne Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ohne Batterie“: mittags werden 9 kWh eingespeist
    Dann ergibt sich ohne Batterie folgender Verlauf:
      | Zeitpunkt | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 4 |
      | 01.06.2025 19:00 | 0 |

  Szenario: Ladestand zu Beginn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „zu Beginn“: 0 kWh um 12 Uhr und 5 kWh um 19 Uhr
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt | Ladestand zu Beginn (kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 19:00 | 0 |

  Szenario: Spalte mit vermiedenem Bezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Vermiedener“: abends 5 kWh; 2 kWh ist der verbleibende Bezug
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt | Vermiedener Netzbezug (kWh) |
      | 01.06.2025 12:00 | 0 |
      | 01.06.2025 19:00 | 2 |

  Szenario: Spalte mit Ladung aus dem Netz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „aus dem Netz“: 0 kWh; geladen wird aus dem Überschuss
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt | Ladung aus dem Netz (kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 19:00 | 0 |

  Szenario: Verlauf der Abnahme
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“: die Einspeisung sinkt mittags um 5 kWh auf 4 kWh
    Dann sinkt die Einspeisung um folgende Werte:
      | Zeitpunkt | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 4 |
      | 01.06.2025 19:00 | 0 |

  Szenario: Ein anderer Verlauf
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „anderer“: es ergibt sich genau dieser Verlauf
    Dann ergibt sich ein anderer als folgender Verlauf:
      | Zeitpunkt | Netzbezug (kWh) |
      | 01.06.2025 12:00 | 0 |
      | 01.06.2025 19:00 | 2 |

  Szenario: Preise samt Aufschlag
    # „einschließlich Aufschlag“: der dynamische Tarif kostet 0,40 €
    Angenommen es gibt folgende Börsenpreise einschließlich Aufschlag:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 15 |
      | 01.06.2025 13:00 | 25 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,60 €

  Szenario: Bruttopreise im Spaltenkopf
    # „brutto“: die Steuer ist enthalten; der dynamische Tarif kostet 0,60 €
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis brutto (ct/kWh) |
      | 01.06.2025 12:00 | 24 |
      | 01.06.2025 13:00 | 36 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 0 ct/kWh
    Und die Mehrwertsteuer beträgt 20 %
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,72 €

  Szenario: Preise mit umgekehrtem Vorzeichen
    # „mit umgekehrtem Vorzeichen“: −5 und −15 ct/kWh; der dynamische Tarif kostet 0 €
    Angenommen es gelten folgende Börsenpreise mit umgekehrtem Vorzeichen:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Handelspreise in Cent
    # „ct/MWh“: der Gewinn ist 6,40 €
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Netzdaten in Kilowatt
    # „in kW“: benötigt werden 5 kWh
    Angenommen es gibt folgende Netzdaten in kW:
      | Zeitpunkt | Last | Erzeugung |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt
