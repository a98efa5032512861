# language: de
# Model-written.
Funktionalität: Schnellchecks Speichermontage

  Szenario: Standardanlage
    Angenommen Speicher 10 kWh, 5 kW
    Und mittags 4 kWh Einspeisung
    Und abends 3 kWh Verbrauch
    Wenn die Prognose berechnet wird
    Dann kein Netzbezug
    Und Ladestand am Ende 1 kWh

  Szenario: Wechselrichter zu knapp
    Angenommen ein Akku mit 10 kWh und 2,5 kW Leistung
    Und um 12 Uhr werden 7 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann lädt der Akku 2,5 kWh
    Und 4,5 kWh gehen ins Netz

  Szenario: Balkonspeicher
    Angenommen ein Akku mit 1.600 Wh und 800 W
    Und um 12 Uhr 600 Wh Überschuss
    Und um 13 Uhr 700 Wh Überschuss
    Und um 20 Uhr 1.000 Wh Verbrauch
    Wenn die Prognose berechnet wird
    Dann gibt der Akku 800 Wh ab
    Und der Netzbezug ist 200 Wh
    Und im Akku bleiben 500 Wh

  Szenario: Ladefenster ab Werk
    Angenommen ein 10-kWh-Speicher
    Und Ladestand mindestens 10 %, höchstens 90 %
    Und Anfangsladestand 10 %
    Und mittags werden 12 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann liefert der Speicher 8 kWh
    Und Netzbezug 2 kWh

  Szenario: Verluste rein und raus
    Angenommen Batterie 15 kWh mit 90 % Wirkungsgrad
    Und mittags 10 kWh eingespeist
    Und abends 12 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann kommen 9 kWh aus der Batterie
    Und 1 kWh geht verloren

  Szenario: Viertelstundenwerte vom Zähler
    Angenommen folgende Zählerwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 05.05.2025 12:00 |                 | 2                 |
      | 05.05.2025 12:15 |                 | 2                 |
      | 05.05.2025 12:30 | 1,5             |                   |
    Und ein Speicher mit 5 kWh und 4 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 2 kWh
    Und der Bezug beträgt 0,5 kWh

  Szenario: Zweimal voll und leer
    Angenommen folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 05.05.2025 12:00 | 0               | 6                 |
      | 05.05.2025 20:00 | 6               | 0                 |
      | 06.05.2025 12:00 | 0               | 7                 |
      | 06.05.2025 20:00 | 5               | 0                 |
    Und ein Speicher mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann macht der Speicher 2 Vollzyklen

  Szenario: Zweites Modul nachgerüstet
    Angenommen Kapazität 2,5 kWh
    Und der Kunde speist mittags 6 kWh ein
    Und er braucht abends 6 kWh
    Wenn die Prognose berechnet wird
    Und ich den Speicher auf 5 kWh erweitere
    Dann geht der Netzbezug um 2,5 kWh zurück

  Szenario: Voll übergeben
    Angenommen ein voll geladener Speicher mit 7 kWh
    Und mittags 3 kWh Einspeisung
    Wenn die Prognose berechnet wird
    Dann wird nichts geladen
    Und die Einspeisung bleibt bei 3 kWh

  Szenario: Zahl fürs Angebot
    Angenommen Speicher 8 kWh
    Und Strompreis 36 ct/kWh, Einspeisevergütung 8 ct/kWh
    Und mittags 10 kWh Einspeisung, abends 5 kWh Verbrauch
    Wenn gerechnet wird
    Dann Ersparnis 1,40 €
