# language: de
# Model-written.
Funktionalität: Systemanforderungen an die Speicherberechnung

  Regel: Anforderungen an den Heimspeicher

    Szenario: ANF-01 Aufnahme bis zur Kapazitätsgrenze
      Angenommen der Speicher verfügt über eine Kapazität von 6 kWh
      Und es liegen folgende Messwerte vor:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 12.05.2025 11:00 | 0               | 4                 |
        | 12.05.2025 12:00 | 0               | 5                 |
      Wenn das System die Prognose berechnet
      Dann muss der Speicher am Ende voll sein
      Und die Einspeisung muss 3 kWh betragen

    Szenariogrundriss: ANF-02 Einhaltung der Nennleistung
      Angenommen ein Speicher mit 10 kWh Kapazität und einer Leistung von <Nennleistung>
      Und um 12 Uhr werden 8 kWh eingespeist
      Und um 20 Uhr werden 5 kWh verbraucht
      Wenn die Prognose berechnet wird
      Dann soll der Speicher <Abgabe> liefern
      Und es sollen <Rest> aus dem Netz bezogen werden

      Beispiele:
        | Nennleistung | Abgabe | Rest  |
        | 2 kW         | 2 kWh  | 3 kWh |
        | 4 kW         | 4 kWh  | 1 kWh |

    Szenario: ANF-03 Schutz vor Tiefentladung
      Angenommen die Batterie fasst 10 kWh
      Und der anfängliche Ladestand beträgt 60 %
      Und der Ladestand darf 20 % nicht unterschreiten
      Und der Haushalt verbraucht um 18 Uhr 7 kWh
      Wenn die Prognose erstellt wird
      Dann darf die Entnahme 4 kWh nicht überschreiten
      Und der Ladestand muss am Ende bei 2 kWh liegen

    Szenario: ANF-04 Ausweis der Ersparnis
      Angenommen eine Batterie mit einer Kapazität von 8 kWh
      Und der Strompreis ist auf 0,35 €/kWh festgelegt
      Und der Einspeisetarif beträgt 0,10 €/kWh
      Und mittags werden 4 kWh eingespeist und abends 6 kWh verbraucht
      Wenn die Prognose berechnet wird
      Dann muss das System eine Ersparnis von 1,00 € ausweisen

    Szenario: ANF-05 Zurückweisung einer unzulässigen Kapazität
      Angenommen um 13 Uhr werden 2 kWh eingespeist
      Und als Kapazität werden -4 kWh eingegeben
      Wenn die Prognose berechnet wird
      Dann muss die Eingabe abgelehnt werden

  Regel: Anforderungen an die weiteren Rechenmodule

    Szenario: ANF-06 Aufschlag im dynamischen Tarif
      Angenommen es gelten folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 12.05.2025 08:00 | 12                   |
        | 12.05.2025 09:00 | 8                    |
      Und der Haushalt verbraucht durchgehend 2 kW
      Und der Aufschlag liegt bei 15 ct/kWh
      Und der Festpreis liegt bei 32 ct/kWh
      Wenn das System die Tarife vergleicht
      Dann muss der dynamische Tarif 1,00 € kosten
      Und der Festpreistarif soll 1,28 € kosten

    Szenario: ANF-07 Ermittlung der Amortisationszeit
      Angenommen die Anschaffungskosten betragen 4.000 €
      Und die jährliche Ersparnis beträgt 500 €
      Und die Nutzungsdauer beträgt 15 Jahre
      Wenn die Wirtschaftlichkeit ermittelt wird
      Dann muss sich der Speicher nach 8 Jahren amortisiert haben
      Und der Kapitalwert muss größer als 0 € sein

    Szenario: ANF-08 Handel im zulässigen Ladefenster
      Angenommen ein verlustfreier Speicher mit 5 MWh Kapazität und 5 MW Leistung
      Und die Gebühr beträgt 0 €/MWh
      Und folgende Börsenpreise sind vorgegeben:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 12.05.2025 14:00 | 30                  |
        | 12.05.2025 15:00 | 80                  |
      Wenn der Speicher optimal vermarktet wird
      Dann soll er um 14:00 Uhr 4 MWh kaufen
      Und er muss einen Gewinn von 200 € erzielen

    Szenario: ANF-09 Auslegung nach der Deckungslücke
      Angenommen es liegen folgende Netzdaten vor:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 12.05.2025 12:00 | 20        | 32             |
        | 12.05.2025 13:00 | 20        | 13             |
      Wenn das System den Speicher auslegt
      Dann muss die benötigte Speicherkapazität 7 MWh betragen
      Und der erneuerbare Anteil soll 100 % erreichen

    Szenario: ANF-10 Rangfolge der Wärmeerzeuger
      Angenommen es besteht 5 Stunden lang ein Wärmebedarf von 100 kW
      Und eine Wärmepumpe mit 80 kW und einem COP von 4
      Und ein Gaskessel ist vorhanden
      Wenn die Wärmeversorgung berechnet wird
      Dann muss der Gaskessel 20 % des Wärmebedarfs decken
      Und die Wärmepumpe darf höchstens 100 kWh Strom verbrauchen
