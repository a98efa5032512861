# language: de
# Model-written.
Funktionalität: Unser Reihenhaus mit Akku im Keller

  Szenario: Ein sonniger Samstag
    Angenommen ich habe einen Akku mit 7 kWh
    Und mittags habe ich 6 kWh Solarstrom übrig
    Und abends verbrauche ich 4 kWh
    Wenn ich die Prognose berechnen lasse
    Dann brauche ich keinen Strom aus dem Netz
    Und der Akku enthält am Ende noch 2 kWh

  Szenario: Waschtag
    Angenommen unser Speicher ist 5 kWh groß
    Und um 13 Uhr speisen wir 3 kWh ein
    Und um 18 Uhr verbrauchen wir 7 kWh
    Wenn die Prognose berechnet wird
    Dann kommen 3 kWh aus dem Speicher
    Und wir müssen noch 4 kWh aus dem Netz beziehen

  Szenario: Im Urlaub läuft der Akku voll
    Angenommen mein Zähler zeigt folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 04.08.2025 11:00 | 0               | 3                 |
      | 04.08.2025 12:00 | 0               | 4                 |
      | 04.08.2025 13:00 | 0               | 4                 |
    Und mein Akku fasst 6 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Akku um 12:00 Uhr voll
    Und ich speise insgesamt 5 kWh ein

  Szenario: Was ein Tag im Geldbeutel bringt
    Angenommen ich speise mittags 8 kWh ein und verbrauche abends 5 kWh
    Und meine Batterie hat 8 kWh
    Und ich zahle 36 Cent pro Kilowattstunde
    Und ich bekomme 8 Cent Einspeisevergütung pro Kilowattstunde
    Wenn ich die Prognose berechne
    Dann spare ich 1,40 €

  Szenario: Frühstück mit dem Rest von gestern
    Angenommen mein 8-kWh-Akku ist am Anfang halb voll
    Und um 7 Uhr verbrauchen wir 3 kWh
    Wenn die Prognose berechnet wird
    Dann beziehen wir nichts aus dem Netz
    Und im Akku ist noch 1 kWh

  Szenario: Die Sauna zieht mehr, als der Akku schafft
    Angenommen der Akku hat 10 kWh und ist anfangs voll
    Und er kann höchstens 3 kW abgeben
    Und um 20 Uhr verbrauchen wir 8 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Akku 3 kWh
    Und 5 kWh kommen aus dem Netz

  Szenario: Wie unabhängig wir sind
    Mittags geht alles vom Dach in den Überschuss, abends deckt der Akku die Hälfte.

    Angenommen ich habe folgende Messwerte:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 04.08.2025 12:00 | 10              | 0               | 10                |
      | 04.08.2025 19:00 | 0               | 8               | 0                 |
    Und einen Akku mit 4 kWh
    Wenn die Prognose berechnet wird
    Dann sind wir zu 50 % autark
    Und unser Eigenverbrauchsanteil liegt bei 40 %

  Szenario: Der Strom wird teurer
    Angenommen mittags speise ich 4 kWh ein
    Und abends brauche ich 4 kWh
    Und ich habe eine Batterie mit 5 kWh
    Und mein Strom kostet 30 ct/kWh
    Und meine Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spare ich 80 Cent
    Wenn der Strompreis auf 40 ct/kWh steigt
    Dann spare ich 1,20 €

  Szenario: Das Angebot vom Elektriker
    Angenommen ich bezahle 8.000 € für den Speicher
    Und er hält 15 Jahre
    Und ich spare jedes Jahr 400 €
    Wenn ich die Wirtschaftlichkeit ausrechne
    Dann ist der Kapitalwert negativ

  Szenario: Abends ist mein alter Vertrag billiger
    Angenommen die Börsenpreise sind:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 12.11.2025 18:00 | 25                   |
      | 12.11.2025 19:00 | 21                   |
    Und wir verbrauchen gleichmäßig 1 kW
    Und mein Festpreis ist 31 ct/kWh
    Und beim dynamischen Tarif kommen 15 ct/kWh Aufschlag dazu
    Wenn ich die Tarife vergleiche
    Dann ist der Festpreis billiger als der dynamische Tarif
    Und mit dem dynamischen Tarif zahle ich 0,76 €
