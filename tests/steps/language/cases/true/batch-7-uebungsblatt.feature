# language: de
# Model-written.
Funktionalität: Übungsblatt Energiespeicher zum Nachrechnen

  Szenario: Aufgabe 1 Bilanz eines idealen Speichers
    Angenommen ich habe einen verlustfreien Speicher mit 4 kWh
    Und um 13 Uhr gibt es 7 kWh PV-Überschuss
    Und um 20 Uhr liegt der Verbrauch bei 3 kWh
    Wenn ich die Prognose berechne
    Dann werden 4 kWh geladen und 3 kWh entladen
    Und der Ladezustand beträgt am Ende 25 %

  Szenario: Aufgabe 2 Wirkungsgrad und Restbezug
    Angenommen der Akku hat 10 kWh Kapazität
    Und sein Wirkungsgrad liegt bei 80 Prozent
    Und mittags werden 5 kWh eingespeist
    Und abends werden 7 kWh gebraucht
    Wenn man die Prognose berechnet
    Dann ergibt sich ein Netzbezug von 3 kWh
    Und die Speicherverluste betragen 1 kWh

  Szenario: Aufgabe 3 Autarkie und Eigenverbrauch
    Angenommen folgende Werte sind gegeben:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 21.06.2025 12:00 | 8               | 0               | 6                 |
      | 21.06.2025 22:00 | 0               | 7               | 0                 |
    Und ein Akku mit 4 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Autarkiegrad ungefähr 67 %
    Und die Eigenverbrauchsquote beträgt 75 %

  Szenario: Aufgabe 4 Doppelte Kapazität bringt nicht den doppelten Nutzen
    Angenommen ein Haus mit einer 3-kWh-Batterie
    Und mittags speist es 8 kWh ein
    Und abends verbraucht es 4 kWh
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 3 kWh
    Wenn ich die Kapazität verdopple
    Dann steigt die Entnahme nur um 1 kWh

  Szenario: Aufgabe 5 Ersparnis ohne Vergütung
    Angenommen wir haben einen Akku mit 1,5 kWh
    Und wir speisen mittags 2 kWh ein
    Und wir verbrauchen abends 2 kWh
    Und eine kWh Strom kostet 40 Cent
    Und die Einspeisung wird nicht vergütet
    Wenn die Prognose berechnet wird
    Dann sparen wir 60 Cent

  Szenario: Aufgabe 6 Kapitalwert mit dem Standardzins
    441 geteilt durch 1,05 sind 420, nochmals geteilt 400.

    Angenommen die Anfangsinvestition beträgt 900 €
    Und der Speicher spart zwei Jahre lang jeweils 441 €
    Wenn ich die Wirtschaftlichkeit berechne
    Dann beträgt der Kapitalwert -80 €

  Szenario: Aufgabe 7 Speicher für ein Inselnetz
    Angenommen für das Netz sind folgende Daten gegeben:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 22.06.2025 11:00 | 2         | 5              |
      | 22.06.2025 12:00 | 2         | 4              |
      | 22.06.2025 13:00 | 3         | 1              |
      | 22.06.2025 14:00 | 3         | 1              |
    Wenn ich den Speicher auslege
    Dann muss er 4 MWh fassen
    Und die Last wird zu 100 % erneuerbar gedeckt

  Szenario: Aufgabe 8 Strombedarf einer Wärmepumpe
    Angenommen der Wärmebedarf ist 6 Stunden lang konstant 10 kW
    Und die Wärmepumpe hat 12 kW und einen COP von 4
    Wenn ich die Wärmeversorgung berechne
    Dann deckt die Wärmepumpe den gesamten Wärmebedarf
    Und ihr Strombedarf beträgt 15 kWh

  Szenario: Aufgabe 9 Gleichstand zweier Tarife
    Angenommen folgende Börsenpreise sind gegeben:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 23.06.2025 14:00 | 5                    |
      | 23.06.2025 15:00 | 10                   |
      | 23.06.2025 16:00 | 15                   |
    Und ich verbrauche konstant 1 kW
    Und der Aufschlag ist 20 ct/kWh
    Und der feste Tarif kostet 30 ct/kWh
    Wenn ich beide Tarife vergleiche
    Dann kostet der dynamische Tarif 90 Cent
    Und der Festpreistarif kostet ebenfalls 90 Cent

  Szenario: Aufgabe 10 Größenwahl ohne Preisvorteil
    Sind Bezug und Einspeisung gleich viel wert, spart keine Größe etwas.

    Angenommen ich nehme das synthetische Beispieljahr
    Und Strom kostet 15 ct/kWh
    Und für die Einspeisung gibt es 15 ct/kWh
    Und es stehen die Größen 2, 4 und 6 kWh zur Auswahl
    Und der Speicher kostet 500 € pro kWh
    Wenn ich die beste Größe suche
    Dann lohnt sich keine der Batterien
