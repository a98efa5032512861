# language: de
# Model-written.
Funktionalität: Entscheidungsgrundlagen für den Vorstand der Energiegenossenschaft

  Szenario: Entlastung eines Mitgliedshaushalts
    Angenommen ein Mitgliedshaushalt speist mittags 9 kWh in das öffentliche Netz ein
    Und er bezieht abends 7 kWh aus dem öffentlichen Netz
    Und er erhält einen Stromspeicher mit 6 kWh Kapazität
    Und der Arbeitspreis beträgt 34 Cent je Kilowattstunde
    Und die Einspeisevergütung beträgt 8 Cent je Kilowattstunde
    Wenn wir die Einsparung ermitteln
    Dann beläuft sich die Einsparung auf 1,56 Euro

  Szenario: Strombezug des Wohnhauses mit und ohne Speicher
    Angenommen für das Wohnhaus liegen folgende Zählerwerte ohne Speicher vor:
      | Zeitpunkt        | Strombezug in kWh | Einspeisung in kWh |
      | 14.07.2025 12:00 | 0                 | 14                 |
      | 14.07.2025 19:00 | 8                 | 0                  |
      | 14.07.2025 20:00 | 5                 | 0                  |
    Und ein Stromspeicher mit 10 kWh wird eingebaut
    Wenn wir das Haus mit und ohne Speicher vergleichen
    Dann sinkt der Netzbezug von 13 kWh auf 3 kWh
    Und die Einspeisung sinkt von 14 kWh auf 4 kWh

  Szenario: Selbstversorgung eines Siedlungshauses
    Angenommen für das Haus liegen folgende Zählerwerte ohne Speicher vor:
      | Zeitpunkt        | Erzeugung in kWh | Strombezug in kWh | Einspeisung in kWh |
      | 15.07.2025 12:00 | 10               | 0                 | 7                  |
      | 15.07.2025 19:00 | 0                | 7                 | 0                  |
    Und der Stromspeicher fasst 5 kWh
    Wenn wir die Energiebilanz aufstellen
    Dann beträgt der Selbstversorgungsgrad 80 Prozent
    Und der Eigenverbrauchsanteil beträgt 80 Prozent

  Szenario: Monatsweiser Ausweis für den Mitgliederbericht
    Angenommen ein Haushalt mit einem Stromspeicher von 5 kWh
    Und folgende Zählerwerte ohne Speicher:
      | Zeitpunkt        | Strombezug in kWh | Einspeisung in kWh |
      | 30.09.2025 12:00 | 0                 | 7                  |
      | 30.09.2025 19:00 | 6                 | 0                  |
      | 01.10.2025 12:00 | 0                 | 2                  |
      | 01.10.2025 19:00 | 6                 | 0                  |
    Wenn wir die Energiebilanz berechnen
    Dann beträgt der Netzbezug im September 1 kWh
    Und der Netzbezug im Oktober beträgt 4 kWh

  Szenario: Auswirkung einer Strompreiserhöhung
    Angenommen ein Haushalt hat mittags einen Überschuss von 8 kWh und abends einen Netzbezug von 6 kWh
    Und der Stromspeicher fasst 5 kWh
    Und der Strompreis liegt bei 30 Cent je kWh
    Und die Einspeisung wird mit 8 Cent je kWh vergütet
    Wenn wir die Einsparung berechnen
    Dann beträgt die Einsparung 1,10 Euro
    Wenn der Strompreis auf 40 Cent je kWh steigt
    Und wir erneut rechnen
    Dann beträgt die Einsparung 1,60 Euro

  Szenario: Kapitalwert des Gemeinschaftsspeichers
    Angenommen die Genossenschaft investiert 20.000 Euro
    Und die jährliche Einsparung beträgt 3.000 Euro
    Und die Nutzungsdauer beträgt 10 Jahre
    Und der Kalkulationszins beträgt 4 Prozent
    Wenn wir die Wirtschaftlichkeit berechnen
    Dann beträgt der Kapitalwert rund 4.333 Euro

  Szenario: Prüfung eines Angebots für die Sammelbestellung
    Angenommen wir legen das synthetische Beispieljahr zugrunde
    Und der Strompreis liegt bei 35 Cent je kWh
    Und die Einspeisevergütung liegt bei 7 Cent je kWh
    Und angeboten werden Speicher mit 4, 8 und 12 kWh
    Und der Anschaffungspreis beträgt 3.000 Euro je kWh
    Wenn wir die wirtschaftlichste Speichergröße ermitteln
    Dann wird von der Anschaffung eines Speichers abgeraten

  Szenario: Deckungsanteile in unserem Nahwärmenetz
    Angenommen das Nahwärmenetz hat 10 Stunden lang einen Wärmebedarf von 80 kW
    Und vorrangig läuft eine Wärmepumpe mit 60 kW und einer Leistungszahl von 3
    Und den Rest übernimmt ein Gaskessel
    Wenn wir die Wärmebilanz berechnen
    Dann deckt die Wärmepumpe 75 Prozent des Wärmebedarfs
    Und auf den Gaskessel entfallen 200 kWh
    Und die Wärmepumpe benötigt 200 kWh Strom

  Szenario: Speicherbedarf der Gemeinde
    Angenommen für das Gemeindenetz gelten folgende Stundenwerte:
      | Zeitpunkt        | Last in MW | Erneuerbare Erzeugung in MW |
      | 16.07.2025 15:00 | 4          | 7                           |
      | 16.07.2025 16:00 | 4          | 6                           |
      | 16.07.2025 17:00 | 5          | 2                           |
    Wenn wir den Speicherbedarf ermitteln
    Dann wird ein Speicher von 3 MWh benötigt
    Und der Anteil erneuerbarer Energien erreicht damit 100 Prozent
