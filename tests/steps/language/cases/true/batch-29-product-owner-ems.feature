# language: de
# Model-written.
Funktionalität: Abnahmekriterien für das Energiemanagementsystem

  Szenario: PV-Überschuss wird in den Abend verschoben
    Angenommen ein Heimspeicher mit 5 kWh Kapazität
    Und am Netzanschlusspunkt werden ohne Speicher folgende Werte gemessen:
      | Zeitstempel      | Netzbezug (kWh) | Einspeisung (kWh) |
      | 10.06.2025 12:00 | 0               | 4                 |
      | 10.06.2025 13:00 | 0               | 3                 |
      | 10.06.2025 19:00 | 6               | 0                 |
    Wenn das EMS den Speicherbetrieb simuliert
    Dann beträgt der Netzbezug 1 kWh
    Und die Einspeisung beträgt 2 kWh

  Szenario: Leistungsgrenze greift im Viertelstundenraster
    Angenommen ein Heimspeicher mit 4 kWh Kapazität und 2 kW Leistung
    Und folgende Viertelstundenwerte ohne Speicher:
      | Zeitstempel      | Netzbezug (kWh) | Einspeisung (kWh) |
      | 10.06.2025 12:00 | 0               | 1,5               |
      | 10.06.2025 12:15 | 0               | 0,3               |
    Wenn der Speicherbetrieb simuliert wird
    Dann werden 0,8 kWh in den Speicher geladen
    Und 1 kWh wird ins Netz eingespeist
    Und der Ladezustand am Ende beträgt 20 %

  Szenario: Der Mindestladezustand wird eingehalten
    Angenommen ein Heimspeicher mit 10 kWh Kapazität
    Und der Ladezustand beträgt zu Beginn 60 %
    Und der minimale Ladezustand ist auf 20 % eingestellt
    Und der Haushalt bezieht ohne Speicher um 19:00 Uhr 7 kWh aus dem Netz
    Wenn der Speicherbetrieb simuliert wird
    Dann werden 4 kWh aus dem Speicher entladen
    Und der verbleibende Netzbezug beträgt 3 kWh

  Szenario: Autarkiegrad und Eigenverbrauchsquote für das Dashboard
    Angenommen ein Heimspeicher mit 4 kWh Kapazität
    Und folgende Messwerte ohne Speicher:
      | Zeitstempel      | PV-Erzeugung (kWh) | Netzbezug (kWh) | Einspeisung (kWh) |
      | 11.06.2025 12:00 | 10                 | 0               | 8                 |
      | 11.06.2025 19:00 | 0                  | 6               | 0                 |
    Wenn die Kennzahlen berechnet werden
    Dann liegt der Autarkiegrad bei 75 %
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenariogrundriss: Ersparnis je Speichervariante
    Angenommen ein Heimspeicher mit <Kapazität> kWh Kapazität
    Und mittags gibt es einen PV-Überschuss von 8 kWh
    Und abends gibt es einen Netzbezug von 6 kWh
    Und der Strompreis beträgt 0,33 €/kWh
    Und die Einspeisevergütung beträgt 0,08 €/kWh
    Wenn die Ersparnis berechnet wird
    Dann beträgt die Ersparnis <Ersparnis> €

    Beispiele:
      | Kapazität | Ersparnis |
      | 2         | 0,50      |
      | 4         | 1,00      |
      | 10        | 1,50      |

  Szenario: Nächtliches Laden begünstigt den dynamischen Tarif
    Angenommen folgende stündliche Börsenpreise:
      | Zeitstempel      | Preis (€/MWh) |
      | 12.06.2025 02:00 | 40            |
      | 12.06.2025 03:00 | 60            |
    Und folgender Lastgang des Haushalts:
      | Zeitstempel      | Verbrauch (kWh) |
      | 12.06.2025 02:00 | 6               |
      | 12.06.2025 03:00 | 4               |
    Und ein Festpreis von 32 ct/kWh
    Und ein Aufschlag von 18 ct/kWh auf den Börsenpreis
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 2,28 €
    Und der Festpreistarif kostet 3,20 €
    Und der dynamische Tarif ist günstiger

  Szenario: Amortisationszeit im Angebotsrechner
    Angenommen die Investitionskosten betragen 7200 €
    Und die jährliche Ersparnis beträgt 800 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die einfache Amortisationszeit 9 Jahre

  Szenario: Der Auslegungsassistent rät von zu teuren Speichern ab
    Angenommen das synthetische Beispieljahr
    Und ein Strompreis von 33 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
    Und die Speichergrößen 5, 10 und 15 kWh stehen zur Auswahl
    Und der Speicher kostet 3000 €/kWh
    Wenn die optimale Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Der Gaskessel übernimmt die Spitzenlast
    Angenommen ein Wärmebedarf von 10 kW über 4 Stunden
    Und als erster Erzeuger eine Wärmepumpe mit 6 kW Heizleistung und einem COP von 3
    Und als zweiter Erzeuger ein Gaskessel mit 15 kW
    Wenn der Erzeugereinsatz berechnet wird
    Dann liefert die Wärmepumpe 24 kWh Wärme
    Und der Gaskessel liefert 16 kWh Wärme
    Und der Strombedarf der Wärmepumpe beträgt 8 kWh

  Szenario: Das Handelsmodul nutzt das Standard-Ladefenster
    Angenommen ein verlustfreier Speicher mit 100 kWh Kapazität und 100 kW Leistung
    Und es fallen keine Handelsgebühren an
    Und folgende stündliche Börsenpreise:
      | Zeitstempel      | Preis (€/MWh) |
      | 13.06.2025 16:00 | 50            |
      | 13.06.2025 17:00 | 150           |
    Wenn der optimale Handel berechnet wird
    Dann werden 80 kWh gekauft
    Und es werden 80 kWh verkauft
    Und der Gewinn beträgt 8 €
