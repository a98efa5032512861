# language: de
# Model-written.
Funktionalität: Tarifberatung beim Stadtwerk

Szenario: Nachtverbrauch lohnt sich
  Angenommen die Strombörse meldet folgende Preise:
    | Stunde | Spotpreis (ct/kWh) |
    | 05.02.2025 02:00 | 4 |
    | 05.02.2025 03:00 | 6 |
  Und die Kundin nimmt durchgehend 2 kW ab
  Und ihr Festpreistarif kostet 30 ct/kWh, im dynamischen Tarif schlagen wir 15 ct/kWh auf
  Wenn ich beide Tarife vergleiche
  Dann zahlt sie dynamisch 0,80 € und zum Festpreis 1,20 €

Szenario: Mit Umsatzsteuer
  Angenommen es gelten diese Börsenpreise:
    | Lieferzeit | Preis (ct/kWh) |
    | 05.02.2025 10:00 | 10 |
    | 05.02.2025 11:00 | 20 |
  Und der Haushalt verbraucht konstant 2 kW
  Und auf den Börsenpreis kommen 10 ct/kWh Aufschlag und 19 % Umsatzsteuer
  Und der Festpreis liegt bei 40 ct/kWh
  Wenn der Tarifvergleich läuft
  Dann belaufen sich die Kosten im dynamischen Tarif auf 1,19 €

Szenario: Höhere Marge
  Angenommen an der Börse kostet der Strom um 12 Uhr 10 ct/kWh und um 13 Uhr 20 ct/kWh
  Und der Kunde verbraucht gleichmäßig 1 kW bei einem Festpreis von 30 ct/kWh
  Und unser Aufschlag beträgt 10 ct/kWh
  Wenn ich die Tarife vergleiche
  Dann ist der dynamische Tarif 10 Cent billiger als der Festpreis
  Wenn wir den Aufschlag auf 20 ct/kWh erhöhen
  Dann ist der dynamische Tarif teurer als der Festpreis

Szenario: Gleichstand
  Angenommen die Börsenpreise sind:
    | Beginn | Börsenpreis (€/MWh) |
    | 05.02.2025 08:00 | 100 |
    | 05.02.2025 09:00 | 200 |
  Und ein Haushalt, der ständig 1 kW verbraucht
  Und der Fixpreis beträgt 25 ct/kWh und der Aufschlag 10 ct/kWh
  Wenn die Tarife verglichen werden
  Dann kosten beide Tarife gleich viel

Szenario: Gutschrift am Sonntag
  Angenommen der Spotmarkt notiert so:
    | Zeit | Börsenstrompreis (ct/kWh) |
    | 11.05.2025 13:00 | -20 |
    | 11.05.2025 14:00 | -10 |
  Und der Verbrauch liegt konstant bei 1 kW
  Und der Vertriebsaufschlag beträgt 5 ct/kWh, der Festpreis 30 ct/kWh
  Wenn wir die Tarife vergleichen
  Dann sind die Kosten des dynamischen Tarifs negativ
  Und der Festpreistarif kostet 0,60 €

Szenario: Eigenes Lastprofil
  Angenommen für den Kunden liegen Verbrauch und Preise vor:
    | Zeitpunkt | Verbrauch (kWh) | Börsenpreis (ct/kWh) |
    | 05.02.2025 16:00 | 4 | 5 |
    | 05.02.2025 17:00 | 1 | 25 |
  Und er zahlt bisher fest 30 ct/kWh
  Und der dynamische Tarif hat einen Aufschlag von 10 ct/kWh
  Wenn ich die Tarife vergleiche
  Dann spart er durch den Wechsel in den dynamischen Tarif 0,55 €

Szenario: Aktionspreis
  Angenommen der Börsenpreis beträgt um 10 Uhr 12 ct/kWh und um 11 Uhr 18 ct/kWh
  Und die Kundin verbraucht konstant 1 kW
  Und es gelten 35 ct/kWh Festpreis und 12 ct/kWh Aufschlag
  Wenn die Tarife verglichen werden
  Und wir den Festpreis auf 25 ct/kWh senken
  Dann ist der Festpreis um 4 Cent günstiger als der dynamische Tarif

Szenario: Doppelter Verbrauch
  Angenommen die Börse verlangt um 14 Uhr 5 ct/kWh und um 15 Uhr 15 ct/kWh
  Und der Haushalt verbraucht konstant 1 kW, der Festpreis ist 30 ct/kWh und der Aufschlag 10 ct/kWh
  Wenn ich die Tarife vergleiche
  Und der Verbrauch auf konstant 2 kW steigt
  Dann steigen die Kosten des dynamischen Tarifs um 0,40 €
