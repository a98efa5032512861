# language: de
# Model-written.
Funktionalität: Fragen aus der Verbraucherberatung

  Szenario: Der überdimensionierte Speicher
    Angenommen ein Haushalt, dessen Speicher 15 kWh fasst
    Und er speist mittags 3 kWh ein und benötigt abends 3 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Speicher um 12:00 Uhr nur zu 20 % gefüllt
    Und er schafft lediglich 0,2 Vollzyklen

  Szenario: Halbe Größe und gleiche Ersparnis
    Angenommen die Familie speist mittags 8 kWh ein und verbraucht abends 4 kWh
    Und sie zahlt 33 ct/kWh, erhält 8 ct/kWh Vergütung und plant einen Speicher mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann spart sie 1 €
    Wenn sie die Kapazität halbiert
    Dann ändert sich die Ersparnis nicht

  Szenario: Ein Wintertag im Speicher
    Angenommen der Haushalt hat folgende Werte abgelesen:
      | Tag und Uhrzeit | Strombezug (kWh) | Solarüberschuss (kWh) |
      | 10.12.2025 07:00 | 3 | 0 |
      | 10.12.2025 12:00 | 0 | 1 |
      | 10.12.2025 18:00 | 6 | 0 |
    Und er besitzt einen Solarspeicher mit 7 kWh
    Wenn die Prognose berechnet wird
    Dann muss er trotz Speicher 8 kWh aus dem Netz beziehen
    Und eingespeist wird nichts mehr

  Szenario: Nicht alles kommt wieder heraus
    Angenommen ein Speicher mit 12 kWh, der einen Gesamtwirkungsgrad von 90 % hat
    Und das Ehepaar speist mittags 5 kWh ein und verbraucht abends 8 kWh
    Wenn die Prognose berechnet wird
    Dann gehen 0,5 kWh verloren
    Und aus dem Netz kommen noch 3,5 kWh

  Szenario: Wechsel zu einem günstigeren Anbieter
    Angenommen ein Hausbesitzer mit einem 5-kWh-Speicher hat mittags 6 kWh Überschuss und abends 6 kWh Verbrauch
    Und sein Strom kostet 40 ct/kWh, eingespeister Strom bringt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Und der Strompreis um 10 ct/kWh fällt
    Dann spart der Speicher nur noch 1,10 € statt 1,60 €

  Szenario: Mehr Solarstrom selbst nutzen
    Angenommen folgende Tageswerte:
      | Zeitpunkt | Solarertrag (kWh) | Netzbezug (kWh) | Einspeisung (kWh) |
      | 10.05.2025 12:00 | 8 | 0 | 6 |
      | 10.05.2025 19:00 | 0 | 4 | 0 |
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Dann nutzt der Haushalt 75 % seines Solarstroms selbst
    Und der Autarkiegrad beträgt 100 %

  Szenario: Zinsen zehren den Gewinn auf
    Angenommen ein Speicher kostet 5.000 € und spart in 10 Jahren jedes Jahr 550 €
    Und der Zins beträgt 0 %
    Wenn die Wirtschaftlichkeit geprüft wird
    Dann liegt der Kapitalwert bei 500 €
    Wenn wir stattdessen mit 5 % Zinsen rechnen
    Dann wird der Kapitalwert negativ

  Szenario: Dynamischer Tarif in der Dunkelflaute
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (Cent/kWh) |
      | 10.12.2025 17:00 | 50 |
      | 10.12.2025 18:00 | 70 |
    Und der Haushalt verbraucht in jeder Stunde 1 kWh
    Und der Anbieter schlägt 15 ct/kWh auf, während der Festpreistarif 35 ct/kWh kostet
    Wenn die Tarife verglichen werden
    Dann zahlt der Haushalt dynamisch 1,50 € und zum Festpreis 0,70 €

  Szenario: Kein Speicher zum Haustürpreis
    Angenommen der Haushalt entspricht dem synthetischen Beispieljahr
    Und Strom kostet 30 ct/kWh bei 8 ct/kWh Einspeisevergütung
    Und angeboten werden Speicher mit 6 und 9 kWh für 3.500 € je kWh
    Wenn wir die wirtschaftlichste Größe suchen
    Dann lohnt sich keiner der Speicher
