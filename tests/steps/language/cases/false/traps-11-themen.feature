# language: de
# Model-written.
Funktionalität: Fälle und Präpositionen in allen Themen

  Szenario: Wärme an die Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „der Wärmepumpe“ ist Dativ: sie bekommt keine Wärme, sie liefert 1.500 kWh
    Dann werden der Wärmepumpe 1.500 kWh Wärme geliefert

  Szenario: Die Wärmepumpe gibt Strom ab
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „liefert“: sie liefert keinen Strom, sie verbraucht 500 kWh
    Dann liefert die Wärmepumpe 500 kWh Strom

  Szenario: Was dem Kessel überlassen wird
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „dem Gaskessel“: ihm bleiben 25 %
    Dann überlässt die Wärmepumpe dem Gaskessel 75 % des Wärmebedarfs

  Szenario: Der Kessel kommt zuerst
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    # „davor“: der Kessel deckt alles, die Wärmepumpe 0 %
    Und davor ein Gaskessel mit 200 kW
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Elektrische Leistung der Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „Stromaufnahme“: 150 kW Wärme, also 75 %
    Und eine Wärmepumpe mit 50 kW Stromaufnahme und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

  Szenario: Deckung bis auf einen Rest
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „bis auf“: ungedeckt lässt sie 25 %
    Dann deckt die Wärmepumpe den Wärmebedarf bis auf 75 %

  Szenario: Anteil an der Wärme der Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „der Wärme der Wärmepumpe“: 500 von 1.500 kWh sind 33 %; 25 % gilt für den Bedarf
    Dann liefert der Gaskessel 25 % der Wärme der Wärmepumpe

  Szenario: Strom pro Wärme
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „Strom pro kWh Wärme“: ein Drittel kWh; 3 ist der Kehrwert
    Dann braucht die Wärmepumpe 3 kWh Strom pro kWh Wärme

  Szenario: Anteil an der Erzeugung
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „der Erzeugung“: genutzt werden 100 %; 70 % ist der Anteil an der Last
    Dann werden 70 % der Erzeugung genutzt

  Szenario: Der Netzspeicher gibt mittags ab
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „an das Netz“: um 12 Uhr gibt er 0 MWh ab und nimmt 4 MWh auf
    Dann gibt der Speicher um 12:00 Uhr 4 MWh an das Netz ab

  Szenario: Last über der Erzeugung
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „über“: um 12 Uhr liegt die Last 4 MW unter der Erzeugung
    Dann liegt die Last um 12:00 Uhr 4 MW über der Erzeugung

  Szenario: Erzeugung je Anlage
    # „je Anlage“: 30 MW Erzeugung, 10 MWh Lücke; benötigt werden 10 MWh
    Angenommen es gibt folgende Netzdaten für zwei Anlagen:
      | Zeitpunkt | Last (MW) | Erzeugung je Anlage (MW) |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Abstand zum vollen Anteil
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „unter 100 %“: der Anteil ist 70 %, also 30 Prozentpunkte darunter
    Dann liegt der erneuerbare Anteil 70 Prozentpunkte unter 100 %

  Szenario: Kauf zu einem Preis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „zu“: der Kaufpreis ist 20 €/MWh; 160 € kostet der ganze Kauf
    Dann kauft er zu 160 € die Megawattstunde

  Szenario: Gebühr nur beim Verkauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „nur beim Verkauf“: 40 € Gebühr; der Gewinn ist 600 €
    Und eine Gebühr von 5 €/MWh fällt nur beim Verkauf an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 560 €

  Szenario: Die Börse kauft
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „die Börse“: um 12 Uhr kauft der Speicher 8 MWh, sie kauft 0 MWh von ihm
    Dann kauft die Börse um 12:00 Uhr 8 MWh vom Speicher

  Szenario: Ersparnis über die Laufzeit
    Angenommen der Speicher kostet 6.000 €
    # „insgesamt“: 40 € im Jahr; er amortisiert sich nicht
    Und er spart in 15 Jahren insgesamt 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Amortisation vor dem Ende
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „vor dem Ende“: es sind 5 Jahre davor, 10 nach dem Beginn
    Dann amortisiert er sich 10 Jahre vor dem Ende der Laufzeit

  Szenario: Preis um einen Betrag gesenkt
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „um“: er kostet dann 4.200 €; Amortisation nach 7 Jahren
    Und ich den Preis des Speichers um 1.800 € senke
    Dann amortisiert er sich nach 3 Jahren

  Szenario: Abraten vom Speicher
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „vom Verzicht“: empfohlen wird gerade der Verzicht, also keine Batterie
    Dann wird vom Verzicht auf eine Batterie abgeraten
