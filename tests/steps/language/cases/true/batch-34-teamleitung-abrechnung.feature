# language: de
# Model-written.
Funktionalität: Abrechnungsmengen und Rechnungsbeträge

  Szenario: Ersparnis aus Arbeitspreis und Vergütung
    Angenommen der Zähler erfasst mittags eine Einspeisung von 5 kWh
    Und der Zähler erfasst abends einen Bezug von 8 kWh
    Und der Speicher hat eine Kapazität von 3 kWh
    Und der Arbeitspreis beträgt 34 ct/kWh
    Und die Einspeisevergütung beträgt 8 ct/kWh
    Wenn die Ersparnis berechnet wird
    Dann beträgt die Ersparnis des Kunden 0,78 €

  Szenario: Abgrenzung zum Monatswechsel
    Angenommen folgende Zählerwerte ohne Speicher:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 2               | 0                 |
      | 01.07.2025 06:00 | 5               | 0                 |
    Und ein Speicher mit 5 kWh
    Wenn der Zeitraum abgerechnet wird
    Dann beträgt der Netzbezug im Juni 0 kWh
    Und der Netzbezug im Juli beträgt 2 kWh
    Und auf den Juni entfällt eine Einspeisung von 1 kWh

  Szenario: Viertelstundenwerte bei begrenzter Speicherleistung
    Angenommen der Lastgang ohne Speicher lautet:
      | Datum      | Uhrzeit | Bezug in kWh | Einspeisung in kWh |
      | 08.04.2025 | 12:00   | 0            | 0,8                |
      | 08.04.2025 | 12:15   | 0            | 0,8                |
      | 08.04.2025 | 12:30   | 0            | 0,8                |
      | 08.04.2025 | 12:45   | 0,9          | 0                  |
    Und ein Speicher mit 1 kWh Kapazität und 2 kW Leistung
    Wenn ich den Lastgang mit Speicher berechne
    Dann beträgt die Einspeisemenge 1,4 kWh
    Und die Bezugsmenge beträgt 0,4 kWh

  Szenario: Neuberechnung nach einer Preisanpassung
    Angenommen die Kundenanlage speist um 13:00 Uhr 6 kWh ein
    Und um 20:00 Uhr werden 6 kWh aus dem Netz bezogen
    Und ein Speicher mit 5 kWh ist installiert
    Und es gelten ein Strompreis von 30 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
    Wenn die Berechnung durchgeführt wird
    Dann wird eine Ersparnis von 1,10 € ausgewiesen
    Wenn der Strompreis auf 36 ct/kWh angepasst wird
    Und die Berechnung wiederholt wird
    Dann wird eine Ersparnis von 1,40 € ausgewiesen

  Szenario: Nettobeträge beider Tarife
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 03.02.2025 17:00 | 100             |
      | 03.02.2025 18:00 | 140             |
    Und der Kunde hat folgenden Verbrauch:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 03.02.2025 17:00 | 3               |
      | 03.02.2025 18:00 | 2               |
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 15 ct/kWh
    Wenn beide Tarife berechnet werden
    Dann beträgt der Rechnungsbetrag im Festpreistarif 1,50 €
    Und der Rechnungsbetrag im dynamischen Tarif beträgt 1,33 €

  Szenario: Umsatzsteuer im dynamischen Tarif
    Angenommen folgende Börsenpreise:
      | Datum      | Uhrzeit | Börsenpreis (ct/kWh) |
      | 04.02.2025 | 08:00   | 12                   |
      | 04.02.2025 | 09:00   | 8                    |
    Und die Lieferstelle nimmt konstant 2 kW ab
    Und der Aufschlag beträgt 15 ct/kWh netto
    Und die Umsatzsteuer beträgt 19 %
    Und der Festpreis beträgt 32 ct/kWh brutto
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 1,19 € brutto
    Und der Festpreistarif kostet 1,28 € brutto

  Szenario: Negativer Börsenpreis mindert die Rechnung
    Angenommen für den Liefertag gelten diese Börsenpreise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 11.05.2025 13:00 | -50             |
      | 11.05.2025 14:00 | 10              |
    Und ein gleichbleibender Verbrauch von 3 kW
    Und ein Aufschlag von 18 ct/kWh
    Und ein Festpreis von 29 ct/kWh
    Wenn ich die Tarife vergleiche
    Dann belaufen sich die Kosten im dynamischen Tarif auf 0,96 €
    Und der dynamische Tarif ist um 0,78 € günstiger

  Szenariogrundriss: Günstigerer Tarif je nach Aufschlag
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Preis (ct/kWh) |
      | 05.02.2025 10:00 | 9              |
      | 05.02.2025 11:00 | 11             |
    Und ein konstanter Verbrauch von 1 kW
    Und ein Festpreis von 28 ct/kWh
    Und ein Aufschlag von <Aufschlag> ct/kWh
    Wenn die Vergleichsrechnung erstellt wird
    Dann kostet der dynamische Tarif <Betrag> €
    Und der <Tarif> ist günstiger

    Beispiele:
      | Aufschlag | Betrag | Tarif            |
      | 14        | 0,48   | dynamische Tarif |
      | 21        | 0,62   | Festpreistarif   |

  Szenario: Amortisation laut Jahresabrechnung
    Angenommen die Investition beträgt 4.200 €
    Und die jährliche Ersparnis beträgt 350 €
    Wenn die Amortisationszeit berechnet wird
    Dann beträgt die Amortisationszeit 12 Jahre
