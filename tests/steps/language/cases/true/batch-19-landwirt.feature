# language: de
# Model-written.
Funktionalität: Speicher für den Hof mit dem großen Stalldach

  Grundlage:
    Angenommen ein Speicher mit 30 kWh Kapazität
    Und die Leistung beträgt 20 kW

  Szenario: Das Abendmelken läuft mit dem Strom vom Dach
    Angenommen mein Zähler hat Folgendes gemessen:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.06.2025 12:00 | 0               | 18                |
      | 12.06.2025 18:00 | 12              | 0                 |
    Wenn die Prognose berechnet wird
    Dann brauche ich keinen Strom aus dem Netz
    Und es bleiben 6 kWh im Speicher

  Szenario: Für das Wohnhaus reicht es bis zum nächsten Morgen
    Angenommen am 12.06.2025 um 14 Uhr speise ich 10 kWh ein
    Und am 12.06.2025 um 21 Uhr verbrauche ich 4 kWh
    Und am 13.06.2025 um 5 Uhr verbrauche ich 3 kWh
    Wenn das durchgerechnet wird
    Dann kommen 7 kWh aus dem Speicher
    Und der Netzbezug ist 0 kWh

  Szenario: Ist der Speicher voll, geht der Rest ins Netz
    Angenommen es gibt folgende Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 02.07.2025 11:00 | 0               | 20                |
      | 02.07.2025 12:00 | 0               | 20                |
      | 02.07.2025 13:00 | 0               | 20                |
    Wenn die Prognose berechnet wird
    Dann sieht der Verlauf so aus:
      | Zeitpunkt        | Einspeisung (kWh) | Ladestand (kWh) |
      | 02.07.2025 11:00 | 0                 | 20              |
      | 02.07.2025 12:00 | 10                | 30              |
      | 02.07.2025 13:00 | 20                | 30              |

  Szenario: Die Heutrocknung zieht mehr, als der Speicher hergibt
    Angenommen der Speicher ist am Anfang voll
    Und folgende Viertelstundenwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 18.06.2025 21:00 | 8               | 0                 |
      | 18.06.2025 21:15 | 8               | 0                 |
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme aus dem Speicher 10 kWh
    Und ich muss 6 kWh zukaufen

  Szenario: Was an einem Sonnentag im Geldbeutel bleibt
    Angenommen am 05.08.2025 um 12:00 Uhr gibt es 20 kWh Überschuss
    Und am 05.08.2025 um 19:00 Uhr gibt es 20 kWh Verbrauch
    Und ich zahle 28 Cent je Kilowattstunde
    Und ich bekomme 6 Cent je Kilowattstunde für die Einspeisung
    Wenn die Prognose berechnet wird
    Dann spare ich 4,40 Euro

  Szenario: Mit Schnee auf dem Dach ist nichts zu holen
    Angenommen folgende Zählerwerte:
      | Zeitpunkt        | Bezug (kWh) | Einspeisung (kWh) |
      | 15.01.2025 06:00 | 10          | 0                 |
      | 15.01.2025 18:00 | 10          | 0                 |
      | 15.07.2025 12:00 | 0           | 15                |
      | 15.07.2025 18:00 | 10          | 0                 |
    Wenn das Jahr 2025 berechnet wird
    Dann beträgt der Netzbezug im Januar 20 kWh
    Und im Juli beträgt der Netzbezug 0 kWh

  Szenariogrundriss: Wie groß muss der Kasten für die Milchkühlung sein
    Angenommen der Speicher fasst <Größe> kWh
    Und es gibt diese Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 09.05.2025 12:00 | 0               | 20                |
      | 09.05.2025 13:00 | 0               | 20                |
      | 09.05.2025 20:00 | 12              | 0                 |
      | 09.05.2025 21:00 | 12              | 0                 |
    Wenn die Prognose berechnet wird
    Dann werden <Zukauf> kWh aus dem Netz bezogen

    Beispiele:
      | Größe | Zukauf |
      | 10    | 14     |
      | 20    | 4      |
      | 40    | 0      |

  Szenario: Solange die Energiegemeinschaft im Dorf nichts abnimmt, ändert sich nichts
    Angenommen am 22.05.2025 um 12:00 Uhr speise ich 10 kWh ein
    Und am 22.05.2025 um 20:00 Uhr beziehe ich 10 kWh
    Und der Strompreis ist 30 ct/kWh
    Und der Einspeisetarif ist 10 ct/kWh
    Und die Energiegemeinschaft zahlt 10 ct/kWh
    Und der Gemeinschaftsanteil liegt bei 0 %
    Wenn die Prognose berechnet wird
    Dann liegt die Ersparnis bei 2 €

  Szenario: Die Ferkelheizung läuft nachts aus dem Speicher
    Angenommen der Speicher ist anfangs zu 50 % geladen
    Und es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 11.03.2025 01:00 | 6               | 0                 |
      | 11.03.2025 02:00 | 6               | 0                 |
      | 11.03.2025 03:00 | 6               | 0                 |
    Wenn die Prognose berechnet wird
    Dann ist der Speicher am Ende leer
    Und aus dem Netz kommen 3 kWh

  Szenario: Einmal voll und einmal leer ist ein Zyklus
    Angenommen diese Werte vom Netzbetreiber:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 28.07.2025 12:00 | 0               | 15                |
      | 28.07.2025 13:00 | 0               | 15                |
      | 28.07.2025 20:00 | 15              | 0                 |
      | 28.07.2025 21:00 | 15              | 0                 |
    Wenn die Prognose gerechnet wird
    Dann macht der Speicher 1 Vollzyklus
    Und es wird nichts eingespeist
