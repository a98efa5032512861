# language: de
# Model-written.
Funktionalität: Speicherrechner in der Solar-App
  Als Nutzer mit PV-Anlage möchte ich in der App sehen, was mir ein Heimspeicher bringt.

  Szenario: Die Sparkachel zeigt den Tageswert
    Angenommen der Nutzer hat einen Heimspeicher mit 8 kWh
    Und seine Anlage speist mittags 7 kWh ins Netz
    Und abends braucht er 5 kWh
    Und er zahlt 32 Cent pro kWh
    Und für die Einspeisung bekommt er 8 Cent pro kWh
    Wenn die App die Prognose berechnet
    Dann spart der Nutzer 1,20 €
    Und im Speicher sind am Ende noch 2 kWh

  Szenario: Autarkie und Eigenverbrauch im Dashboard
    Von 10 kWh Erzeugung gehen 4 direkt ins Haus und 4 über den Akku. Das Haus braucht insgesamt 10 kWh.

    Angenommen folgende Messwerte liegen vor:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.05.2025 12:00 | 10              | 0               | 6                 |
      | 14.05.2025 20:00 | 0               | 6               | 0                 |
    Und ein Akku mit 4 kWh ist installiert
    Wenn die Prognose erstellt wird
    Dann liegt der Autarkiegrad bei 80 %
    Und die Eigenverbrauchsquote beträgt 80 %

  Szenariogrundriss: Der Schieberegler für die Speichergröße
    Angenommen um 13 Uhr gibt es 9 kWh Überschuss
    Und um 20 Uhr verbraucht der Nutzer 7 kWh
    Und der Nutzer wählt einen Speicher mit <Größe> kWh
    Wenn die Prognose läuft
    Dann kommen noch <Netz> kWh aus dem Netz
    Und <Rest> kWh gehen ins Netz

    Beispiele:
      | Größe | Netz | Rest |
      | 3     | 4    | 6    |
      | 6     | 1    | 3    |
      | 9     | 0    | 0    |

  Szenario: Das Upgrade auf ein zweites Modul
    Angenommen ein Kunde mit einem 4-kWh-Akku
    Und er speist mittags 10 kWh ein und verbraucht abends 9 kWh
    Wenn die Prognose berechnet wird
    Dann bezieht er 5 kWh aus dem Netz
    Wenn er den Akku auf 8 kWh erweitert
    Dann geht sein Netzbezug auf 1 kWh zurück

  Szenario: Die Ladekurve in der Tagesansicht
    Angenommen der Smart Meter liefert diese Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 20.07.2025 11:00 | 0               | 2                 |
      | 20.07.2025 12:00 | 0               | 5                 |
      | 20.07.2025 21:00 | 3               | 0                 |
    Und der Akku fasst 6 kWh
    Wenn der Tag simuliert wird
    Dann ist der Akku um 12:00 Uhr voll geladen
    Und der Ladestand entwickelt sich wie folgt:
      | Zeitpunkt        | Ladestand (kWh) |
      | 20.07.2025 11:00 | 2               |
      | 20.07.2025 12:00 | 6               |
      | 20.07.2025 21:00 | 3               |

  Szenario: Der Tarifcheck empfiehlt den Wechsel
    Angenommen die Börsenpreise sehen so aus:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 20.07.2025 13:00 | 2                    |
      | 20.07.2025 14:00 | 6                    |
    Und der Nutzer verbraucht durchgehend 2 kW
    Und sein Festpreis liegt bei 31 ct/kWh
    Und der Anbieter verlangt 16 ct/kWh Aufschlag
    Wenn der Nutzer die Tarife vergleicht
    Dann zahlt er im dynamischen Tarif 0,80 €
    Und mit dem Festpreis zahlt er 1,24 €

  Szenario: Die Amortisation auf der Angebotsseite
    Angenommen das Speicherpaket kostet 4.800 €
    Und der Nutzer spart damit 600 € im Jahr
    Und die Lebensdauer beträgt 15 Jahre
    Wenn die App die Wirtschaftlichkeit berechnet
    Dann hat sich der Speicher nach 8 Jahren bezahlt gemacht

  Szenario: Kein Kaufvorschlag bei überteuerter Hardware
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Nutzer kann zwischen 4, 8 und 12 kWh wählen
    Und der Speicherpreis liegt bei 4.000 € je kWh
    Und der Strompreis ist 28 ct/kWh, die Einspeisevergütung 8 ct/kWh
    Wenn die App die optimale Speichergröße ermittelt
    Dann empfiehlt sie keinen Speicher

  Szenario: Vorschau auf den Börsenhandel
    Nutzbar sind 80 Prozent, also 8 kWh, bei 25 Cent Preisabstand.

    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 20.07.2025 17:00 | 5                    |
      | 20.07.2025 18:00 | 30                   |
    Und ein Akku mit 10 kWh, 10 kW und 100 % Wirkungsgrad
    Und der Handel ist gebührenfrei
    Wenn der Akku optimal an der Börse handelt
    Dann macht er 2 € Gewinn

  Szenario: Strombedarf im Wärmepumpen-Widget
    Angenommen das Haus braucht 8 Stunden lang 6 kW Wärme
    Und der Nutzer hat eine 8-kW-Wärmepumpe mit COP 4
    Wenn die Wärmeversorgung simuliert wird
    Dann liefert die Wärmepumpe 48 kWh Wärme
    Und ihr Stromverbrauch liegt bei 12 kWh
