# language: de
# Model-written.
Funktionalität: Strom auf dem Milchviehbetrieb

  Szenario: Über Nacht bis zum Morgenmelken
    Angenommen unser Hofzähler zeigt:
      | Tag und Stunde | Zukauf (kWh) | Überschuss (kWh) |
      | 20.06.2025 13:00 | 0 | 25 |
      | 20.06.2025 18:00 | 12 | 0 |
      | 21.06.2025 05:00 | 12 | 0 |
    Und der Hofspeicher hat 20 kWh
    Wenn wir das berechnen lassen
    Dann beziehen wir am 21.06.2025 nur 4 kWh aus dem Netz
    Und der Speicher ist zum Schluss leer

  Szenario: Stromrechnung des Hofs
    Angenommen der Betrieb kauft Strom für 26 ct/kWh ein und verkauft den Überschuss für 6 ct/kWh
    Und mittags haben wir 20 kWh zu viel, abends fehlen uns 10 kWh
    Und die Batterie fasst 12 kWh
    Wenn die Prognose berechnet wird
    Dann bringt uns die Batterie eine Ersparnis von 2 €

  Szenario: Stalllüftung zum Börsenpreis
    Angenommen die Börsenpreise für die Nacht sind:
      | Uhrzeit | Preis an der Börse (ct/kWh) |
      | 21.06.2025 01:00 | 4 |
      | 21.06.2025 02:00 | 6 |
      | 21.06.2025 03:00 | 8 |
    Und der Betrieb zieht rund um die Uhr 5 kW
    Und wir zahlen bisher fest 25 ct/kWh, beim dynamischen Tarif kämen 14 ct/kWh Aufschlag dazu
    Wenn wir die Tarife vergleichen
    Dann kostet uns der dynamische Tarif 3 € statt 3,75 €

  Szenario: Beide Verträge gleich teuer
    Angenommen an der Börse kostet der Strom um 8 Uhr 10 ct/kWh und um 9 Uhr 20 ct/kWh
    Und wir verbrauchen konstant 4 kW
    Und der Festpreis ist 25 ct/kWh, der Aufschlag 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kosten beide Tarife gleich viel

  Szenario: Wann ist das Geld wieder drin
    Angenommen der Speicher kostet uns 14.000 € und spart dem Betrieb jedes Jahr 2.000 €
    Und er soll 15 Jahre halten
    Wenn wir ausrechnen, ob er sich lohnt
    Dann ist er nach 7 Jahren amortisiert
    Und der Kapitalwert ist positiv

  Szenario: Längere Haltbarkeit
    Angenommen wir geben 10.000 € für einen Speicher aus, der 8 Jahre lang 1.000 € jährlich spart
    Und wir rechnen ohne Zinsen
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt der Kapitalwert -2.000 €
    Wenn der Speicher 12 Jahre hält
    Dann steigt der Kapitalwert auf 2.000 €
