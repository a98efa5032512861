# language: de
# Model-written.
Funktionalität: Abnahme des Heimspeicher-Rechners

  Szenario: Das Einstiegspaket deckt den Abend zum Teil
    Angenommen ein Kunde, der mittags 7 kWh einspeist und abends 6 kWh aus dem Netz bezieht
    Und er entscheidet sich für einen Heimspeicher mit 4 kWh nutzbarer Kapazität
    Wenn die Prognose für diesen Kunden erstellt wird
    Dann muss er nur noch 2 kWh zukaufen
    Und es gehen noch 3 kWh ins Netz

  Szenario: Upgrade auf das größere Paket
    Angenommen der Kunde hat mittags 9 kWh Überschuss und braucht abends 8 kWh
    Und sein Speicher fasst 5 kWh
    Wenn die Prognose berechnet wird
    Dann liegt sein Restbezug bei 3 kWh
    Wenn er auf einen Speicher mit 8 kWh wechselt
    Dann geht der Netzbezug um 3 kWh zurück

  Szenario: Ersparnis im Angebot
    Angenommen der Zähler des Kunden liefert diese Werte:
      | Zeitstempel | Netzbezug (kWh) | PV-Überschuss (kWh) |
      | 12.05.2025 12:00 | 0 | 8 |
      | 12.05.2025 20:00 | 5 | 0 |
    Und er hat einen 6-kWh-Speicher, zahlt 34 Cent pro kWh und bekommt 8 Cent pro kWh für die Einspeisung
    Wenn wir die Ersparnis ausrechnen
    Dann spart der Kunde 1,30 €
    Und im Speicher bleibt 1 kWh übrig

  Szenario: Der Wechselrichter bremst das Laden
    Angenommen ein Speicher mit 10 kWh, der höchstens mit 3 kW laden kann
    Und um 12 Uhr fallen 7 kWh Überschuss an
    Und um 19 Uhr werden 5 kWh gebraucht
    Wenn die Simulation läuft
    Dann nimmt der Speicher 3 kWh auf und die übrigen 4 kWh werden eingespeist
    Und der Netzbezug beträgt 2 kWh

  Szenario: Die Reserve bleibt stehen
    Angenommen ein 10-kWh-Akku, der zu Beginn zu 60 % geladen ist und nicht unter 20 % entladen werden darf
    Und der Kunde verbraucht abends 7 kWh
    Wenn die Prognose berechnet wird
    Dann kommen 4 kWh aus dem Akku und 3 kWh aus dem Netz
    Und der Ladestand liegt am Ende bei 20 %

  Szenario: Preiserhöhung macht den Speicher wertvoller
    Angenommen mittags werden 5 kWh eingespeist und abends 5 kWh bezogen
    Und eine Batterie mit 5 kWh bei einem Arbeitspreis von 30 ct/kWh und einer Einspeisevergütung von 10 ct/kWh
    Wenn die Prognose berechnet wird
    Und der Arbeitspreis danach auf 40 ct/kWh steigt
    Dann fällt die Ersparnis um 0,50 € höher aus als vorher

  Szenario: Zwei Sonnentage sind zwei Zyklen
    Angenommen folgendes Kundenprofil:
      | Zeit | Bezug (kWh) | Einspeisung (kWh) |
      | 02.07.2025 12:00 | 0 | 6 |
      | 02.07.2025 20:00 | 5 | 0 |
      | 03.07.2025 12:00 | 0 | 4 |
      | 03.07.2025 20:00 | 4 | 0 |
    Und ein Speicher mit 4 kWh ist installiert
    Wenn die Prognose berechnet wird
    Dann kommt der Speicher auf 2 Vollzyklen
    Und am 03.07.2025 braucht der Kunde keinen Netzstrom

  Szenario: Amortisation des Einstiegspakets
    Angenommen der Kunde zahlt 4.000 € für den Speicher und spart damit 15 Jahre lang jährlich 500 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann hat sich die Anschaffung nach 8 Jahren bezahlt gemacht
    Und der Kapitalwert ist größer als 0 €

  Szenario: Aktionspreis verkürzt die Amortisation
    Angenommen ein Speicher für 7.200 €, der über 20 Jahre 600 € pro Jahr einspart
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die Amortisationszeit 12 Jahre
    Wenn wir den Kaufpreis auf 5.400 € senken
    Dann verkürzt sich die Amortisationszeit auf 9 Jahre

  Szenario: Überteuerte Pakete werden nicht empfohlen
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Kunde zahlt 32 ct/kWh und erhält 8 ct/kWh Einspeisevergütung
    Und wir bieten Speicher mit 4, 8 und 12 kWh zu je 4.000 € pro kWh an
    Wenn die passende Speichergröße ermittelt wird
    Dann lautet die Empfehlung, keinen Speicher zu kaufen
