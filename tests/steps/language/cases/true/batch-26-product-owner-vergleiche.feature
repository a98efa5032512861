# language: de
# Model-written.
Funktionalität: Vorher-nachher-Vergleiche und geänderte Eingaben

  Szenario: Haushalt vor und nach dem Einbau der Batterie
    Angenommen ein Haushalt speist mittags 6 kWh ein und bezieht abends 5 kWh
    Und eine Batterie mit 4 kWh
    Wenn ich den Haushalt mit und ohne Batterie vergleiche
    Dann sinkt der Netzbezug von 5 kWh auf 1 kWh
    Und die Einspeisung ist um 4 kWh niedriger als ohne Batterie

  Szenario: Kapazität verdoppeln
    Angenommen mittags gibt es 8 kWh Überschuss
    Und abends gibt es 7 kWh Netzbezug
    Und die Batterie hat eine Kapazität von 3 kWh
    Wenn ich das Ergebnis berechne
    Dann beträgt der Netzbezug 4 kWh
    Wenn ich die Kapazität auf 6 kWh erhöhe und neu berechne
    Dann beträgt der Netzbezug nur noch 1 kWh
    Und die Einspeisung ist 3 kWh geringer als vorher

  Szenario: Höherer Strompreis steigert die Ersparnis
    Angenommen ein Haushalt mit 6 kWh Einspeisung um 12:00 Uhr und 6 kWh Netzbezug um 19:00 Uhr
    Und eine Batterie mit 5 kWh
    Und der Strompreis beträgt 30 ct/kWh
    Und die Einspeisevergütung beträgt 8 ct/kWh
    Wenn ich das Ergebnis berechne
    Dann beträgt die Ersparnis 1,10 €
    Wenn ich den Strompreis auf 40 ct/kWh ändere
    Und ich erneut berechne
    Dann steigt die Ersparnis um 0,50 € auf 1,60 €

  Szenario: Leistungsgrenze nachträglich setzen
    Angenommen mittags gibt es 5 kWh Überschuss
    Und abends gibt es 6 kWh Netzbezug
    Und die Batterie hat eine Kapazität von 4 kWh
    Wenn ich das Ergebnis berechne
    Dann werden 4 kWh entladen
    Und die Batterie kommt auf 1 Vollzyklus
    Wenn ich die Leistung auf 2 kW begrenze und noch einmal rechne
    Dann werden nur noch 2 kWh entladen
    Und die Zahl der Vollzyklen sinkt auf 0,5

  Szenario: Autarkie mit und ohne Batterie
    Angenommen der Zähler zeigt ohne Batterie folgende Werte:
      | Zeit             | Erzeugung | Einspeisung | Netzbezug |
      | 20.05.2025 12:00 | 8 kWh     | 6 kWh       | 0 kWh     |
      | 20.05.2025 19:00 | 0 kWh     | 0 kWh       | 8 kWh     |
    Und eine Batterie mit 4 kWh
    Wenn ich beide Varianten mit und ohne Batterie berechne
    Dann beträgt der Autarkiegrad ohne Batterie 20 %
    Und mit Batterie beträgt der Autarkiegrad 60 %
    Und der Eigenverbrauchsanteil steigt von 25 % auf 75 %

  Szenario: Mit vorgeladener statt leerer Batterie starten
    Angenommen mittags gibt es 3 kWh Überschuss
    Und abends gibt es 6 kWh Netzbezug
    Und eine leere Batterie mit 8 kWh
    Wenn ich das Ergebnis berechne
    Dann beträgt der Netzbezug 3 kWh
    Wenn ich stattdessen mit einem Anfangsladezustand von 25 % rechne
    Dann ist der Netzbezug um 2 kWh niedriger als zuvor
    Und die Einspeisung bleibt unverändert

  Szenario: Höherer Aufschlag dreht den Tarifvergleich
    Angenommen folgende Börsenpreise:
      | Zeit             | Preis     |
      | 11.03.2025 10:00 | 8 ct/kWh  |
      | 11.03.2025 11:00 | 12 ct/kWh |
    Und der Haushalt verbraucht durchgehend 2 kW
    Und ein Festpreis von 30 ct/kWh
    Und ein Aufschlag von 15 ct/kWh
    Wenn ich die Tarife vergleiche
    Dann ist der dynamische Tarif um 0,20 € günstiger
    Wenn ich den Aufschlag auf 25 ct/kWh anhebe und erneut vergleiche
    Dann kostet der dynamische Tarif 1,40 €
    Und jetzt ist der Festpreistarif günstiger

  Szenario: Größere Wärmepumpe entlastet den Gaskessel
    Angenommen ein Wärmebedarf von 10 kW für 6 Stunden
    Und zuerst heizt eine Wärmepumpe mit 4 kW Wärmeleistung und COP 4
    Und danach heizt ein Gaskessel
    Wenn ich die Wärmeversorgung berechne
    Dann liefert der Gaskessel 36 kWh
    Wenn ich die Wärmeleistung der Wärmepumpe auf 8 kW erhöhe und neu berechne
    Dann liefert der Gaskessel nur noch 12 kWh
    Und der Anteil der Wärmepumpe steigt von 40 % auf 80 %
    Und die Wärmepumpe verbraucht 12 kWh Strom
