# language: de
# Model-written.
Funktionalität: Energieberatung für Haushalte in Österreich

  Szenario: Überschusseinspeiser mit Stromspeicher im Jänner
    Angenommen der Smart Meter weist ohne Stromspeicher folgende Werte aus:
      | Datum      | Uhrzeit | Netzbezug [kWh] | Überschusseinspeisung [kWh] |
      | 15.01.2025 | 12:00   | 0               | 3                           |
      | 15.01.2025 | 18:00   | 4               | 0                           |
    Und ein Stromspeicher mit 2 kWh Nutzkapazität wird nachgerüstet
    Wenn die Energiebilanz erstellt wird
    Dann beläuft sich der Netzbezug im Jänner auf 2 kWh
    Und die Überschusseinspeisung beläuft sich auf 1 kWh

  Szenario: Viertelstundenwerte aus dem Netzbetreiberportal
    Angenommen folgende Viertelstundenwerte ohne Speicher:
      | Zeitpunkt        | Bezug [kWh] | Einspeisung [kWh] |
      | 12.02.2025 12:00 | 0           | 1,0               |
      | 12.02.2025 12:15 | 0           | 0,8               |
      | 12.02.2025 12:30 | 0,4         | 0                 |
    Und ein Batteriespeicher mit 5 kWh Kapazität und 2 kW Leistung
    Wenn der Speicherbetrieb durchgerechnet wird
    Dann werden 1,0 kWh eingespeichert
    Und 0,8 kWh werden ins Netz eingespeist
    Und der Ladezustand beträgt am Ende 12 %

  Szenario: Kostenvorteil bei niedrigem Einspeisetarif
    Angenommen ein Einfamilienhaus liefert zu Mittag 7 kWh Überschuss ins Netz
    Und am Abend werden 6 kWh aus dem Netz bezogen
    Und der geplante Speicher fasst 5 kWh
    Und der Arbeitspreis liegt bei 26 Cent pro kWh
    Und der Einspeisetarif liegt bei 6 Cent pro kWh
    Wenn die Einsparung ermittelt wird
    Dann erspart sich der Haushalt 1,00 Euro

  Szenario: Eigenversorgung vor und nach der Nachrüstung
    Angenommen die Photovoltaikanlage erzeugt zu Mittag 8 kWh, wovon 6 kWh eingespeist werden
    Und am Abend beträgt der Netzbezug 8 kWh
    Und der Stromspeicher hat eine Kapazität von 4 kWh
    Wenn die Varianten mit und ohne Speicher verglichen werden
    Dann beträgt der Autarkiegrad ohne Speicher 20 %
    Und der Autarkiegrad mit Speicher beträgt 60 %
    Und der Eigenverbrauchsanteil mit Speicher beträgt 75 %

  Szenario: Spotmarkttarif samt Umsatzsteuer
    Angenommen folgende stündliche Börsenstrompreise:
      | Zeitpunkt        | Börsenpreis [ct/kWh] |
      | 20.01.2025 17:00 | 18                   |
      | 20.01.2025 18:00 | 23                   |
    Und folgender Stromverbrauch des Haushalts:
      | Zeitpunkt        | Verbrauch [kWh] |
      | 20.01.2025 17:00 | 2               |
      | 20.01.2025 18:00 | 4               |
    Und der Lieferant verrechnet einen Aufschlag von 2 ct/kWh zuzüglich 20 % USt.
    Und der Fixpreis beträgt 22 ct/kWh brutto
    Wenn beide Tarife gegenübergestellt werden
    Dann betragen die Kosten im dynamischen Tarif 1,68 Euro
    Und die Kosten im Fixtarif betragen 1,32 Euro
    Und der Fixtarif kommt günstiger

  Szenario: Statische Amortisationsdauer einer Nachrüstung
    Angenommen die Investitionskosten belaufen sich auf 5.000 Euro
    Und die jährliche Einsparung beträgt 400 Euro
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die statische Amortisationsdauer 12,5 Jahre

  Szenario: Kapitalwert über zehn Jahre
    Angenommen eine Investition von 4.000 Euro
    Und eine Einsparung von 500 Euro pro Jahr
    Und ein Betrachtungszeitraum von 10 Jahren bei einem Kalkulationszinssatz von 3 %
    Wenn der Kapitalwert ermittelt wird
    Dann ergibt sich ein Kapitalwert von rund 265 Euro

  Szenario: Speicherdimensionierung bei überteuertem Anbot
    Angenommen als Lastprofil dient das synthetische Beispieljahr
    Und der Strompreis beträgt 25 Cent/kWh
    Und der Einspeisetarif beträgt 6 Cent/kWh
    Und angeboten werden die Speichergrößen 4 kWh, 8 kWh und 12 kWh zu 3.000 Euro je kWh
    Wenn der Speicher dimensioniert wird
    Dann wird von einem Speicher abgeraten

  Szenario: Luftwärmepumpe mit Gastherme für die Spitzenlast
    Angenommen das Gebäude hat über 5 Stunden eine Heizlast von 10 kW
    Und vorrangig heizt eine Wärmepumpe mit 6 kW Heizleistung und einem COP von 3
    Und danach kommt ein Gaskessel mit 8 kW zum Einsatz
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 30 kWh Wärme
    Und der Gaskessel liefert 20 kWh Wärme
    Und der Deckungsanteil der Wärmepumpe beträgt 60 %
    Und die Wärmepumpe benötigt 10 kWh Strom

  Szenario: Zu knapp ausgelegte Wärmepumpe im Altbau
    Angenommen ein Wärmebedarf von 12 kW über 4 Stunden
    Und als einziger Wärmeerzeuger dient eine Wärmepumpe mit 10 kW und einer Leistungszahl von 4
    Wenn die Bedarfsdeckung ermittelt wird
    Dann bleiben 8 kWh Wärme ungedeckt
    Und der Stromverbrauch der Wärmepumpe beträgt 10 kWh
