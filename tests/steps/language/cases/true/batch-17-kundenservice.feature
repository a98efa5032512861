# language: de
# Model-written.
Funktionalität: Fragen aus Hotline und Postfach

  Szenario: Warum habe ich trotz Akku noch Netzbezug
    Der Akku ist morgens noch leer, die Sonne kommt erst später.

    Angenommen die Kundin hat einen Akku mit 5 kWh
    Und um 7 Uhr verbraucht sie 2 kWh
    Und um 13 Uhr speist sie 4 kWh ein
    Wenn ich die Prognose starte
    Dann bezieht sie trotzdem 2 kWh aus dem Netz
    Und der Akku ist am Ende zu 80 % geladen

  Szenario: Was spare ich an einem sonnigen Tag
    Angenommen der Kunde hat einen 6-kWh-Speicher
    Und er speist mittags 7 kWh ein
    Und am Abend braucht er 3 kWh
    Und er bezahlt 38 Cent pro kWh für Strom
    Und er kriegt 8 Cent pro eingespeister kWh
    Wenn ich die Prognose berechnen lasse
    Dann spart er 90 Cent

  Szenario: Meine Einspeisung ist plötzlich weg
    Angenommen der Kunde hat diese Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 20.09.2025 11:00 | 0               | 1,5               |
      | 20.09.2025 12:00 | 0               | 2,5               |
    Und in seinen Akku passen 9 kWh
    Wenn die Prognose berechnet wird
    Dann landen 4 kWh im Akku
    Und es wird gar nichts eingespeist

  Szenario: Reicht der Akku für den Abend
    Angenommen ein Akku mit 8 kWh, der am Anfang halb voll ist
    Und abends verbraucht die Familie 5 kWh
    Wenn ich die Prognose ausrechne
    Dann ist der Akku danach leer
    Und die Familie muss 1 kWh aus dem Netz beziehen

  Szenariogrundriss: Wie viel bringt mir welcher Akku
    Angenommen die Kundin speist mittags 6 kWh ein und verbraucht abends 8 kWh
    Und ihr Akku hat <Größe> kWh
    Wenn die Prognose läuft
    Dann kommen <Akku> kWh aus dem Akku
    Und sie bezieht noch <Netz> kWh aus dem Netz

    Beispiele:
      | Größe | Akku | Netz |
      | 3     | 3    | 5    |
      | 6     | 6    | 2    |
      | 12    | 6    | 2    |

  Szenario: Ist der dynamische Tarif für mich billiger
    Angenommen die Börsenpreise sehen so aus:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 20.09.2025 12:00 | 2                    |
      | 20.09.2025 13:00 | 3                    |
      | 20.09.2025 14:00 | 7                    |
    Und die Kundin verbraucht die ganze Zeit 1 kW
    Und sie hat einen Festpreis von 33 Cent pro kWh
    Und der Aufschlag ist 16 Cent pro kWh
    Wenn ich die Tarife vergleiche
    Dann kostet der dynamische Tarif nur 60 Cent
    Und er ist 39 Cent billiger als der Festpreis

  Szenario: Wann habe ich das Geld wieder drin
    Angenommen der Kunde hat 3.500 Euro für den Speicher bezahlt
    Und er spart damit 15 Jahre lang 500 Euro im Jahr
    Wenn ich die Wirtschaftlichkeit ausrechne
    Dann dauert die Amortisation 7 Jahre

  Szenario: Beschwerde über ein zu teures Angebot
    Angenommen der Akku kostet 8.000 Euro
    Und die Kundin spart pro Jahr nur 300 Euro
    Und die Lebensdauer ist 12 Jahre
    Wenn die Wirtschaftlichkeit geprüft wird
    Dann lohnt sich der Akku nicht
    Und der Kapitalwert liegt unter 0 Euro

  Szenario: Gewerbekunde fragt nach Stromhandel
    Angenommen der Kunde hat einen Speicher mit 100 kWh und 100 kW ohne Verluste
    Und er zahlt keine Gebühren
    Und es gibt diese Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 20.09.2025 17:00 | 5                    |
      | 20.09.2025 18:00 | 20                   |
    Wenn er mit dem Speicher optimal handelt
    Dann verkauft er um 18 Uhr 80 kWh
    Und er macht 12 Euro Gewinn

  Szenario: Wie viel Strom frisst meine Wärmepumpe
    Angenommen die Kundin hat 12 Stunden lang einen Wärmebedarf von 5 kW
    Und ihre Wärmepumpe hat 8 kW und einen COP von 4
    Wenn ich die Wärmeversorgung berechne
    Dann deckt die Wärmepumpe den kompletten Wärmebedarf
    Und sie braucht dafür 15 kWh Strom
