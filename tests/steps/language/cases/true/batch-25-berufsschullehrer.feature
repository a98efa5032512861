# language: de
# Model-written.
Funktionalität: Übungsaufgaben zum Lernfeld Energieversorgung und Speichertechnik

  Szenariogrundriss: Aufgabe 1 - Einfluss der Kapazität auf die Energiebilanz
    Angenommen ein Einfamilienhaus hat mittags einen Überschuss von 7 kWh
    Und der Netzbezug am Abend beträgt ohne Speicher 8 kWh
    Und gegeben ist ein idealer Speicher mit einer Kapazität von <Kapazität> kWh
    Wenn die Energiebilanz berechnet wird
    Dann ergibt sich ein Netzbezug von <Bezug> kWh
    Und die eingespeiste Energie beträgt <Einspeisung> kWh

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 2         | 6     | 5           |
      | 4         | 4     | 3           |
      | 6         | 2     | 1           |

  Szenario: Aufgabe 2 - Vollzyklen bestimmen
    Angenommen gegeben ist die folgende Messreihe:
      | Datum      | Uhrzeit | Netzbezug in kWh | Überschuss in kWh |
      | 05.05.2025 | 12:00   | 0                | 4                 |
      | 05.05.2025 | 19:00   | 4                | 0                 |
      | 06.05.2025 | 12:00   | 0                | 2                 |
      | 06.05.2025 | 19:00   | 2                | 0                 |
    Und die Kapazität des Akkumulators beträgt 4 kWh
    Wenn man die Anzahl der Vollzyklen berechnet
    Dann erhält man 1,5 Vollzyklen
    Und die entladene Energie beträgt insgesamt 6 kWh

  Szenario: Aufgabe 3 - Autarkiegrad mit und ohne Speicher
    Angenommen für ein Wohnhaus liegt folgende Wertetabelle vor:
      | Zeitpunkt        | PV-Erzeugung in kWh | Einspeisung in kWh | Netzbezug in kWh |
      | 16.06.2025 12:00 | 10                  | 8                  | 0                |
      | 16.06.2025 19:00 | 0                   | 0                  | 6                |
    Und der Speicher besitzt eine Kapazität von 4 kWh
    Wenn das Haus mit und ohne Speicher berechnet wird
    Dann beträgt der Autarkiegrad ohne Speicher 25 %
    Und der Autarkiegrad mit Speicher beträgt 75 %
    Und der Eigenverbrauchsanteil mit Speicher beträgt 60 %

  Szenario: Aufgabe 4 - Ladezustand aus Leistung und Zeit
    Angenommen ein Speicher mit 8 kWh hat einen Anfangsladezustand von 25 %
    Und seine Leistung ist auf 2 kW begrenzt
    Und von 12 bis 13 Uhr fällt ein Überschuss von 3 kWh an
    Wenn der Ladevorgang berechnet wird
    Dann beträgt der Endladezustand 50 %
    Und es wird 1 kWh in das öffentliche Netz eingespeist

  Szenario: Aufgabe 5 - Kostenersparnis eines Haushalts
    Angenommen ein Haushalt speist um 13 Uhr 6 kWh ein und bezieht um 20 Uhr 4 kWh
    Und es wird ein verlustfreier Speicher mit 5 kWh eingesetzt
    Und der Arbeitspreis beträgt 0,32 €/kWh, die Einspeisevergütung 0,07 €/kWh
    Wenn die Ersparnis ermittelt wird
    Dann lautet das Ergebnis für die Ersparnis 1,00 €
    Und im Speicher verbleibt 1 kWh
    Und die Einspeisung beträgt 1 kWh

  Szenario: Aufgabe 6 - Kapitalwertmethode
    Angenommen die Anschaffungskosten betragen 1000 €
    Und die jährliche Einsparung beträgt 605 €
    Und die Nutzungsdauer beträgt 2 Jahre bei einem Zinssatz von 10 %
    Wenn der Kapitalwert berechnet wird
    Dann ergibt sich ein Kapitalwert von 50 €

  Szenario: Aufgabe 7 - Leistungszahl einer Wärmepumpe
    Angenommen ein Gebäude benötigt 6 Stunden lang eine Wärmeleistung von 10 kW
    Und die Grundlast übernimmt eine Wärmepumpe mit 7 kW und der Leistungszahl 3,5
    Und den Rest deckt ein Gaskessel
    Wenn die Wärmemengen berechnet werden
    Dann gibt die Wärmepumpe 42 kWh Wärme ab
    Und die Wärmepumpe benötigt 12 kWh elektrische Energie
    Und der Deckungsanteil des Gaskessels beträgt 30 %

  Szenario: Aufgabe 8 - Speicherbedarf eines Inselnetzes
    Angenommen für ein Stromnetz sind folgende Stundenwerte gegeben:
      | Zeitpunkt        | Last in MW | Erneuerbare in MW |
      | 08.09.2025 11:00 | 10         | 14                |
      | 08.09.2025 12:00 | 10         | 12                |
      | 08.09.2025 13:00 | 10         | 6                 |
      | 08.09.2025 14:00 | 10         | 4                 |
    Wenn der Speicherbedarf bestimmt wird
    Dann beträgt die benötigte Speicherkapazität 6 MWh
    Und der Anteil erneuerbarer Energien beträgt mit Speicher 90 %

  Szenario: Aufgabe 9 - Tarifvergleich in den Abendstunden
    Angenommen gegeben sind die Börsenpreise:
      | Zeitpunkt        | Preis in ct/kWh |
      | 17.11.2025 18:00 | 20              |
      | 17.11.2025 19:00 | 15              |
    Und der Haushalt hat folgenden Verbrauch:
      | Zeitpunkt        | Verbrauch in kWh |
      | 17.11.2025 18:00 | 3                |
      | 17.11.2025 19:00 | 2                |
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 16 ct/kWh
    Wenn die Kosten beider Tarife berechnet werden
    Dann betragen die Kosten im dynamischen Tarif 1,70 €
    Und die Kosten im Festpreistarif betragen 1,50 €
    Und der Festpreistarif ist günstiger

  Szenario: Aufgabe 10 - Gewinn aus dem Stromhandel
    Angenommen ein Großspeicher hat eine Kapazität von 2 MWh und eine Leistung von 1 MW
    Und Verluste und Gebühren werden vernachlässigt
    Und gegeben sind die Börsenpreise:
      | Zeitpunkt        | Preis in €/MWh |
      | 22.09.2025 04:00 | 30             |
      | 22.09.2025 05:00 | 50             |
      | 22.09.2025 06:00 | 100            |
      | 22.09.2025 07:00 | 130            |
    Wenn der gewinnmaximale Handel ermittelt wird
    Dann beträgt die verkaufte Energiemenge 1,6 MWh
    Und es ergibt sich ein Gewinn von 130 €
