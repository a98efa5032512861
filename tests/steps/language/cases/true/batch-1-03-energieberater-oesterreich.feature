# language: de
# Model-written.
Funktionalität: Beratungsfälle aus Oberösterreich

  Szenario: Smart-Meter-Werte aus dem Jänner
    Angenommen der Smart Meter hat Folgendes aufgezeichnet:
      | Datum und Uhrzeit | Bezug (kWh) | Überschusseinspeisung (kWh) |
      | 15.01.2025 12:00 | 0 | 2 |
      | 15.01.2025 18:00 | 6 | 0 |
    Und die Familie schafft einen Stromspeicher mit 8 kWh an
    Wenn die Prognose gerechnet wird
    Dann bezieht sie im Jänner noch 4 kWh aus dem Netz

  Szenario: Überschuss zu Mittag
    Angenommen zu Mittag speist der Haushalt 6 kWh ein, am Abend benötigt er 3 kWh
    Und der Speicher hat 5 kWh
    Und der Bezugspreis beträgt 26 Cent je kWh, der Einspeisetarif 6 Cent je kWh
    Wenn ich das durchrechne
    Dann erspart sich der Haushalt 60 Cent

  Szenario: Der Einspeisetarif sinkt
    Angenommen ein Haushalt mit 4-kWh-Speicher, der mittags 4 kWh einspeist und abends 4 kWh verbraucht
    Und Strom kostet 25 ct/kWh, für den Überschuss gibt es 10 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,60 €
    Wenn der Einspeisetarif auf 5 ct/kWh gesenkt wird
    Dann erhöht sich die Ersparnis auf 0,80 €

  Szenario: Die Energiegemeinschaft nimmt die Hälfte ab
    Angenommen mittags werden 4 kWh eingespeist und abends 4 kWh verbraucht
    Und ein Speicher mit 4 kWh, ein Strompreis von 30 ct/kWh und ein Einspeisetarif von 6 ct/kWh
    Und 50 % des Überschusses gehen an die Energiegemeinschaft, die dafür 10 ct/kWh zahlt
    Wenn die Prognose berechnet wird
    Dann bringt der Speicher eine Ersparnis von 0,88 €

  Szenario: Autarkie im Einfamilienhaus
    Angenommen folgende Messwerte:
      | Zeitpunkt | PV-Erzeugung (kWh) | Netzbezug (kWh) | Einspeisung (kWh) |
      | 20.06.2025 12:00 | 10 | 0 | 8 |
      | 20.06.2025 20:00 | 0 | 6 | 0 |
    Und ein Speicher, der 4 kWh fasst
    Wenn die Prognose berechnet wird
    Dann ist das Haus zu 75 % autark
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenario: Ein größerer Speicher bringt nichts mehr
    Angenommen die Anlage liefert mittags 3 kWh Überschuss, und am Abend werden 5 kWh bezogen
    Und ein Speicher mit 5 kWh
    Wenn die Prognose berechnet wird
    Und ich die Speicherkapazität anschließend verdopple
    Dann bleibt der Netzbezug gleich

  Szenario: Floater gegen Fixtarif
    Angenommen an der Börse gelten diese Preise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 15.01.2025 17:00 | 20 |
      | 15.01.2025 18:00 | 30 |
    Und der Haushalt braucht durchgehend 2 kW
    Und der Fixpreis beträgt 22 ct/kWh, der Aufschlag im dynamischen Tarif 2 ct/kWh
    Wenn ich die Tarife vergleiche
    Dann kommt der Fixtarif um 0,20 € billiger als der dynamische Tarif

  Szenario: Barwert ohne Verzinsung
    Angenommen die Investition beträgt 5.000 € bei einer jährlichen Ersparnis von 400 €
    Und wir rechnen mit 15 Jahren Nutzungsdauer und 0 % Kalkulationszins
    Wenn die Wirtschaftlichkeit bewertet wird
    Dann ergibt sich ein Kapitalwert von 1.000 €

  Szenario: Nahwärme mit Spitzenkessel
    Angenommen das Nahwärmenetz braucht 8 Stunden lang 100 kW
    Und eine Wärmepumpe mit 60 kW und einer Leistungszahl von 3 übernimmt die Grundlast
    Und den Rest deckt ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann stammen 40 % der Wärme aus dem Gaskessel
    Und die Wärmepumpe benötigt 160 kWh Strom

  Szenario: Gemeindespeicher für den Abend
    Angenommen für die Gemeinde liegen diese Netzdaten vor:
      | Zeitpunkt | Last (MW) | Erzeugung (MW) |
      | 20.06.2025 16:00 | 2 | 6 |
      | 20.06.2025 17:00 | 4 | 1 |
    Wenn der Speicher dimensioniert wird
    Dann braucht die Gemeinde einen Speicher mit 3 MWh
    Und die Last wird vollständig erneuerbar gedeckt
