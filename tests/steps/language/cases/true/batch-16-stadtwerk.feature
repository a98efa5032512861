# language: de
# Model-written.
Funktionalität: Speicher- und Tarifprodukte der Stadtwerke
  Als Product Owner möchte ich, dass die Zahlen im Kundenportal zu unseren Angeboten passen.

  Regel: Das Speicherpaket senkt die Stromrechnung

    Szenario: Privatkunde bucht das Speicherpaket M
      Angenommen der Zähler des Kunden liefert folgende Werte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 12.05.2025 11:00 | 0               | 3                 |
        | 12.05.2025 12:00 | 0               | 5                 |
        | 12.05.2025 20:00 | 5               | 0                 |
      Und der Kunde hat einen Heimspeicher mit 6 kWh
      Und unser Arbeitspreis liegt bei 34 ct/kWh
      Und die Einspeisevergütung beträgt 8 ct/kWh
      Wenn die Prognose für den Kunden erstellt wird
      Dann speist der Kunde nur noch 2 kWh ein
      Und er bezieht keinen Strom mehr aus dem Netz
      Und seine Ersparnis beläuft sich auf 1,30 €

    Szenariogrundriss: Restbezug je Speicherpaket
      Angenommen der Kunde speist um 13 Uhr 10 kWh ein
      Und um 20 Uhr verbraucht er 7 kWh
      Und sein Speicher hat eine Kapazität von <Kapazität>
      Wenn wir die Prognose berechnen
      Dann verbleibt ein Netzbezug von <Restbezug>

      Beispiele:
        | Kapazität | Restbezug |
        | 3 kWh     | 4 kWh     |
        | 6 kWh     | 1 kWh     |
        | 9 kWh     | 0 kWh     |

    Szenario: Bestandskunde rüstet ein Modul nach
      Angenommen ein Kunde mit einem 4-kWh-Speicher
      Und mittags gehen 9 kWh ins Netz
      Und abends benötigt der Haushalt 8 kWh
      Wenn die Prognose berechnet wird
      Und der Speicher auf 7 kWh erweitert wird
      Dann verringert sich der Netzbezug um 3 kWh
      Und die Einspeisung geht auf 2 kWh zurück

    Szenario: Das Portal nimmt keine negative Speichergröße an
      Angenommen mittags speist der Kunde 4 kWh ein
      Und der Kunde gibt eine Kapazität von -5 kWh an
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe abgelehnt

  Regel: Der Tarifrechner vergleicht ehrlich

    Szenario: Nachtverbrauch im dynamischen Tarif
      Angenommen an der Börse gelten folgende Preise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 14.10.2025 02:00 | 4                    |
        | 14.10.2025 03:00 | 6                    |
      Und der Kunde verbraucht durchgehend 2 kW
      Und unser Festpreis liegt bei 32 ct/kWh
      Und wir berechnen einen Aufschlag von 15 ct/kWh
      Wenn beide Tarife verglichen werden
      Dann zahlt der Kunde im dynamischen Tarif 0,80 €
      Und im Festpreistarif zahlt er 1,28 €

    Szenario: In der Dunkelflaute schützt der Festpreis
      Angenommen es gelten folgende Spotpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 11.12.2025 17:00 | 400                 |
        | 11.12.2025 18:00 | 300                 |
      Und der Kunde hat eine konstante Last von 1 kW
      Und der Festpreistarif kostet 33 ct/kWh
      Und auf den Börsenpreis kommen 12 ct/kWh Aufschlag
      Wenn der Tarifvergleich durchgeführt wird
      Dann betragen die Kosten im dynamischen Tarif 0,94 €
      Und der Festpreis ist für den Kunden die günstigere Wahl

    Szenario: Die Mehrwertsteuer gilt auch für den Aufschlag
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 03.09.2025 09:00 | 8                    |
        | 03.09.2025 10:00 | 12                   |
      Und der Verbrauch liegt konstant bei 2,5 kW
      Und der Aufschlag liegt bei 10 ct/kWh
      Und es fallen 19 % Mehrwertsteuer an
      Und der Festpreis beträgt 35 ct/kWh
      Wenn wir die Tarife vergleichen
      Dann kommt der dynamische Tarif auf 1,19 €

  Regel: Unsere eigenen Speicher verdienen Geld

    Szenario: Quartiersspeicher am Spotmarkt
      Angenommen es gibt folgende Day-Ahead-Preise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 20.06.2025 17:00 | 30                  |
        | 20.06.2025 18:00 | 130                 |
      Und wir betreiben einen verlustfreien Speicher mit 5 MWh und 5 MW
      Und der Handel ist gebührenfrei
      Wenn wir den Speicher optimal vermarkten
      Dann werden um 17:00 Uhr 4 MWh eingekauft
      Und wir erzielen einen Gewinn von 400 €

    Szenario: Ohne Preisunterschied kein Geschäft
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 21.06.2025 10:00 | 70                  |
        | 21.06.2025 11:00 | 70                  |
        | 21.06.2025 12:00 | 70                  |
      Und ein Großspeicher mit 4 MWh
      Wenn die optimale Vermarktung berechnet wird
      Dann kauft der Speicher nichts
      Und der Gewinn liegt bei 0 €

    Szenario: Business Case für den Speicher am Betriebshof
      Angenommen wir investieren 40.000 € in den Speicher
      Und er bringt eine jährliche Ersparnis von 5.000 €
      Und die Nutzungsdauer beträgt 15 Jahre
      Wenn wir die Wirtschaftlichkeit prüfen
      Dann hat sich die Investition nach 8 Jahren amortisiert
      Und der Kapitalwert liegt über 10.000 €
