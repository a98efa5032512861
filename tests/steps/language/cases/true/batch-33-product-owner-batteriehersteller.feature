# language: de
# Model-written.
Funktionalität: Produktversprechen unserer Speicherbaureihe

  Szenario: Das Einstiegsmodell nimmt Überschuss bis zur Nennkapazität auf
    Angenommen ein Heimspeicher mit einer Nennkapazität von 5 kWh
    Und der Kundenhaushalt speist mittags 8 kWh Überschuss ein
    Und der Kundenhaushalt bezieht abends 7 kWh aus dem Netz
    Wenn der Speicherbetrieb simuliert wird
    Dann werden 5 kWh in den Speicher geladen
    Und die Netzeinspeisung sinkt auf 3 kWh
    Und der Netzbezug sinkt auf 2 kWh

  Szenario: Der Wechselrichter begrenzt die Ladung
    Angenommen ein Heimspeicher mit 10 kWh Kapazität und 3 kW Nennleistung
    Und folgende Zählerwerte ohne Speicher:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 10.06.2025 12:00 | 0               | 5                 |
      | 10.06.2025 13:00 | 0               | 4                 |
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt die geladene Energie 6 kWh
    Und die Einspeisung beträgt 3 kWh
    Und der Ladezustand liegt am Ende bei 60 %

  Szenario: Der Tiefentladeschutz hält die Reserve zurück
    Angenommen ein Heimspeicher mit 10 kWh Kapazität
    Und der Speicher ist zu Beginn zu 70 % geladen
    Und der minimale Ladezustand ist auf 20 % eingestellt
    Und der Haushalt bezieht ohne Speicher um 19:00 Uhr 8 kWh
    Wenn der Speicherbetrieb simuliert wird
    Dann gibt der Speicher 5 kWh ab
    Und es verbleibt ein Netzbezug von 3 kWh

  Szenario: Die Ladeobergrenze gilt auch bei großem Überschuss
    Angenommen ein Heimspeicher mit 10 kWh Kapazität
    Und der Speicher wird höchstens bis 80 % geladen
    Und mittags steht ein PV-Überschuss von 11 kWh an
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt der Speicherinhalt am Ende 8 kWh
    Und 3 kWh werden ins Netz eingespeist

  Szenario: Der Systemwirkungsgrad bestimmt die Verluste
    Angenommen ein Heimspeicher mit 5 kWh Kapazität und einem Round-Trip-Wirkungsgrad von 90 %
    Und mittags steht ein PV-Überschuss von 4 kWh an
    Und abends liegt der Netzbezug ohne Speicher bei 6 kWh
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt die entladene Energie 3,6 kWh
    Und die Speicherverluste betragen 0,4 kWh
    Und der Netzbezug beträgt 2,4 kWh

  Szenario: Zwei sonnige Tage ergeben zwei Vollzyklen
    Angenommen ein Heimspeicher mit 4 kWh Kapazität
    Und folgende Zählerwerte ohne Speicher:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 01.07.2025 12:00 | 0               | 6                 |
      | 01.07.2025 19:00 | 5               | 0                 |
      | 02.07.2025 12:00 | 0               | 5                 |
      | 02.07.2025 19:00 | 6               | 0                 |
    Wenn der Speicherbetrieb simuliert wird
    Dann hat der Speicher 2 Vollzyklen durchlaufen
    Und der Netzbezug beträgt insgesamt 3 kWh
    Und die Einspeisung beträgt insgesamt 3 kWh

  Szenariogrundriss: Kundenersparnis der Ausbaustufe mit <Kapazität> kWh
    Angenommen ein Heimspeicher mit <Kapazität> kWh Kapazität
    Und der Kundenhaushalt speist mittags 10 kWh Überschuss ein
    Und der Kundenhaushalt bezieht abends 7 kWh aus dem Netz
    Und der Strompreis beträgt 0,35 €/kWh bei einer Einspeisevergütung von 0,08 €/kWh
    Wenn der Speicherbetrieb simuliert wird
    Dann spart der Kunde <Ersparnis> €
    Und die Einspeisung beträgt <Einspeisung> kWh

    Beispiele:
      | Kapazität | Ersparnis | Einspeisung |
      | 3         | 0,81      | 7           |
      | 6         | 1,62      | 4           |
      | 9         | 1,89      | 1           |

  Szenario: Amortisation zum Listenpreis
    Angenommen das Speichersystem kostet in der Anschaffung 4.800 €
    Und der Kunde spart damit 600 € pro Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert sich das System nach 8 Jahren

  Szenario: Die Auslegung empfiehlt bei 3000 Euro je Kilowattstunde kein Modell
    Angenommen das synthetische Beispieljahr
    Und der Strompreis beträgt 0,35 €/kWh bei einer Einspeisevergütung von 0,08 €/kWh
    Und die Baureihe umfasst die Größen 5, 10 und 15 kWh
    Und der Speicherpreis beträgt 3000 €/kWh
    Wenn die optimale Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Der Gewerbespeicher handelt im Standard-Ladefenster
    Angenommen ein verlustfreier Gewerbespeicher mit 100 kWh Kapazität und 100 kW Leistung
    Und es fallen keine Handelsgebühren an
    Und folgende Börsenpreise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 10.06.2025 16:00 | 50              |
      | 10.06.2025 17:00 | 200             |
    Wenn der Handel optimiert wird
    Dann kauft der Speicher 80 kWh ein
    Und er verkauft 80 kWh
    Und der Gewinn beträgt 12 €
