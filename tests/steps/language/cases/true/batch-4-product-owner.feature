# language: de
# Model-written.
Funktionalität: Produktversprechen unserer Speicherreihe
  Als Product Owner möchte ich belegen können, was im Datenblatt steht.

  Szenario: Das Einstiegsmodell nimmt nur seine Nennkapazität auf
    Angenommen der Kunde hat einen Heimspeicher mit 5 kWh Kapazität
    Und seine PV-Anlage liefert mittags einen Überschuss von 8 kWh
    Wenn die Prognose erstellt wird
    Dann nimmt der Speicher 5 kWh auf
    Und 3 kWh gehen ins Netz

  Szenario: Der Wechselrichter begrenzt das Laden
    Angenommen ein Speicher mit 10 kWh und einer maximalen Ladeleistung von 3 kW
    Und um 12 Uhr speist der Kunde 7 kWh ein
    Wenn die Prognose berechnet wird
    Dann werden nur 3 kWh geladen
    Und die Einspeisung beträgt noch 4 kWh

  Szenario: Der Tiefentladeschutz greift
    Angenommen der Speicher hat eine Kapazität von 10 kWh
    Und er ist zu Beginn voll geladen
    Und der Ladestand darf nicht unter 10 % fallen
    Und der Kunde verbraucht abends 12 kWh
    Wenn die Simulation läuft
    Dann gibt der Speicher 9 kWh ab
    Und der Kunde bezieht 3 kWh aus dem Netz

  Szenario: Der Schonmodus lädt nicht ganz voll
    Angenommen ein 10-kWh-Akku, der höchstens bis 80 % geladen wird
    Und mittags werden 11 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann liegt der Ladestand am Ende bei 8 kWh
    Und es werden 3 kWh eingespeist

  Szenario: Ein zweites Modul senkt den Netzbezug
    Angenommen folgende Messwerte liegen vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.05.2025 12:00 | 0               | 12                |
      | 14.05.2025 20:00 | 9               | 0                 |
    Und der Speicher fasst 4 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh
    Wenn der Kunde den Speicher auf 8 kWh erweitert
    Dann sinkt der Netzbezug auf 1 kWh

  Szenario: Zwei Sonnentage ergeben zwei Zyklen
    Angenommen es gibt diese Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.05.2025 12:00 | 0               | 6                 |
      | 14.05.2025 20:00 | 6               | 0                 |
      | 15.05.2025 12:00 | 0               | 6                 |
      | 15.05.2025 20:00 | 6               | 0                 |
    Und eine Batterie mit 6 kWh ist installiert
    Wenn die Prognose berechnet wird
    Dann durchläuft die Batterie 2 Vollzyklen

  Szenario: Der Aufpreis des Premiummodells ist nach acht Jahren verdient
    Angenommen der Speicher hat einen Kaufpreis von 7.200 €
    Und er bringt über 15 Jahre eine jährliche Ersparnis von 900 €
    Wenn die Wirtschaftlichkeit bewertet wird
    Dann beträgt die Amortisationszeit 8 Jahre

  Szenario: Zum Prototypenpreis lohnt sich keine Variante
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Strompreis liegt bei 32 ct/kWh, der Einspeisetarif bei 8 ct/kWh
    Und wir bieten Speicher mit 4, 8 und 12 kWh an
    Und der Speicherpreis beträgt 4.000 € je kWh
    Wenn die optimale Größe ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Der Containerspeicher verdient an der Preisspanne
    Angenommen an der Börse gelten folgende Preise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 14.05.2025 16:00 | 30                  |
      | 14.05.2025 17:00 | 130                 |
    Und ein Speicher mit 5 MWh, 5 MW und 100 % Wirkungsgrad
    Und der Handel ist gebührenfrei
    Wenn der Speicher optimal gehandelt wird
    Dann verkauft er um 17:00 Uhr 4 MWh
    Und der Gewinn beträgt 400 €

  Szenario: Auslegung für ein Inselnetz
    Angenommen folgende Netzdaten liegen vor:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 14.05.2025 12:00 | 4         | 10             |
      | 14.05.2025 13:00 | 4         | 1              |
    Wenn wir den Speicher auslegen
    Dann braucht das Netz einen Speicher mit 3 MWh
