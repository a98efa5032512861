# language: de
# Model-written.
Funktionalität: Falsche Szenarien, die an einem Wort hängen

  Szenario: Verneinung
    # Falle: Der Netzbezug ist genau 1 kWh; "nicht" macht den Satz falsch.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug nicht 1 kWh

  Szenario: um statt auf
    # Falle: Der Netzbezug sinkt von 6 AUF 1 kWh, also UM 5 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann sinkt der Netzbezug um 1 kWh

  Szenario: auf statt um
    # Falle: Der Netzbezug sinkt UM 5 kWh, aber AUF 1 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann sinkt der Netzbezug auf 5 kWh

  Szenario: pro Monat
    # Falle: 2,20 € ist die Summe zweier Monate; pro Monat sind es 1,10 €.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 2,20 € pro Monat

  Szenario: ohne Speicher
    # Falle: 1 kWh gilt MIT Speicher; ohne sind es 6 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug ohne Speicher 1 kWh

  Szenario: ohne Batterie vorangestellt
    # Falle: 3 kWh gilt MIT Batterie; ohne sind es 8 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann werden ohne Batterie 3 kWh eingespeist

  Szenario: Laden statt Entladen
    # Falle: Nur das Entladen ist begrenzt, geladen werden 5 kWh. 2 kWh stimmt nur, wenn man daraus "Leistung" oder "Ladeleistung" macht.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und die Leistung beim Entladen beträgt 2 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieladung 2 kWh

  Szenario: netto
    # Falle: 30 ct netto sind 36 ct brutto; die Ersparnis ist 1,40 €, nicht 1,10 €.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh netto zuzüglich 20 % Umsatzsteuer
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 1,10 €

  Szenario: zwei Batterien
    # Falle: Zusammen 10 kWh, der Netzbezug ist 0 kWh. 1 kWh gilt nur für eine Batterie.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und zwei Batterien mit je 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: nutzbar
    # Falle: 5 kWh sind NUTZBAR, die Reserve kommt hinzu; entnommen werden 5 kWh. 4 kWh gilt nur für 5 kWh Bruttokapazität.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh nutzbarer Kapazität
    Und der niedrigste Ladestand beträgt 20 %
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieentnahme 4 kWh

  Szenario: Entladetiefe
    # Falle: 80 % Entladetiefe heißt niedrigster Ladestand 20 %; entnommen werden 4 kWh. 1 kWh gilt bei niedrigstem Ladestand 80 %.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und die Entladetiefe beträgt 80 %
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieentnahme 1 kWh

  Szenario: Verlust statt Wirkungsgrad
    # Falle: 10 % Ladeverlust sind 90 % Wirkungsgrad; entnommen werden 5 kWh. 0,8 kWh gilt bei 10 % Wirkungsgrad.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Ladeverlust beträgt 10 %
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieentnahme 0,8 kWh

  Szenario: nicht mehr als
    # Falle: Die Einspeisung ist 3 kWh, also mehr als 2 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung nicht mehr als 2 kWh

  Szenario: zu Beginn leer
    # Falle: Leer ergibt 6 kWh Netzbezug; 1 kWh gilt nur für "zu Beginn voll".
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und die Batterie ist zu Beginn leer
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: halb voll
    # Falle: Halb voll ergibt 3,5 kWh Netzbezug; 1 kWh gilt nur für "voll".
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und die Batterie ist zu Beginn halb voll
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Mehrkosten
    # Falle: Der Haushalt SPART 1,10 €; er zahlt nicht mehr.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann zahlt der Haushalt 1,10 € mehr

  Szenario: zahlt statt spart
    # Falle: 1,10 € ist die Ersparnis; der Haushalt zahlt 0,30 € (nach Vergütung 0,06 €).
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann zahlt der Haushalt 1,10 €

  Szenario: aus dem Netz statt ins Netz
    # Falle: 3 kWh fließen INS Netz; AUS dem Netz kommt 1 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann fließen 3 kWh aus dem Netz

  Szenario: außer im Juni
    # Falle: Die ganzen 1,10 € entstehen IM Juni; außerhalb sind es 0 €.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis außer im Juni 1,10 €

  Szenario: vor statt nach dem Intervall
    # Falle: VOR 12:00 Uhr ist die Batterie leer; 5 kWh hat sie erst danach.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Ladestand am 01.06.2025 vor 12:00 Uhr 5 kWh

  Szenario: Erhöhung um
    # Falle: 5 + 3 = 8 kWh ergibt 0 kWh Netzbezug; 3 kWh gilt nur für "auf 3 kWh".
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Angenommen die Kapazität wird um 3 kWh erhöht
    Wenn die Prognose erneut berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Rest geht an die Gemeinschaft
    # Falle: 25 % gehen ins NETZ, 75 % an die Gemeinschaft: 0,95 €. 1,05 € gilt bei 25 % Gemeinschaftsanteil.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Und der Gemeinschaftstarif beträgt 12 ct/kWh
    Und 25 % der Einspeisung gehen nicht an die Energiegemeinschaft
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 1,05 €

  Szenario: jährliche Grundgebühr
    # Falle: 72 € im JAHR sind für 2 Stunden 0,02 €, zusammen 0,62 €. 0,80 € gilt bei 72 € im Monat.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 10                   |
      | 01.06.2025 13:00 | 10                   |
    Und eine Dauerlast von 1 kW
    Und der Tarifmodus "fest ohne Batterie"
    Und der Strompreis beträgt 30 ct/kWh
    Und die jährliche Grundgebühr beträgt 72 €
    Wenn die Kosten berechnet werden
    Dann betragen die Kosten 0,80 €

  Szenario: insgesamt statt jährlich
    # Falle: INSGESAMT 300 € decken 1.000 € nie; 3,33 Jahre gilt für jährlich 300 €.
    Angenommen eine Investition von 1.000 €
    Und die Investition bringt 5 Jahre lang insgesamt 300 €
    Wenn die Investition bewertet wird
    Dann amortisiert sich die Investition nach 3,33 Jahren

  Szenario: elektrische Leistung
    # Falle: 100 kW ELEKTRISCH sind etwa 173 kW Wärme, also 86 % Deckung. 50 % gilt für 100 kW Wärme.
    Angenommen eine konstante Wärmelast von 200 kW
    Und ein BHKW mit 100 kW elektrischer Leistung
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann beträgt der Deckungsanteil des BHKW 50 %

  Szenario: Verbrauch mit Erzeugung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Erzeugung (kWh) |
      | 01.06.2025 12:00 | 2               | 8               |
      | 01.06.2025 13:00 | 4               | 0               |
    Und eine Batterie mit 5 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Gemeinschaftstarif ohne Anteil
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Und der Gemeinschaftstarif beträgt 20 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 1,10 €

  Szenario: Batterie lohnt sich obwohl nur kleine
    Angenommen das synthetische Beispieljahr
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Und die Größen 2 und 20 kWh stehen zur Wahl
    Und die Batterie kostet 50.000 €
    Wenn die beste Größe gesucht wird
    Dann beträgt der Kapitalwert mindestens 0 €

  Szenario: 0 t CO2
    Angenommen eine konstante Wärmelast von 2 kW über 10 Stunden
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann beträgt der CO2-Ausstoß 0 t

  Szenario: MwSt mit Festpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 10                   |
      | 01.06.2025 13:00 | 10                   |
    Und eine Dauerlast von 1 kW
    Und der Tarifmodus "fest ohne Batterie"
    Und der Strompreis beträgt 30 ct/kWh
    Und die Mehrwertsteuer beträgt 20 %
    Wenn die Kosten berechnet werden
    Dann betragen die Kosten 0,60 €

  Szenario: Tageswerte
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt  | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 | 0         | 8        |
      | 02.06.2025 | 6      | 0           |
    Und eine Batterie mit 5 kWh Kapazität
    Und die Leistung beträgt 1 kW
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: nie ohne
    Angenommen mittags werden 6 kWh eingespeist und abends 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann kommen wir nie ohne Netzstrom aus

  Regel: Mit Grundlage

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 10                |
      | 01.06.2025 19:00 | 10              | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und der Gesamtwirkungsgrad beträgt 81 %

  Szenario: Verlustfrei und doch mit Verlusten
    Angenommen die Batterie hat keine Verluste
    Wenn die Prognose berechnet wird
    Dann betragen die Verluste 1,9 kWh
