# language: de
# Model-written.
Funktionalität: Randfälle mit leer, voll und null

  Szenario: Voller Speicher nimmt nichts mehr auf
    Angenommen ein Speicher mit 4 kWh ist zu Beginn voll
    Und mittags gibt es 2 kWh Überschuss
    Wenn der Haushalt berechnet wird
    Dann wird nichts geladen
    Und die Einspeisung beträgt 2 kWh
    Und der Speicher enthält am Ende immer noch 4 kWh

  Szenario: Kapazität null ändert nichts
    Angenommen ein Speicher mit einer Kapazität von 0 kWh
    Und folgende Zählerwerte ohne Speicher:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 01.06.2025 | 12:00   | 0               | 3                 |
      | 01.06.2025 | 13:00   | 2               | 0                 |
    Wenn der Haushalt berechnet wird
    Dann ist der Netzbezug genauso hoch wie ohne Speicher
    Und der Netzbezug beträgt 2 kWh
    Und die Einspeisung beträgt 3 kWh

  Szenariogrundriss: Überschuss knapp unter, genau an und knapp über der Kapazität
    Angenommen ein leerer Speicher mit 5 kWh
    Und um 12:00 Uhr ein Überschuss von <Überschuss> kWh
    Und um 19:00 Uhr ein Netzbezug von 5 kWh
    Wenn der Haushalt berechnet wird
    Dann beträgt die Einspeisung <Einspeisung> kWh
    Und es bleiben <Bezug> kWh Netzbezug übrig
    Und der Speicher ist am Ende leer

    Beispiele:
      | Überschuss | Einspeisung | Bezug |
      | 4,9        | 0           | 0,1   |
      | 5          | 0           | 0     |
      | 5,1        | 0,1         | 0     |

  Szenario: Keine Ersparnis bei Vergütung in Höhe des Strompreises
    Angenommen mittags werden ohne Speicher 3 kWh eingespeist und abends 3 kWh bezogen
    Und der Speicher fasst 2 kWh
    Und der Strompreis beträgt 20 ct/kWh
    Und die Einspeisevergütung beträgt ebenfalls 20 ct/kWh
    Wenn der Haushalt berechnet wird
    Dann werden 2 kWh entladen
    Und es entstehen keine Verluste
    Und die Ersparnis ist null

  Szenario: Börsenpreis null lässt nur den Aufschlag übrig
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 01.06.2025 12:00 | 0               |
      | 01.06.2025 13:00 | 0               |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Aufschlag beträgt 15 ct/kWh bei 0 % Mehrwertsteuer
    Und der Festpreis beträgt 30 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,30 EUR
    Und der Festpreistarif kostet 0,60 EUR

  Szenario: Kapitalwert genau null ohne Zinsen
    Angenommen eine Investition von 1000 EUR
    Und eine jährliche Ersparnis von 200 EUR über 5 Jahre
    Und der Zinssatz ist null
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt der Kapitalwert 0 EUR
    Und die Amortisationszeit beträgt genau 5 Jahre

  Szenario: Kein Handel bei nur fallenden Preisen
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 02.06.2025 00:00 | 90              |
      | 02.06.2025 01:00 | 60              |
      | 02.06.2025 02:00 | 30              |
    Und ein Speicher mit 1 MWh und 1 MW
    Wenn der optimale Handel berechnet wird
    Dann wird nichts gekauft
    Und es wird nichts verkauft
    Und der Gewinn beträgt 0 EUR

  Szenario: Netz ohne Überschuss braucht keinen Speicher
    Angenommen folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erneuerbare (MW) |
      | 03.06.2025 12:00 | 10        | 10               |
      | 03.06.2025 13:00 | 10        | 0                |
    Wenn der Speicherbedarf ermittelt wird
    Dann beträgt der Speicherbedarf 0 MWh
    Und der Anteil der Erneuerbaren liegt bei 50 %

  Szenario: Für den Kessel bleibt nichts übrig
    Angenommen ein Wärmebedarf von 4 kW für 3 Stunden
    Und zuerst eine Wärmepumpe mit genau 4 kW und einem COP von 4
    Und danach ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 12 kWh Wärme
    Und sie verbraucht 3 kWh Strom
    Und der Gaskessel liefert nichts
    Und es bleibt keine Wärme ungedeckt
