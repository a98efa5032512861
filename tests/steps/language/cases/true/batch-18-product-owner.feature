# language: de
# Model-written.
Funktionalität: Kennzahlen in der Heimspeicher-App

  Szenario: Tagesübersicht zeigt den verbleibenden Netzbezug
    Angenommen ein Haushalt hat ohne Speicher folgende Zählerwerte:
      | Zeitpunkt        | Netzbezug | Einspeisung |
      | 10.06.2025 12:00 | 0 kWh     | 6 kWh       |
      | 10.06.2025 19:00 | 7 kWh     | 0 kWh       |
    Und der Heimspeicher hat eine Kapazität von 5 kWh
    Wenn die App den Tag mit Speicher berechnet
    Dann beträgt der Netzbezug 2 kWh
    Und die Einspeisung beträgt 1 kWh

  Szenario: Ladestandsanzeige im Tagesverlauf
    Angenommen ein Heimspeicher mit 10 kWh Kapazität ist zu Beginn zu 20 % geladen
    Und der Haushalt speist ohne Speicher mittags 5 kWh ein
    Und der Haushalt bezieht ohne Speicher abends 3 kWh aus dem Netz
    Wenn der Speicherverlauf berechnet wird
    Dann liegt der Ladestand nach der Mittagsstunde bei 70 %
    Und am Ende des Tages liegt der Ladestand bei 40 %

  Szenario: Ersparnis berücksichtigt die entgangene Vergütung
    Angenommen der Zähler misst ohne Speicher um 13 Uhr 4 kWh Überschuss und um 20 Uhr 5 kWh Bezug
    Und der Nutzer hat einen Speicher mit 3 kWh hinterlegt
    Und sein Strompreis beträgt 35 ct/kWh
    Und seine Einspeisevergütung beträgt 8 ct/kWh
    Wenn die App die Ersparnis berechnet
    Dann wird eine Ersparnis von 0,81 € ausgewiesen

  Szenario: Autarkie und Eigenverbrauch im Dashboard
    Angenommen folgende Messwerte ohne Speicher liegen vor:
      | Zeitpunkt        | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 11.06.2025 12:00 | 10                 | 8                 | 0               |
      | 11.06.2025 19:00 | 0                  | 0                 | 6               |
    Und ein 4-kWh-Speicher ist installiert
    Wenn die Kennzahlen berechnet werden
    Dann beträgt der Autarkiegrad 75 %
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenario: Notstromreserve bleibt im Speicher
    Angenommen ein voll geladener Speicher mit 10 kWh
    Und der Mindestladestand ist auf 30 % eingestellt
    Und ohne Speicher werden abends 9 kWh aus dem Netz bezogen
    Wenn die Simulation läuft
    Dann liefert der Speicher 7 kWh
    Und es bleiben 2 kWh Netzbezug

  Szenario: Vorschau einer Speichererweiterung
    Angenommen ein Haushalt mit 8 kWh Überschuss am Mittag und 9 kWh Netzbezug am Abend
    Und ein Heimspeicher mit 4 kWh
    Wenn der Tag simuliert wird
    Dann beträgt der Netzbezug 5 kWh
    Wenn der Nutzer die Kapazität auf 7 kWh erhöht
    Und der Tag erneut simuliert wird
    Dann sinkt der Netzbezug auf 2 kWh

  Szenario: Monatsansicht trennt Mai und Juni
    Angenommen der Zähler liefert ohne Speicher diese Daten:
      | Datum      | Uhrzeit | Bezug in kWh | Einspeisung in kWh |
      | 31.05.2025 | 12:00   | 0            | 6                  |
      | 31.05.2025 | 19:00   | 3            | 0                  |
      | 01.06.2025 | 12:00   | 0            | 1                  |
      | 01.06.2025 | 19:00   | 5            | 0                  |
    Und die Speicherkapazität beträgt 4 kWh
    Wenn die Monatswerte berechnet werden
    Dann wurden im Mai 3 kWh entladen
    Und im Juni wurden 2 kWh entladen
    Und der Netzbezug im Juni beträgt 3 kWh

  Szenario: Tarifcheck empfiehlt den dynamischen Tarif
    Angenommen folgende Börsenpreise gelten:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 12.06.2025 13:00 | 40              |
      | 12.06.2025 14:00 | 60              |
    Und der Haushalt verbraucht konstant 2 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der dynamische Tarif hat einen Aufschlag von 15 ct/kWh
    Wenn die App die Tarife vergleicht
    Dann kostet der Festpreistarif 1,20 €
    Und der dynamische Tarif kostet 0,80 €
    Und der dynamische Tarif ist günstiger

  Szenario: Amortisationsrechner im Kaufprozess
    Angenommen der Speicher kostet in der Anschaffung 4.800 €
    Und er spart jährlich 600 €
    Wenn die Amortisation berechnet wird
    Dann hat sich der Speicher nach 8 Jahren amortisiert

  Szenario: Größenberater rät bei hohem Speicherpreis ab
    Angenommen das synthetische Beispieljahr
    Und ein Strompreis von 32 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5, 10 und 15 kWh
    Und der Speicherpreis beträgt 3000 €/kWh
    Wenn die App die passende Speichergröße ermittelt
    Dann wird kein Speicher empfohlen
