# language: de
# Model-written.
Funktionalität: Abnahmekriterien für unsere Heimspeicher-Baureihe

  Szenario: Das Einstiegsmodell verschiebt den Überschuss in den Abend
    Angenommen der Kunde hat einen Heimspeicher mit 6 kWh Kapazität
    Und seine Anlage speist mittags 9 kWh ein
    Und am Abend verbraucht er 7 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Speicher 6 kWh
    Und der Kunde bezieht nur noch 1 kWh aus dem Netz
    Und 3 kWh gehen weiterhin ins Netz

  Szenario: Ein Erweiterungsmodul senkt den Restbezug
    Angenommen ein Speicher mit 4 kWh
    Und folgende Zählerwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.05.2025 13:00 | 0               | 10                |
      | 12.05.2025 20:00 | 9               | 0                 |
    Wenn die Prognose berechnet wird
    Dann liegt der Netzbezug bei 5 kWh
    Wenn der Kunde den Speicher auf 8 kWh erweitert
    Dann geht der Netzbezug um 4 kWh zurück

  Szenario: Der kleine Wechselrichter bremst das Laden
    Angenommen ein 12-kWh-Speicher mit einer Leistung von 2,5 kW
    Und um 11 Uhr werden 4 kWh eingespeist
    Und um 12 Uhr werden 5 kWh eingespeist
    Wenn wir die Prognose berechnen
    Dann nimmt der Speicher insgesamt 5 kWh auf
    Und die verbleibende Einspeisung beträgt 4 kWh

  Szenario: Die Notstromreserve bleibt unangetastet
    Angenommen der Speicher hat eine Kapazität von 10 kWh
    Und er ist zu Beginn vollständig geladen
    Und der Ladestand darf nicht unter 30 % fallen
    Und abends verbraucht der Haushalt 9 kWh
    Wenn die Prognose berechnet wird
    Dann werden 7 kWh aus dem Speicher entnommen
    Und am Ende sind noch 3 kWh im Speicher

  Szenario: Der Schonmodus beendet die Ladung bei 80 Prozent
    Angenommen eine Batterie mit 10 kWh, die höchstens bis 80 % geladen wird
    Und mittags gibt es einen Überschuss von 11 kWh
    Wenn die Prognose berechnet wird
    Dann steht der Ladestand am Ende bei 80 %
    Und es werden 3 kWh eingespeist

  Szenario: Der Wirkungsgrad aus dem Datenblatt zeigt sich in den Verlusten
    Angenommen ein Speicher mit 15 kWh und einem Wirkungsgrad von 92 %
    Und mittags speist der Kunde 10 kWh ein
    Und abends benötigt er 12 kWh
    Wenn die Prognose berechnet wird
    Dann gibt der Speicher 9,2 kWh ab
    Und die Verluste belaufen sich auf 0,8 kWh

  Szenario: Zwei Zyklen an einem Wochenende
    Angenommen ein Speicher mit 5 kWh
    Und diese Messwerte liegen vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.06.2025 12:00 | 0               | 7                 |
      | 14.06.2025 20:00 | 6               | 0                 |
      | 15.06.2025 12:00 | 0               | 8                 |
      | 15.06.2025 20:00 | 5               | 0                 |
    Wenn die Prognose berechnet wird
    Dann kommt der Speicher auf 2 Vollzyklen
    Und er ist am Ende leer

  Szenario: Die Tagesersparnis für die Kunden-App
    Angenommen der Kunde zahlt 36 ct/kWh für Strom
    Und er erhält 8 ct/kWh Einspeisevergütung
    Und sein Speicher fasst 8 kWh
    Und mittags werden 8 kWh eingespeist und abends 5 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann hat der Kunde 1,40 € gespart

  Szenario: Das Autarkieversprechen im Prospekt
    Das Haus braucht 10 kWh. Davon kommen 2 direkt vom Dach und 6 aus dem Speicher.

    Angenommen es gibt folgende Messwerte:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 03.07.2025 12:00 | 10              | 0               | 8                 |
      | 03.07.2025 21:00 | 0               | 8               | 0                 |
    Und ein Heimspeicher mit 6 kWh
    Wenn die Prognose berechnet wird
    Dann erreicht der Haushalt einen Autarkiegrad von 80 %

  Szenario: Zum Prototypenpreis raten wir von jedem Modell ab
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Strompreis liegt bei 32 ct/kWh, der Einspeisetarif bei 8 ct/kWh
    Und wir bieten Speicher mit 4, 8 und 12 kWh an
    Und der Speicherpreis beträgt 5.000 € je kWh
    Wenn die optimale Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen
