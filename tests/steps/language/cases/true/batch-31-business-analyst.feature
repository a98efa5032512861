# language: de
# Model-written.
Funktionalität: Fachliche Prüffälle zur Bewertung von Speichern und Tarifen

  Szenario: Die Speicherkapazität begrenzt die Deckung des Abendbedarfs
    Angenommen ein Haushalt weist ohne Speicher folgende Zählerwerte auf:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 12.05.2025 12:00 | 0               | 9                 |
      | 12.05.2025 19:00 | 7               | 0                 |
    Und die Speicherkapazität beläuft sich auf 5 kWh
    Wenn die Berechnung durchgeführt wird
    Dann beträgt der verbleibende Netzbezug 2 kWh
    Und die verbleibende Einspeisung beträgt 4 kWh

  Szenario: Die Ersparnis wird je Abrechnungsmonat ausgewiesen
    Angenommen es liegen folgende Messwerte ohne Speicher vor:
      | Datum      | Uhrzeit | Bezug | Überschuss |
      | 30.06.2025 | 12:00   | 0 kWh | 6 kWh      |
      | 30.06.2025 | 19:00   | 5 kWh | 0 kWh      |
      | 01.07.2025 | 12:00   | 0 kWh | 2 kWh      |
      | 01.07.2025 | 19:00   | 3 kWh | 0 kWh      |
    Und der Haushalt verfügt über einen Speicher mit 4 kWh Kapazität
    Und der vertragliche Arbeitspreis beträgt 0,33 EUR/kWh
    Und die Einspeisung wird mit 0,08 EUR/kWh vergütet
    Wenn der Betrachtungszeitraum berechnet wird
    Dann beträgt die Ersparnis im Juni 2025 1,00 EUR
    Und die Ersparnis im Juli 2025 beträgt 0,50 EUR
    Und die Gesamtersparnis beläuft sich auf 1,50 EUR

  Szenario: Sensitivität der Ersparnis gegenüber dem Strompreis
    Angenommen um 12:00 Uhr fällt ein Überschuss von 8 kWh an
    Und um 19:00 Uhr besteht ein Netzbezug von 7 kWh
    Und der Speicher hat eine Kapazität von 6 kWh
    Und der Strompreis beträgt 30 ct/kWh bei einer Einspeisevergütung von 10 ct/kWh
    Wenn die Ersparnis ermittelt wird
    Dann ergibt sich eine Ersparnis von 1,20 EUR
    Wenn der Strompreis auf 40 ct/kWh angehoben wird
    Und die Berechnung erneut durchgeführt wird
    Dann ergibt sich eine Ersparnis von 1,80 EUR

  Szenariogrundriss: Statische Amortisationsdauer je Investitionsfall
    Angenommen die Investitionssumme beträgt <Investition> EUR
    Und die jährliche Einsparung beträgt <Einsparung> EUR
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die statische Amortisationsdauer <Dauer> Jahre

    Beispiele:
      | Investition | Einsparung | Dauer |
      | 4800        | 600        | 8     |
      | 5000        | 400        | 12,5  |

  Szenario: Kapitalwert bei vorgegebenem Rechnungszins
    Angenommen eine einmalige Investition von 2.000 EUR
    Und eine jährliche Einsparung von 1.210 EUR über eine Laufzeit von 2 Jahren
    Und ein Rechnungszins von 10 % p. a.
    Wenn der Kapitalwert ermittelt wird
    Dann beträgt der Kapitalwert 100,00 EUR

  Szenario: Negativer Kapitalwert beim Standardzins
    Angenommen die Anschaffungskosten betragen 5.000 EUR
    Und es werden jährlich 500 EUR eingespart
    Und der Betrachtungszeitraum umfasst 10 Jahre
    Wenn die Investition bewertet wird
    Dann ist der Kapitalwert negativ
    Und der Kapitalwert liegt bei rund -1.139 EUR

  Szenario: Der Festpreis ist bei einer Preisspitze vorteilhaft
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (EUR/MWh) |
      | 15.01.2025 17:00 | 200                   |
      | 15.01.2025 18:00 | 400                   |
    Und der Haushalt bezieht konstant 2 kW
    Und der Festpreis beträgt 32 ct/kWh
    Und auf den Börsenpreis wird ein Zuschlag von 15 ct/kWh erhoben
    Wenn die Tarife gegenübergestellt werden
    Dann belaufen sich die Kosten im Festpreistarif auf 1,28 EUR
    Und die Kosten im dynamischen Tarif belaufen sich auf 1,80 EUR
    Und der Festpreistarif ist die günstigere Variante

  Szenario: Keine Speicherempfehlung bei 3000 EUR je kWh
    Angenommen als Datengrundlage dient das synthetische Beispieljahr
    Und der Strompreis beträgt 32 ct/kWh
    Und die Einspeisevergütung beträgt 8 ct/kWh
    Und zur Auswahl stehen Speichergrößen von 5, 10 und 15 kWh
    Und der Speicherpreis beträgt 3.000 EUR/kWh
    Wenn die wirtschaftlichste Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Handelsergebnis innerhalb der Standardgrenzen des Ladezustands
    Angenommen es liegen folgende Börsenpreise vor:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 10.03.2025 06:00 | 40              |
      | 10.03.2025 07:00 | 140             |
    Und ein verlustfreier Speicher mit 10 MWh Kapazität und 10 MW Leistung
    Und es fallen keine Handelsgebühren an
    Wenn die optimale Handelsstrategie ermittelt wird
    Dann beträgt die eingekaufte Menge 8 MWh
    Und die verkaufte Menge beträgt 8 MWh
    Und der Gewinn beläuft sich auf 800 EUR

  Szenario: Ausweis einer Deckungslücke in der Wärmeversorgung
    Angenommen es besteht ein Wärmebedarf von 20 kW über 5 Stunden
    Und vorrangig wird eine Wärmepumpe mit 8 kW Heizleistung und einem COP von 4 eingesetzt
    Und nachrangig wird ein Gaskessel mit 10 kW eingesetzt
    Wenn die Wärmedeckung berechnet wird
    Dann entfallen 40 kWh Wärme auf die Wärmepumpe
    Und auf den Gaskessel entfallen 50 kWh Wärme
    Und der Strombedarf der Wärmepumpe beträgt 10 kWh
    Und 10 kWh Wärme bleiben ungedeckt
