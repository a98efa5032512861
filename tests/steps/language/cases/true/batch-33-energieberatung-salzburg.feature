# language: de
# Model-written.
Funktionalität: Energieberatung für Salzburger Haushalte

  Szenario: Ein Einfamilienhaus im Flachgau nutzt den Mittagsüberschuss
    Angenommen die PV-Anlage liefert zu Mittag 7 kWh Überschuss ins Netz
    Und am Abend werden 6 kWh aus dem Netz bezogen
    Und ein Stromspeicher mit 5 kWh wird nachgerüstet
    Und der Arbeitspreis beträgt 26 Cent pro kWh
    Und der Einspeisetarif beträgt 6 Cent pro kWh
    Wenn ich die Energiebilanz berechne
    Dann beträgt der Restbezug aus dem Netz 1 kWh
    Und die Überschusseinspeisung beträgt 2 kWh
    Und der Haushalt erspart sich 1,00 Euro

  Szenario: Jänner und Feber werden getrennt ausgewiesen
    Angenommen der Smart Meter zeigt ohne Speicher folgende Werte:
      | Datum      | Uhrzeit | Bezug in kWh | Einspeisung in kWh |
      | 20.01.2025 | 12:00   | 0            | 2                  |
      | 20.01.2025 | 19:00   | 6            | 0                  |
      | 20.02.2025 | 12:00   | 0            | 5                  |
      | 20.02.2025 | 19:00   | 5            | 0                  |
    Und ein Stromspeicher mit 4 kWh
    Wenn ich die Energiebilanz berechne
    Dann beträgt der Netzbezug im Jänner 4 kWh
    Und der Netzbezug im Feber beträgt 1 kWh
    Und die Einspeisung im Feber beträgt 1 kWh

  Szenario: Autarkie und Eigenverbrauch eines Hauses im Pinzgau
    Angenommen folgende Messwerte ohne Speicher:
      | Datum      | Uhrzeit | PV-Erzeugung in kWh | Bezug in kWh | Einspeisung in kWh |
      | 15.05.2025 | 12:00   | 10                  | 0            | 8                  |
      | 15.05.2025 | 19:00   | 0                   | 6            | 0                  |
    Und ein Stromspeicher mit 4 kWh
    Wenn ich die Energiebilanz berechne
    Dann liegt der Autarkiegrad bei 75 %
    Und der Eigenverbrauchsanteil liegt bei 60 %
    Und ohne Speicher läge der Autarkiegrad bei 25 %

  Szenario: Der Spottarif ist bei Nachtverbrauch günstiger
    Angenommen folgende Börsenpreise und Verbräuche:
      | Datum      | Uhrzeit | Börsenpreis in ct/kWh | Verbrauch in kWh |
      | 14.01.2025 | 04:00   | 6                     | 5                |
      | 14.01.2025 | 05:00   | 8                     | 5                |
    Und der Lieferant verrechnet einen Aufschlag von 2 Cent pro kWh
    Und auf den dynamischen Tarif kommen 20 % Umsatzsteuer
    Und der Fixpreis beträgt 18 Cent pro kWh brutto
    Wenn ich die beiden Tarife vergleiche
    Dann kostet der dynamische Tarif 1,08 Euro
    Und der Fixtarif kostet 1,80 Euro
    Und der dynamische Tarif ist günstiger

  Szenario: Der Fixtarif ist in der Abendspitze günstiger
    Angenommen folgende Börsenpreise:
      | Datum      | Uhrzeit | Börsenpreis in EUR/MWh |
      | 14.01.2025 | 18:00   | 220                    |
      | 14.01.2025 | 19:00   | 280                    |
    Und der Haushalt verbraucht durchgehend 2 kW
    Und der Aufschlag beträgt 3 Cent pro kWh
    Und der Fixpreis beträgt 20 Cent pro kWh
    Wenn ich die beiden Tarife vergleiche
    Dann kostet der dynamische Tarif 1,12 Euro
    Und der Fixtarif kostet 0,80 Euro
    Und der Fixtarif ist die günstigere Wahl

  Szenario: Amortisation eines nachgerüsteten Speichers
    Angenommen die Investitionskosten betragen 5.000 Euro
    Und die jährliche Ersparnis beträgt 400 Euro
    Wenn ich die Wirtschaftlichkeit berechne
    Dann beträgt die statische Amortisationszeit 12,5 Jahre

  Szenario: Negativer Kapitalwert nach zehn Jahren
    Angenommen eine Investition von 6.000 Euro
    Und eine Einsparung von 500 Euro im Jahr
    Und ein Betrachtungszeitraum von 10 Jahren
    Und ein Kalkulationszinssatz von 3 %
    Wenn ich die Wirtschaftlichkeit berechne
    Dann beträgt der Kapitalwert rund -1.735 Euro

  Szenario: Von einem überteuerten Speicherangebot wird abgeraten
    Angenommen das synthetische Beispieljahr
    Und ein Strompreis von 26 Cent und ein Einspeisetarif von 6 Cent pro kWh
    Und zur Auswahl stehen Speicher mit 4 kWh, 8 kWh und 12 kWh
    Und der Speicher kostet 3.000 Euro pro kWh
    Wenn ich die passende Speichergröße bestimme
    Dann wird von einem Speicher abgeraten

  Szenario: Die Gastherme deckt die Spitzenlast im Lungau
    Angenommen das Gebäude hat 5 Stunden lang eine Heizlast von 10 kW
    Und vorrangig heizt eine Wärmepumpe mit 6 kW Heizleistung und einem COP von 3
    Und den Rest übernimmt ein Gaskessel
    Wenn ich die Wärmeversorgung berechne
    Dann liefert die Wärmepumpe 30 kWh Wärme
    Und der Gaskessel liefert 20 kWh Wärme
    Und der Deckungsanteil der Wärmepumpe beträgt 60 %
    Und die Wärmepumpe benötigt 10 kWh Strom

  Szenario: Eine zu kleine Wärmepumpe lässt Bedarf offen
    Angenommen ein Wärmebedarf von 9 kW über 4 Stunden
    Und als einziger Wärmeerzeuger eine Wärmepumpe mit 7 kW Heizleistung und einer Leistungszahl von 3,5
    Wenn ich die Wärmeversorgung berechne
    Dann bleiben 8 kWh Wärme ungedeckt
    Und der Stromverbrauch der Wärmepumpe beträgt 8 kWh
