# language: de
# Model-written.
Funktionalität: Prüfung von Speichervorhaben im Kreditantrag

  Szenario: Nachweis der angegebenen Tagesersparnis
    Angenommen der Haushalt weist ohne Speicher mittags eine Einspeisung von 8 kWh auf
    Und abends einen Netzbezug von 7 kWh
    Und der finanzierte Speicher hat eine Kapazität von 5 kWh
    Und der Arbeitspreis beträgt 0,36 €/kWh
    Und die Einspeisevergütung beträgt 0,08 €/kWh
    Wenn die Einsparung ermittelt wird
    Dann beläuft sich die Einsparung auf 1,40 €

  Szenario: Sensitivität bei sinkendem Strompreis
    Angenommen ein Überschuss von 6 kWh um 12:00 Uhr
    Und ein Netzbezug von 6 kWh um 19:00 Uhr
    Und ein Heimspeicher mit 4 kWh
    Und ein Strompreis von 0,40 €/kWh bei einer Einspeisevergütung von 0,10 €/kWh
    Wenn die Einsparung ermittelt wird
    Dann beträgt die Einsparung 1,20 €
    Wenn der Strompreis auf 0,25 €/kWh sinkt
    Und neu gerechnet wird
    Dann beträgt die Einsparung 0,60 €

  Szenario: Ausweis der Einsparung nach Monaten
    Angenommen folgende Zählerdaten ohne Speicher liegen vor:
      | Datum und Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 31.03.2025 12:00  | 0               | 3                 |
      | 31.03.2025 19:00  | 4               | 0                 |
      | 01.04.2025 12:00  | 0               | 7                 |
      | 01.04.2025 19:00  | 6               | 0                 |
    Und die Speicherkapazität beträgt 5 kWh
    Und der Strompreis beträgt 0,30 €/kWh
    Und die Einspeisung wird mit 0,10 €/kWh vergütet
    Wenn der Zeitraum berechnet wird
    Dann beträgt die Einsparung im März 0,60 €
    Und die Einsparung im April beträgt 1,00 €
    Und die Gesamteinsparung beträgt 1,60 €

  Szenario: Der Restbestand im Speicher bleibt unbewertet
    Angenommen mittags werden ohne Speicher 9 kWh eingespeist
    Und abends werden ohne Speicher 2 kWh bezogen
    Und ein Speicher mit 8 kWh Kapazität
    Und der Strompreis beträgt 0,33 €/kWh
    Und die Einspeisevergütung beträgt 0,08 €/kWh
    Wenn die Einsparung ermittelt wird
    Dann beträgt die Einsparung 0,50 €
    Und zum Ende des Zeitraums verbleiben 6 kWh im Speicher

  Szenario: Gegenüberstellung mit dem Objekt ohne Speicher
    Angenommen das Objekt speist um 13:00 Uhr 5 kWh ein
    Und es bezieht um 20:00 Uhr 10 kWh aus dem Netz
    Und ein Batteriespeicher mit 4 kWh ist vorgesehen
    Wenn die Varianten mit und ohne Speicher berechnet werden
    Dann beträgt der Netzbezug mit Speicher 6 kWh
    Und der Netzbezug ist um 4 kWh geringer als ohne Speicher

  Szenario: Statische Amortisationsdauer des Vorhabens
    Angenommen eine Investitionssumme von 7.500 €
    Und eine jährliche Einsparung von 600 €
    Wenn die Investitionsrechnung durchgeführt wird
    Dann beträgt die statische Amortisationsdauer 12,5 Jahre

  Szenario: Positiver Kapitalwert bei vier Prozent
    Angenommen die Anschaffungskosten betragen 6.000 €
    Und die Einsparung beträgt 800 € pro Jahr
    Und der Betrachtungszeitraum beträgt 10 Jahre
    Und der Kalkulationszins beträgt 4 %
    Wenn der Kapitalwert berechnet wird
    Dann beträgt der Kapitalwert rund 488,72 €

  Szenario: Negativer Kapitalwert beim Standardzins
    Angenommen eine Investition von 5.000 €
    Und jährliche Einsparungen von 500 € über 10 Jahre
    Wenn der Kapitalwert berechnet wird
    Dann ist der Kapitalwert negativ
    Und der Kapitalwert beträgt ungefähr -1.139,13 €

  Szenario: Ein überteuertes Angebot führt zu keiner Speicherempfehlung
    Angenommen das synthetische Beispieljahr wird zugrunde gelegt
    Und der Strompreis beträgt 0,35 €/kWh
    Und die Einspeisevergütung beträgt 0,08 €/kWh
    Und angeboten werden die Speichergrößen 4 kWh, 8 kWh und 12 kWh
    Und der Speicher kostet 3.000 € je kWh
    Wenn die wirtschaftlichste Größe bestimmt wird
    Dann wird von einem Speicher abgeraten

  Szenario: Handelsertrag eines Gewerbespeichers nach Gebühren
    Angenommen folgende Börsenstrompreise:
      | Datum und Uhrzeit | Preis in €/MWh |
      | 08.09.2025 16:00  | 40             |
      | 08.09.2025 17:00  | 160            |
    Und ein verlustfreier Speicher mit 2 MWh Kapazität und 1 MW Leistung
    Und eine Handelsgebühr von 0 €/MWh
    Wenn der Handel optimiert wird
    Dann beträgt die verkaufte Menge 1 MWh
    Und der Handelsgewinn beläuft sich auf 120 €
