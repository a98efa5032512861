# language: de
# Model-written.
Funktionalität: Tarifberatung und Speicherangebot für Ökostromkunden

  Szenario: Nachtverbrauch ist im dynamischen Tarif günstiger
    Angenommen es gelten folgende Day-Ahead-Preise:
      | Zeitpunkt        | Börsenpreis |
      | 10.03.2025 02:00 | 40 EUR/MWh  |
      | 10.03.2025 03:00 | 60 EUR/MWh  |
    Und der Kunde hat folgendes Verbrauchsprofil:
      | Zeitpunkt        | Verbrauch |
      | 10.03.2025 02:00 | 6 kWh     |
      | 10.03.2025 03:00 | 4 kWh     |
    Und der Arbeitspreis im Festpreistarif beträgt 32 ct/kWh
    Und unser Aufschlag auf den Börsenpreis beträgt 18 ct/kWh
    Wenn beide Tarife verglichen werden
    Dann kostet der Festpreistarif 3,20 €
    Und der dynamische Tarif kostet 2,28 €
    Und der dynamische Tarif ist günstiger

  Szenario: Festpreis gewinnt in der Abendspitze
    Angenommen es gelten folgende Day-Ahead-Preise:
      | Zeitpunkt        | Börsenpreis |
      | 15.01.2025 18:00 | 250 EUR/MWh |
      | 15.01.2025 19:00 | 350 EUR/MWh |
    Und der Haushalt verbraucht konstant 2 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 15 ct/kWh
    Wenn beide Tarife verglichen werden
    Dann zahlt der Kunde im dynamischen Tarif 1,80 €
    Und im Festpreistarif zahlt er 1,20 €
    Und der Festpreistarif ist die günstigere Wahl

  Szenario: Dynamischer Endkundenpreis mit Mehrwertsteuer
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis |
      | 07.04.2025 10:00 | 8 ct/kWh    |
      | 07.04.2025 11:00 | 12 ct/kWh   |
    Und der Haushalt verbraucht konstant 2,5 kW
    Und der dynamische Tarif hat einen Aufschlag von 10 ct/kWh
    Und die Mehrwertsteuer beträgt 19 %
    Wenn die Tarifkosten berechnet werden
    Dann betragen die Kosten im dynamischen Tarif 1,19 €

  Szenario: Negative Börsenpreise werden an den Kunden weitergegeben
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis |
      | 11.05.2025 13:00 | -50 EUR/MWh |
      | 11.05.2025 14:00 | -30 EUR/MWh |
    Und der Kunde hat eine gleichbleibende Last von 5 kW
    Und wir berechnen einen Aufschlag von 15 ct/kWh
    Wenn die Tarifkosten berechnet werden
    Dann kostet der dynamische Tarif 1,10 €

  Szenariogrundriss: Der Aufschlag entscheidet über die Tarifempfehlung
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis |
      | 02.06.2025 08:00 | 120 EUR/MWh |
      | 02.06.2025 09:00 | 80 EUR/MWh  |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt <Aufschlag> ct/kWh
    Wenn beide Tarife verglichen werden
    Dann kostet der dynamische Tarif <Kosten> €
    Und der <Tarif> ist günstiger

    Beispiele:
      | Aufschlag | Kosten | Tarif            |
      | 15        | 0,50   | dynamische Tarif |
      | 25        | 0,70   | Festpreistarif   |

  Szenario: Verbrauch überwiegend in der billigen Stunde
    Angenommen die Spotmarktpreise lauten:
      | Datum      | Uhrzeit | Preis in ct/kWh |
      | 22.09.2025 | 15:00   | 2               |
      | 22.09.2025 | 16:00   | 10              |
      | 22.09.2025 | 17:00   | 20              |
    Und das Smart Meter misst folgenden Verbrauch:
      | Datum      | Uhrzeit | Verbrauch in kWh |
      | 22.09.2025 | 15:00   | 8                |
      | 22.09.2025 | 16:00   | 1                |
      | 22.09.2025 | 17:00   | 1                |
    Und der Kunde zahlt bisher einen Festpreis von 0,35 €/kWh
    Und der Aufschlag beträgt 0,20 €/kWh
    Wenn ich die Kosten beider Tarife berechne
    Dann kostet der dynamische Tarif 2,46 €
    Und der Festpreistarif kostet 3,50 €

  Szenario: Heimspeicher senkt die gelieferte Strommenge
    Angenommen ein Kunde speist mittags 8 kWh ein und bezieht abends 7 kWh aus dem Netz
    Und er erhält einen Heimspeicher mit 5 kWh Kapazität
    Wenn der Tag mit Speicher simuliert wird
    Dann beträgt der Netzbezug 2 kWh
    Und die Einspeisung beträgt 3 kWh

  Szenario: Ersparnis im Speicherpaket
    Angenommen der Zähler des Kunden zeigt ohne Speicher:
      | Zeitpunkt        | Netzbezug | Einspeisung |
      | 14.06.2025 12:00 | 0 kWh     | 6 kWh       |
      | 14.06.2025 19:00 | 5 kWh     | 0 kWh       |
    Und der Speicher hat eine Kapazität von 4 kWh
    Und der Arbeitspreis beträgt 33 ct/kWh
    Und die Einspeisevergütung beträgt 8 ct/kWh
    Wenn die Ersparnis berechnet wird
    Dann spart der Kunde 1,00 € gegenüber dem Haushalt ohne Speicher

  Szenario: Autarkiegrad für das Kundenportal
    Angenommen für den Haushalt liegen folgende Messwerte ohne Speicher vor:
      | Zeitpunkt        | PV-Erzeugung | Netzbezug | Einspeisung |
      | 05.07.2025 12:00 | 8 kWh        | 0 kWh     | 6 kWh       |
      | 05.07.2025 19:00 | 0 kWh        | 8 kWh     | 0 kWh       |
    Und der Haushalt hat einen 4-kWh-Speicher
    Wenn die Energiebilanz berechnet wird
    Dann beträgt der Autarkiegrad 60 %
    Und die Eigenverbrauchsquote beträgt 75 %

  Szenario: Vermarktung unseres Quartierspeichers
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis |
      | 18.08.2025 16:00 | 50 EUR/MWh  |
      | 18.08.2025 17:00 | 200 EUR/MWh |
    Und ein verlustfreier Speicher mit 100 kWh Kapazität und 80 kW Leistung
    Und es fallen keine Handelsgebühren an
    Wenn der optimale Handel berechnet wird
    Dann werden 80 kWh eingekauft
    Und es werden 80 kWh verkauft
    Und der Gewinn beträgt 12 €
