# language: de
# Model-written.
Funktionalität: Werbeaussagen zu Stromspeichern nachgerechnet
  Fälle aus unserer Energieberatung.

  Szenario: Ohne Solarüberschuss spart ein Speicher nichts
    Angenommen ein Haushalt verbraucht abends 6 kWh
    Und er besitzt einen Batteriespeicher mit 10 kWh
    Und die Kilowattstunde Strom kostet 35 Cent
    Und die Einspeisevergütung liegt bei 8 Cent je Kilowattstunde
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt nichts
    Und er bezieht weiterhin 6 kWh aus dem Netz

  Szenario: Die entgangene Vergütung gehört in die Rechnung
    Der Prospekt verspricht 1,75 Euro und verschweigt die Vergütung.

    Angenommen eine Familie speist mittags 5 kWh ein
    Und sie verbraucht abends 5 kWh
    Und ihr Speicher fasst 5 kWh
    Und sie zahlt einen Strompreis von 35 Cent pro kWh
    Und eingespeister Strom wird mit 8 Cent pro kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart die Familie weniger als 1,75 Euro
    Und die Ersparnis beträgt nur 1,35 Euro

  Szenario: Ein zu großer Speicher wird nie voll
    Angenommen der Speicher hat ein Fassungsvermögen von 15 kWh
    Und mittags bleiben 3 kWh Solarstrom übrig
    Wenn die Prognose berechnet wird
    Dann ist der Speicher am Ende zu 20 % gefüllt
    Und es wird kein Strom mehr eingespeist

  Szenario: Im Winter ist niemand unabhängig
    Angenommen für den Haushalt liegen diese Zählerwerte vor:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.12.2025 12:00 | 2               | 0               | 1                 |
      | 10.12.2025 18:00 | 0               | 9               | 0                 |
    Und ein Speicher mit 10 kWh ist vorhanden
    Wenn die Prognose berechnet wird
    Dann liegt der Autarkiegrad bei nur 20 Prozent
    Und 8 kWh müssen aus dem Netz bezogen werden

  Szenario: Es kommt weniger heraus, als hineingeht
    Angenommen der Speicher fasst 10 kWh und hat einen Wirkungsgrad von 80 Prozent
    Und mittags werden 5 kWh eingespeist
    Und am Abend werden 6 kWh benötigt
    Wenn die Prognose berechnet wird
    Dann werden 5 kWh eingespeichert
    Aber der Speicher gibt nur 4 kWh wieder ab

  Szenario: Mit alter Vergütung zahlt man drauf
    Angenommen der Haushalt erhält 43 Cent pro eingespeister kWh
    Und der Strom aus dem Netz kostet 33 Cent pro kWh
    Und mittags speist er 4 kWh ein
    Und abends verbraucht er 4 kWh
    Und er hat einen Akku mit 4 kWh
    Wenn die Prognose berechnet wird
    Dann macht der Haushalt 40 Cent Verlust

  Szenario: Das Haustürangebot rechnet sich nicht
    Angenommen der Speicher soll 12.000 Euro kosten
    Und die Ersparnis liegt bei 450 Euro im Jahr
    Und die Lebensdauer beträgt 15 Jahre
    Wenn die Wirtschaftlichkeit geprüft wird
    Dann rechnet sich der Speicher nicht
    Und der Kapitalwert liegt unter -7.000 Euro

  Szenario: Das Preisrisiko in der Dunkelflaute
    Angenommen der Börsenstrompreis entwickelt sich wie folgt:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 10.12.2025 17:00 | 90                   |
      | 10.12.2025 18:00 | 70                   |
    Und der Haushalt verbraucht ständig 1.000 Watt
    Und der Anbieter verlangt einen Aufschlag von 20 ct/kWh
    Und der Festpreistarif kostet 34 ct/kWh
    Wenn man die Tarife vergleicht
    Dann ist der dynamische Tarif teurer als der Festpreistarif
    Und der dynamische Tarif kostet 2 Euro

  Szenario: Negative Börsenpreise sind kein Gratisstrom
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 11.05.2025 13:00 | -5                   |
      | 11.05.2025 14:00 | -5                   |
    Und der Haushalt hat einen gleichbleibenden Verbrauch von 2 kW
    Und auf den Börsenpreis werden 20 ct/kWh aufgeschlagen
    Und der Festpreis liegt bei 32 ct/kWh
    Wenn die Tarife miteinander verglichen werden
    Dann zahlt der Haushalt im dynamischen Tarif 60 Cent

  Szenario: Überteuerte Speicher in jeder Größe
    Angenommen es wird das synthetische Beispieljahr zugrunde gelegt
    Und der Strompreis beträgt 33 ct/kWh und die Einspeisevergütung 8 ct/kWh
    Und angeboten werden Speicher mit 6 und 12 kWh
    Und der Preis liegt bei 3.500 Euro pro kWh Kapazität
    Wenn nach der besten Größe gesucht wird
    Dann wird von einem Speicher abgeraten
