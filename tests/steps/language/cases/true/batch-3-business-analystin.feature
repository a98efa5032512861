# language: de
# Model-written.
Funktionalität: Nutzen eines Heimspeichers ausweisen
  Als Eigenheimbesitzer mit PV-Anlage
  möchte ich die Wirkung eines Speichers sehen,
  damit ich über die Anschaffung entscheiden kann.

  Szenario: AK1 Überschuss wird für den Abend gespeichert
    Angenommen der Nutzer besitzt einen Heimspeicher mit einer Kapazität von 8 kWh
    Und er speist um 12 Uhr 5 kWh ein
    Und er bezieht um 20 Uhr 7 kWh
    Wenn der Nutzer die Prognose startet
    Dann soll der verbleibende Netzbezug 2 kWh betragen
    Und die Einspeisung soll 0 kWh betragen

  Szenario: AK2 Ersparnis wird ausgewiesen
    Angenommen folgende Zählerwerte liegen vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.05.2025 11:00 | 0               | 5                 |
      | 12.05.2025 21:00 | 5               | 0                 |
    Und die Speicherkapazität ist auf 10 kWh eingestellt
    Und der Kunde zahlt einen Arbeitspreis von 35 ct/kWh
    Und der Kunde erhält eine Einspeisevergütung von 5 ct/kWh
    Wenn das System die Prognose erstellt
    Dann wird eine Ersparnis von 1,50 € ausgewiesen

  Szenario: AK3 Ungültige Kapazität
    Angenommen mittags werden 3 kWh eingespeist
    Und der Nutzer gibt eine Kapazität von -5 kWh ein
    Wenn die Berechnung ausgeführt wird
    Dann lehnt das System die Eingabe ab

  Szenario: AK4 Kapazität nachträglich ändern
    Angenommen ein Haushalt mit einem 4-kWh-Speicher
    Und mittags besteht ein Überschuss von 10 kWh
    Und abends besteht ein Bedarf von 9 kWh
    Wenn die Prognose durchgeführt wird
    Und der Nutzer die Kapazität auf 7 kWh ändert
    Dann reduziert sich der Netzbezug um 3 kWh

  Szenario: AK5 Reserve bleibt erhalten
    Angenommen der Speicher hat eine Kapazität von 10 kWh
    Und der initiale Ladestand beträgt 80 %
    Und der Mindestladestand ist auf 20 % festgelegt
    Und der Kunde verbraucht um 18 Uhr 9 kWh
    Wenn ich die Prognose berechnen lasse
    Dann werden 6 kWh aus dem Speicher entnommen
    Und die restlichen 3 kWh kommen aus dem Netz

  Szenario: AK6 Kennzahlen zur Eigenversorgung
    Angenommen die folgenden Messdaten:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.05.2025 12:00 | 10              | 0               | 8                 |
      | 12.05.2025 20:00 | 0               | 6               | 0                 |
    Und ein Speicher mit 4 kWh ist installiert
    Wenn die Prognose erstellt wird
    Dann wird ein Autarkiegrad von 75 % angezeigt
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenario: AK7 Tarifvergleich
    Angenommen folgende Börsenpreise sind hinterlegt:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 12.05.2025 18:00 | 20                   |
      | 12.05.2025 19:00 | 30                   |
    Und der Kunde hat einen konstanten Verbrauch von 2 kW
    Und sein Festpreistarif kostet 28 ct/kWh
    Und der Anbieter berechnet einen Aufschlag von 10 ct/kWh
    Wenn der Kunde beide Tarife vergleicht
    Dann betragen die Kosten im dynamischen Tarif 1,40 €
    Und der Festpreistarif ist die günstigere Option

  Szenario: AK8 Amortisationsdauer
    Angenommen die Investitionskosten betragen 8.000 €
    Und die jährliche Einsparung beträgt 1.000 €
    Und der Betrachtungszeitraum beträgt 12 Jahre
    Wenn der Nutzer die Wirtschaftlichkeit berechnet
    Dann beträgt die Amortisationsdauer 8 Jahre
    Und der Kapitalwert ist größer als 0 €

  Szenario: AK9 Keine Empfehlung bei zu hohem Preis
    Angenommen das synthetische Beispieljahr ist geladen
    Und der Strompreis liegt bei 32 ct/kWh und die Einspeisevergütung bei 7 ct/kWh
    Und der Nutzer kann zwischen Speichern mit 4, 8 und 12 kWh wählen
    Und die Speicherkosten betragen 4.000 € je kWh
    Wenn das System die optimale Speichergröße ermittelt
    Dann empfiehlt es keinen Speicher

  Szenario: AK10 Handelserlös
    Angenommen folgende Börsenpreise liegen vor:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 12.05.2025 16:00 | 30                  |
      | 12.05.2025 17:00 | 130                 |
    Und der Betreiber hat einen Speicher mit 5 MWh und 5 MW ohne Verluste
    Und der Handel ist gebührenfrei
    Wenn der Betreiber den Speicher optimal vermarktet
    Dann erzielt er einen Gewinn von 400 €
