# language: de
# Model-written.
Funktionalität: Tarifvergleich und Speicherrechner für Haushaltskunden

  Szenario: Nachtverbrauch ist im dynamischen Tarif günstiger
    Angenommen die Börsenstrompreise lauten:
      | Stunde           | Preis in ct/kWh |
      | 04.02.2025 02:00 | 4               |
      | 04.02.2025 03:00 | 2               |
    Und der Kunde hat folgendes Verbrauchsprofil:
      | Stunde           | Verbrauch in kWh |
      | 04.02.2025 02:00 | 4                |
      | 04.02.2025 03:00 | 6                |
    Und sein Festpreistarif kostet 31 ct/kWh
    Und der dynamische Tarif hat einen Aufschlag von 18 ct/kWh
    Wenn der Kunde die Tarife vergleicht
    Dann kostet der dynamische Tarif 2,08 €
    Und der Festpreistarif kostet 3,10 €
    Und der dynamische Tarif ist günstiger

  Szenario: Dynamischer Tarif inklusive Mehrwertsteuer
    Angenommen die Spotpreise lauten:
      | Stunde           | Preis in ct/kWh |
      | 04.02.2025 10:00 | 8               |
      | 04.02.2025 11:00 | 12              |
    Und der Kunde verbraucht durchgehend 2 kW
    Und der Anbieter schlägt 15 ct/kWh auf
    Und auf den dynamischen Tarif kommen 19 % Mehrwertsteuer
    Wenn die Tarifkosten berechnet werden
    Dann zahlt der Kunde im dynamischen Tarif 1,19 €

  Szenario: Negative Börsenpreise werden an den Kunden weitergegeben
    Angenommen an der Strombörse gelten diese Preise:
      | Stunde           | Preis in EUR/MWh |
      | 11.05.2025 13:00 | -50              |
      | 11.05.2025 14:00 | -30              |
    Und der Haushalt hat eine konstante Last von 3 kW
    Und der Aufschlag beträgt 16 ct/kWh
    Und der Vergleichstarif hat einen festen Arbeitspreis von 28 ct/kWh
    Wenn der Tarifvergleich berechnet wird
    Dann liegen die Kosten des dynamischen Tarifs bei 0,72 €
    Und der dynamische Tarif ist um 0,96 € günstiger als der Festpreistarif

  Szenariogrundriss: Der Anbieteraufschlag entscheidet über den günstigsten Tarif
    Angenommen die Börsenstrompreise lauten:
      | Stunde           | Preis in ct/kWh |
      | 09.04.2025 08:00 | 14              |
      | 09.04.2025 09:00 | 10              |
    Und der Kunde verbraucht durchgehend 1 kW
    Und der Festpreis liegt bei 30 ct/kWh
    Und der Aufschlag beträgt <Aufschlag> ct/kWh
    Wenn beide Tarife verglichen werden
    Dann kostet der dynamische Tarif <Kosten> €
    Und am günstigsten ist der <Tarif>

    Beispiele:
      | Aufschlag | Kosten | Tarif            |
      | 15        | 0,54   | dynamische Tarif |
      | 21        | 0,66   | Festpreistarif   |

  Szenario: Der Speicherrechner zeigt die Tagesersparnis
    Angenommen eine Kundin speist mittags 6 kWh ein
    Und sie bezieht abends 5 kWh aus dem Netz
    Und sie wählt einen Heimspeicher mit 4 kWh
    Und ihr Arbeitspreis beträgt 34 ct/kWh
    Und ihre Einspeisevergütung beträgt 8 ct/kWh
    Wenn sie die Berechnung startet
    Dann spart sie 1,04 €

  Szenario: Netzbezug mit und ohne Heimspeicher im Vergleich
    Angenommen der Kunde hat ohne Speicher diese Zählerdaten:
      | Zeitpunkt        | Netzbezug in kWh | Einspeisung in kWh |
      | 16.04.2025 07:00 | 2                | 0                  |
      | 16.04.2025 12:00 | 0                | 5                  |
      | 16.04.2025 19:00 | 4                | 0                  |
    Und er wählt einen Heimspeicher mit 3 kWh
    Wenn das Ergebnis mit dem Haushalt ohne Speicher verglichen wird
    Dann sinkt der Netzbezug von 6 kWh auf 3 kWh
    Und die Einspeisung sinkt um 3 kWh

  Szenario: Eine höhere Einspeisevergütung verringert den Speichervorteil
    Angenommen ein Haushalt hat mittags 7 kWh Solarüberschuss und abends 6 kWh Netzbezug
    Und der Heimspeicher fasst 5 kWh
    Und der Strom kostet 32 ct/kWh
    Und die Einspeisevergütung liegt bei 8 ct/kWh
    Wenn die Ersparnis berechnet wird
    Dann beträgt die Ersparnis 1,20 €
    Wenn der Nutzer die Einspeisevergütung auf 20 ct/kWh ändert und neu berechnet
    Dann beträgt die Ersparnis nur noch 0,60 €

  Szenario: Der Rechner nennt die Amortisationszeit eines Speicherangebots
    Angenommen das Speicherangebot kostet 4.200 €
    Und der Kunde spart pro Jahr 400 € Stromkosten
    Wenn die Amortisationszeit berechnet wird
    Dann rechnet sich der Speicher nach 10,5 Jahren
