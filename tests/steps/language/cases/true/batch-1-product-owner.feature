# language: de
# Model-written.
Funktionalität: Speicherrechner für unseren PV-Shop
  Als Product Owner möchte ich, dass der Rechner unseren Kunden belastbare Zahlen zeigt.

  Szenario: Kunde mit dem Standardpaket kommt ohne Netzstrom durch den Abend
    Angenommen der Kunde hat einen Heimspeicher mit 8 kWh
    Und seine PV-Anlage speist mittags 7 kWh ein
    Und abends verbraucht er 5 kWh
    Wenn die Prognose erstellt wird
    Dann muss der Kunde keinen Strom aus dem Netz beziehen
    Und im Speicher sind am Ende noch 2 kWh

  Szenario: Die Ersparnis berücksichtigt die entgangene Vergütung
    Angenommen für den Kunden liegen folgende Zählerwerte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.05.2025 13:00 | 0               | 9                 |
      | 12.05.2025 20:00 | 5               | 0                 |
    Und er kauft einen 10-kWh-Speicher
    Und er zahlt 35 Cent pro kWh für Strom
    Und er erhält eine Einspeisevergütung von 7 Cent pro kWh
    Wenn der Kunde die Prognose startet
    Dann beträgt seine Ersparnis 1,40 €

  Szenario: Upgrade auf das größere Modell
    Angenommen der Kunde speist um 12 Uhr 12 kWh ein
    Und er bezieht um 20 Uhr 9 kWh aus dem Netz
    Und sein Speicher hat eine Kapazität von 5 kWh
    Wenn die Prognose berechnet wird
    Dann liegt der Netzbezug bei 4 kWh
    Wenn der Kunde den Speicher auf 8 kWh erweitert
    Dann verringert sich der Netzbezug um 3 kWh

  Szenario: Autarkie und Eigenverbrauch für das Angebot
    Angenommen wir haben diese Messdaten:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.05.2025 12:00 | 10              | 0               | 8                 |
      | 12.05.2025 20:00 | 0               | 6               | 0                 |
    Und ein Speicher mit 4 kWh ist installiert
    Wenn wir die Prognose berechnen
    Dann erreicht der Kunde einen Autarkiegrad von 75 %
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenario: Die Reserve bleibt im Speicher
    Angenommen ein Speicher mit 10 kWh, der zu Beginn voll geladen ist
    Und der Ladestand darf nicht unter 20 % fallen
    Und der Kunde verbraucht abends 9 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Speicher 8 kWh
    Und 1 kWh kommt aus dem Netz

  Szenario: Eine negative Speichergröße wird abgefangen
    Angenommen der Kunde speist mittags 5 kWh ein
    Und er gibt eine Kapazität von -5 kWh an
    Wenn die Prognose berechnet wird
    Dann wird die Eingabe mit der Meldung "negativ" zurückgewiesen

  Szenario: Amortisation des Einsteigerpakets
    Angenommen der Kunde zahlt 4.000 € für den Speicher
    Und er spart damit 500 € pro Jahr
    Und die Lebensdauer beträgt 15 Jahre
    Wenn die Wirtschaftlichkeit ermittelt wird
    Dann hat sich der Speicher nach 8 Jahren amortisiert

  Szenario: Wir empfehlen keinen Speicher, der sich nicht rechnet
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Strompreis liegt bei 32 ct/kWh
    Und die Einspeisevergütung liegt bei 8 ct/kWh
    Und wir bieten Speicher mit 5, 10 und 15 kWh an
    Und der Speicherpreis beträgt 4.000 € je kWh
    Wenn die optimale Speichergröße ermittelt wird
    Dann wird dem Kunden kein Speicher empfohlen

  Szenario: Dynamischer Tarif als Zusatzangebot
    Angenommen an der Börse gelten folgende Preise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 12.05.2025 10:00 | 8                    |
      | 12.05.2025 11:00 | 4                    |
    Und der Kunde verbraucht durchgehend 2 kW
    Und sein Festpreistarif kostet 34 ct/kWh
    Und auf den Börsenpreis kommt ein Aufschlag von 14 ct/kWh
    Wenn der Kunde die Tarife vergleicht
    Dann zahlt er im dynamischen Tarif 0,80 €
    Und im Festpreistarif zahlt er 1,36 €

  Szenario: Wärmepumpe für einen Gewerbekunden
    Angenommen der Kunde benötigt 5 Stunden lang 20 kW Wärme
    Und er hat eine Wärmepumpe mit 20 kW und COP 4
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe den gesamten Wärmebedarf
    Und sie benötigt dafür 25 kWh Strom
