# language: de
# Model-written.
Funktionalität: Investitionsprüfung Batteriespeicher
  Plausibilisierung für die Budgetrunde. Alle Beträge netto.

  Szenario: Statische Amortisation im Basisfall
    Angenommen die Investition beträgt 8.000 €
    Und die jährliche Ersparnis beträgt 1.000 €
    Und die Nutzungsdauer beträgt 15 Jahre
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die Amortisationszeit 8 Jahre

  Szenario: Kapitalwert ohne Abzinsung
    Angenommen die Anschaffungskosten liegen bei 5.000 €
    Und der Speicher spart über 10 Jahre jährlich 700 €
    Und der Kalkulationszins beträgt 0 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ergibt sich ein Kapitalwert von 2.000 €

  Szenario: Zwei Perioden zum Nachrechnen
    Barwerte 1.100 € und 1.000 €.

    Angenommen wir investieren 2.000 € in den Speicher
    Und er spart 2 Jahre lang je 1.210 € pro Jahr
    Und wir rechnen mit 10 % Zins
    Wenn wir die Wirtschaftlichkeit berechnen
    Dann beläuft sich der Kapitalwert auf 100 €

  Szenario: Nominal gedeckt, abgezinst nicht
    Rentenbarwertfaktor 7,7217 beim Standardzins.

    Angenommen der Speicher kostet 9.000 €
    Und er bringt 10 Jahre lang eine Ersparnis von 1.000 € im Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist er nach 9 Jahren amortisiert
    Und der Kapitalwert ist negativ
    Und der Kapitalwert beträgt -1.278 € ± 1 €

  Szenariogrundriss: Sensitivität Kalkulationszins
    Angenommen der Speicher kostet 7.000 €
    Und er spart jährlich 1.000 € bei einer Laufzeit von 10 Jahren
    Und der Zinssatz liegt bei <Zins>
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann liegt der Kapitalwert bei etwa <Kapitalwert>

    Beispiele:
      | Zins | Kapitalwert |
      | 3 %  | 1.530 €     |
      | 5 %  | 722 €       |
      | 8 %  | -290 €      |

  Szenario: Nachverhandelter Kaufpreis
    Angenommen der Kaufpreis des Speichers beträgt 12.000 €
    Und er spart 20 Jahre lang 1.000 € pro Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 12 Jahren
    Wenn ich den Kaufpreis auf 9.000 € senke
    Dann steigt der Kapitalwert um 3.000 €
    Und die Amortisationszeit sinkt auf 9 Jahre

  Szenario: Freigabekriterium der Geschäftsführung
    Angenommen eine Investition von 20.000 €
    Und eine Einsparung von 4.000 € pro Jahr über 12 Jahre
    Und ein Zins von 6 %
    Wenn die Investition bewertet wird
    Dann amortisiert sie sich in höchstens 7 Jahren
    Und der Kapitalwert liegt zwischen 13.000 € und 14.000 €

  Szenario: Überteuertes Angebot, keine Variante trägt sich
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Strompreis beträgt 28 ct/kWh, der Einspeisetarif 8 ct/kWh
    Und angeboten werden Speicher mit 5, 10 und 15 kWh
    Und die Speicherkosten betragen 4.000 € je kWh
    Wenn die beste Größe ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Ohne Preisabstand kein Rückfluss
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 15 ct/kWh
    Und die Einspeisung wird mit 15 ct/kWh vergütet
    Und zur Wahl stehen 4 kWh und 8 kWh
    Und ein Speicher kostet 400 € pro kWh
    Wenn die optimale Speichergröße gesucht wird
    Dann lohnt sich keine Batterie

  Szenario: Ein einzelner Tag ist keine Entscheidungsgrundlage
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 02.06.2025 12:00 | 0               | 10                |
      | 02.06.2025 19:00 | 8               | 0                 |
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 7 ct/kWh
    Und zur Auswahl stehen Speicher mit 4 und 8 kWh
    Und ein Speicher kostet 500 € pro kWh
    Wenn die beste Größe gesucht wird
    Dann wird die Berechnung abgelehnt
