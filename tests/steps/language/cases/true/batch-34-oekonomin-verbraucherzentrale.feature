# language: de
# Model-written.
Funktionalität: Nutzen von Heimspeichern und Tarifen für Privathaushalte

  Szenario: Entgangene Einspeisevergütung wird gegengerechnet
    Angenommen ein Haushalt speist mittags 7 kWh ein und bezieht abends 5 kWh
    Und er verfügt über einen verlustfreien Speicher mit 4 kWh
    Und der Strompreis liegt bei 0,35 €/kWh
    Und die Einspeisevergütung liegt bei 0,08 €/kWh
    Wenn der Haushalt mit und ohne Speicher verglichen wird
    Dann sinkt der Netzbezug um 4 kWh
    Und die Ersparnis gegenüber dem Haushalt ohne Speicher beträgt 1,08 €

  Szenario: Restladung bleibt unbewertet
    Angenommen ein Haushalt hat mittags einen Überschuss von 8 kWh
    Und sein Netzbezug am Abend beträgt 2 kWh
    Und die Speicherkapazität beträgt 6 kWh
    Und der Strompreis beträgt 32 ct/kWh bei einer Einspeisevergütung von 7 ct/kWh
    Wenn die Ersparnis ermittelt wird
    Dann beläuft sich die Ersparnis auf 0,50 €
    Und am Ende verbleiben 4 kWh im Speicher

  Szenariogrundriss: Abnehmender Grenznutzen der Kapazität
    Angenommen ein Überschuss von 6 kWh um 12:00 Uhr
    Und ein Netzbezug von 5 kWh um 19:00 Uhr
    Und ein Speicher mit einer Kapazität von <Kapazität> kWh
    Und ein Strompreis von 30 ct/kWh
    Und eine Einspeisevergütung von 10 ct/kWh
    Wenn das Ergebnis berechnet wird
    Dann ergibt sich eine Ersparnis von <Ersparnis> €

    Beispiele:
      | Kapazität | Ersparnis |
      | 2         | 0,40      |
      | 4         | 0,80      |
      | 6         | 1,00      |

  Szenario: Speicherverluste erhöhen den Fremdbezug
    Angenommen ein Haushalt speist mittags 5 kWh ein
    Und er bezieht abends 6 kWh aus dem Netz
    Und sein Speicher hat eine Kapazität von 5 kWh
    Wenn der Tag berechnet wird
    Dann beträgt der Netzbezug 1 kWh
    Und der Speicher durchläuft 1 Vollzyklus
    Wenn ein Gesamtwirkungsgrad von 90 % unterstellt und erneut gerechnet wird
    Dann beträgt der Netzbezug 1,5 kWh
    Und die Verluste betragen 0,5 kWh

  Szenario: Zugewinn an Selbstversorgung
    Angenommen für einen Musterhaushalt ohne Speicher gelten folgende Werte:
      | Zeitpunkt        | Erzeugung (kWh) | Netzbezug (kWh) | Einspeisung (kWh) |
      | 10.09.2025 12:00 | 10              | 0               | 7                 |
      | 10.09.2025 19:00 | 0               | 9               | 0                 |
    Und ein Batteriespeicher mit 6 kWh
    Wenn die Kennzahlen berechnet werden
    Dann beträgt der Autarkiegrad 75 %
    Und ohne Speicher beträgt der Autarkiegrad 25 %
    Und der Eigenverbrauchsanteil mit Speicher beträgt 90 %

  Szenario: Negativer Kapitalwert trotz Amortisation
    Angenommen die Anschaffungskosten betragen 4.500 €
    Und die jährliche Einsparung beträgt 500 €
    Und die Nutzungsdauer beträgt 10 Jahre
    Und der Kalkulationszins beträgt 5 %
    Wenn die Investition bewertet wird
    Dann beträgt die statische Amortisationsdauer 9 Jahre
    Und der Kapitalwert beträgt ungefähr -639 €

  Szenariogrundriss: Zinssensitivität des Kapitalwerts
    Angenommen eine Investition von 2.000 €
    Und eine Ersparnis von 1.210 € pro Jahr
    Und ein Betrachtungszeitraum von 2 Jahren
    Und ein Zinssatz von <Zins> %
    Wenn der Kapitalwert berechnet wird
    Dann beträgt der Kapitalwert <Kapitalwert> €

    Beispiele:
      | Zins | Kapitalwert |
      | 0    | 420,00      |
      | 10   | 100,00      |

  Szenario: Abendverbrauch spricht für den Festpreis
    Angenommen folgende stündliche Börsenstrompreise:
      | Zeitpunkt        | Preis (€/MWh) |
      | 15.01.2025 18:00 | 250           |
      | 15.01.2025 19:00 | 150           |
    Und der Haushalt verbraucht:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 15.01.2025 18:00 | 1               |
      | 15.01.2025 19:00 | 2               |
    Und der Anbieter erhebt einen Aufschlag von 15 ct/kWh
    Und die Mehrwertsteuer beträgt 19 %
    Und der Festpreis beträgt 33 ct/kWh einschließlich Mehrwertsteuer
    Wenn die Kosten beider Tarife verglichen werden
    Dann betragen die Kosten des dynamischen Tarifs 1,19 €
    Und die Kosten des Festpreistarifs betragen 0,99 €
    Und der Festpreistarif ist die günstigere Wahl

  Szenario: Keine Kaufempfehlung bei überhöhtem Preis
    Angenommen das synthetische Beispieljahr
    Und ein Strompreis von 35 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
    Und zur Auswahl stehen Speichergrößen von 3 kWh, 6 kWh und 9 kWh
    Und die spezifischen Speicherkosten betragen 3.000 €/kWh
    Wenn die wirtschaftlich beste Speichergröße ermittelt wird
    Dann wird vom Kauf eines Speichers abgeraten

  Szenario: Arbitrageerlös eines Heimspeichers
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Preis (€/MWh) |
      | 16.01.2025 05:00 | 50            |
      | 16.01.2025 06:00 | 150           |
    Und ein verlustfreier Speicher mit 5 kWh Kapazität und 4 kW Leistung
    Und es fallen keine Handelsgebühren an
    Wenn die gewinnmaximale Handelsstrategie berechnet wird
    Dann werden 4 kWh gekauft
    Und der Gewinn beträgt 0,40 €
