# language: de
# Model-written.
Funktionalität: Auswertungen aus Zählerdaten für das Kundenportal

  Szenario: Viertelstundenwerte mit Speicher auswerten
    Angenommen der Zähler hat ohne Speicher folgende Viertelstundenwerte erfasst:
      | Zeitstempel      | Bezug (kWh) | Einspeisung (kWh) |
      | 12.05.2025 14:00 | 0,0         | 0,8               |
      | 12.05.2025 14:15 | 0,0         | 0,6               |
      | 12.05.2025 14:30 | 0,5         | 0,0               |
      | 12.05.2025 14:45 | 0,7         | 0,0               |
    Und der Kunde hat einen Speicher mit 1 kWh Kapazität
    Wenn der Lastgang mit Speicher berechnet wird
    Dann beträgt der Netzbezug 0,2 kWh
    Und die Einspeisung beträgt 0,4 kWh

  Szenario: Speicherleistung begrenzt die Ladung je Messintervall
    Angenommen folgende Messwerte liegen vor:
      | Datum      | Uhrzeit | Netzbezug | Einspeisung |
      | 03.06.2025 | 12:00   | 0 kWh     | 1,5 kWh     |
      | 03.06.2025 | 12:15   | 0 kWh     | 1 kWh       |
    Und ein Speicher mit 4 kWh Kapazität und 2 kW Leistung
    Wenn die Messwerte ausgewertet werden
    Dann wurden 1 kWh in den Speicher geladen
    Und der Ladestand am Ende beträgt 25 %
    Und es werden 1,5 kWh eingespeist

  Szenario: Monatswerte über den Monatswechsel abgrenzen
    Angenommen der Zweirichtungszähler liefert diese Werte:
      | Zeitpunkt        | Bezug in kWh | Einspeisung in kWh |
      | 30.06.2025 13:00 | 0            | 6                  |
      | 30.06.2025 20:00 | 3            | 0                  |
      | 01.07.2025 06:00 | 4            | 0                  |
    Und ein Batteriespeicher mit 5 kWh
    Wenn die Monatswerte berechnet werden
    Dann beträgt der Netzbezug im Juni 0 kWh
    Und der Netzbezug im Juli beträgt 2 kWh
    Und die Einspeisung im Juni beträgt 1 kWh

  Szenario: Ersparnis für die Tagesansicht ausweisen
    Angenommen der Zähler misst um 12:00 Uhr eine Einspeisung von 5 kWh
    Und um 19:00 Uhr misst er einen Bezug von 6 kWh
    Und der Speicher fasst 4 kWh
    Und der Arbeitspreis beträgt 34 ct/kWh
    Und die Einspeisevergütung beträgt 8 ct/kWh
    Wenn die Ersparnis berechnet wird
    Dann beträgt die Ersparnis 1,04 €
    Und der Netzbezug ist um 4 kWh geringer als ohne Speicher

  Szenario: Autarkiegrad mit Erzeugungszähler ermitteln
    Angenommen folgende Zählerwerte ohne Speicher:
      | Zeitstempel      | Erzeugung (kWh) | Bezug (kWh) | Einspeisung (kWh) |
      | 15.07.2025 12:00 | 8               | 0           | 6                 |
      | 15.07.2025 19:00 | 0               | 8           | 0                 |
    Und ein Speicher mit einer Kapazität von 4 kWh
    Wenn die Kennzahlen berechnet werden
    Dann beträgt der Autarkiegrad 60 %
    Und die Eigenverbrauchsquote beträgt 75 %

  Szenario: Tarifvergleich anhand des gemessenen Verbrauchs
    Angenommen folgende Börsenpreise:
      | Zeitstempel      | Preis (EUR/MWh) |
      | 10.03.2025 02:00 | 40              |
      | 10.03.2025 03:00 | 80              |
    Und folgender gemessener Verbrauch:
      | Zeitstempel      | Verbrauch (kWh) |
      | 10.03.2025 02:00 | 3               |
      | 10.03.2025 03:00 | 1               |
    Und ein Festpreis von 30 ct/kWh
    Und ein Aufschlag von 18 ct/kWh im dynamischen Tarif
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,92 €
    Und der Festpreistarif kostet 1,20 €
    Und der dynamische Tarif ist günstiger

  Szenario: Bruttokosten bei konstanter Last
    Angenommen die Day-Ahead-Preise lauten:
      | Zeitstempel      | Börsenpreis (ct/kWh) |
      | 20.01.2025 17:00 | 25                   |
      | 20.01.2025 18:00 | 35                   |
    Und der Haushalt bezieht konstant 2 kW
    Und der Aufschlag beträgt 20 ct/kWh
    Und die Umsatzsteuer beträgt 19 %
    Und der Festpreis beträgt 35 ct/kWh
    Wenn die Kosten beider Tarife berechnet werden
    Dann betragen die Kosten im dynamischen Tarif 2,38 €
    Und die Kosten im Festpreistarif betragen 1,40 €
    Und der Festpreistarif ist günstiger

  Szenario: Amortisationszeit im Portal anzeigen
    Angenommen der Kunde investiert 4.800 €
    Und er spart jährlich 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die Amortisationszeit 8 Jahre

  Szenario: Portal empfiehlt bei hohem Speicherpreis keinen Speicher
    Angenommen das synthetische Beispieljahr
    Und ein Strompreis von 32 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 kWh und 10 kWh
    Und der Speicher kostet 3000 €/kWh
    Wenn die passende Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Strommenge für den Wärmepumpenzähler bestimmen
    Angenommen ein Wärmebedarf von 6 kW über 4 Stunden
    Und eine Wärmepumpe mit 4 kW Heizleistung und einem COP von 4
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 16 kWh Wärme
    Und der Stromverbrauch der Wärmepumpe beträgt 4 kWh
    Und 8 kWh Wärme bleiben ungedeckt
