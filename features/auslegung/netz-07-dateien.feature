# language: de
Funktionalität: Netzdaten aus Dateien
  Erzeugung, Verbrauch und installierte Leistung werden am Inhalt erkannt, in beliebiger
  Reihenfolge. Die Zahlen hier sind erfunden.

  Regel: SMARD liefert deutsch oder englisch, mit den alten Spalten oder denen von 2024

    Grundlage:
      Angenommen eine Datei "erzeugung.csv" mit folgenden Zeilen:
        | Datum von        | Datum bis        | Biomasse [MWh] | Wasserkraft [MWh] | Wind Offshore [MWh] | Wind Onshore [MWh] | Photovoltaik [MWh] | Sonstige Erneuerbare [MWh] | Pumpspeicher [MWh] |
        | 01.06.2024 12:00 | 01.06.2024 12:15 | 100,00         | 100,00            | 100,00              | 100,00             | 1.000,00           | 100,00                     | 0,00               |
        | 01.06.2024 12:15 | 01.06.2024 12:30 | 100,00         | 100,00            | 100,00              | 100,00             | 0,00               | 100,00                     | 30,00              |

    Szenariogrundriss: Die Last ist die Netzlast ohne Pumpspeicher
      Angenommen eine Datei "verbrauch.csv" mit folgendem Inhalt:
        """
        <Überschrift>
        <erste Zeile>
        <zweite Zeile>
        """
      Und die Netzdaten aus "verbrauch.csv" und "erzeugung.csv"
      Wenn die Netzdaten beschrieben werden
      Und der Speicher ausgelegt wird
      Dann beträgt die Restlast nacheinander −300; 700 MWh
      Und der Wirkungsgrad der Pumpspeicher beträgt 75 %
      Und es gibt keine Warnung

      Beispiele:
        | Überschrift                                                                                      | erste Zeile                                   | zweite Zeile                                     |
        | Datum von;Gesamt (Netzlast) [MWh];Residuallast [MWh];Pumpspeicher [MWh]                          | 01.06.2024 12:00;1.200,00;0,00;40,00          | 01.06.2024 12:15;1.200,00;1.000,00;0,00          |
        | Datum von;Netzlast [MWh];Netzlast inkl. Pumpspeicher [MWh];Pumpspeicher [MWh];Residuallast [MWh] | 01.06.2024 12:00;1.200,00;1.240,00;40,00;0,00 | 01.06.2024 12:15;1.200,00;1.200,00;0,00;1.000,00 |
        | Start date;Total (grid load) [MWh];Residual load [MWh];Hydro pumped storage [MWh]                | Jun 1, 2024 12:00 PM;1,200.00;0.00;40.00      | Jun 1, 2024 12:15 PM;1,200.00;1,000.00;0.00      |
        | Start date;grid load [MWh];Grid load incl. hydro pumped storage [MWh];Hydro pumped storage [MWh] | Jun 1, 2024 12:00 PM;1,200.00;1,240.00;40.00  | Jun 1, 2024 12:15 PM;1,200.00;1,200.00;0.00      |

    Szenario: Die installierte Leistung steht in einer einzigen Zeile
      Angenommen eine Datei "leistung.csv" mit folgenden Zeilen:
        | Datum von  | Datum bis  | Biomasse [MW] | Photovoltaik [MW] |
        | 01.01.2024 | 01.01.2025 | 500,00        | 8.000,00          |
      Und die Netzdaten aus "leistung.csv" und "erzeugung.csv"
      Und das Ausbauziel für Photovoltaik beträgt 24 GW
      Wenn die Erzeugung beschrieben wird
      Dann beträgt die Erzeugung von Photovoltaik 3000 MWh
      Und die Volllaststunden von Biomasse betragen 0,4 h

    Szenario: Decken die Dateien verschiedene Zeiträume ab, gilt der gemeinsame
      Angenommen eine Datei "verbrauch.csv" mit folgenden Zeilen:
        | Datum von        | Datum bis        | Netzlast [MWh] |
        | 01.06.2024 12:15 | 01.06.2024 12:30 | 1.200,00       |
        | 01.06.2024 12:30 | 01.06.2024 12:45 | 1.300,00       |
      Und die Netzdaten aus "erzeugung.csv" und "verbrauch.csv"
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Last 1200 MWh
      Und es erscheint die Warnung "nur der gemeinsame Zeitraum: 01.06.2024 12:15 bis 01.06.2024 12:30"

    Szenario: Ohne gemeinsamen Zeitraum nennt die Meldung beide
      Angenommen eine Datei "verbrauch.csv" mit folgenden Zeilen:
        | Datum von        | Datum bis        | Netzlast [MWh] |
        | 01.06.2023 12:00 | 01.06.2023 12:15 | 1.200,00       |
        | 01.06.2023 12:15 | 01.06.2023 12:30 | 1.300,00       |
      Und die Netzdaten aus "erzeugung.csv" und "verbrauch.csv"
      Wenn der Speicher ausgelegt wird
      Dann wird die Eingabe mit dem Hinweis "bis 01.06.2024 12:30, die Last von 01.06.2023 12:00" abgelehnt

  Regel: APG liefert mittlere Leistungen und nennt die doppelte Stunde 2A und 2B

    Szenario: Das Ende der Sommerzeit
      Angenommen eine Datei "apg.csv" mit folgenden Zeilen:
        | Zeit von [CET/CEST] | Zeit bis [CET/CEST] | Wind [MW] | Solar [MW] | Pumpspeicher [MW] | Lauf- und Schwellwasser [MW] | Speicher [MW] |
        | 27.10.2024 2A:30:00 | 27.10.2024 2A:45:00 | 400,00    | 0,00       | -200,00           | 800,00                       | 40,00         |
        | 27.10.2024 2A:45:00 | 27.10.2024 2B:00:00 | 400,00    | 0,00       | -200,00           | 800,00                       | 40,00         |
        | 27.10.2024 2B:00:00 | 27.10.2024 2B:15:00 | 400,00    | 0,00       | 0,00              | 800,00                       | 40,00         |
        | 27.10.2024 2B:15:00 | 27.10.2024 2B:30:00 | 400,00    | 0,00       | 320,00            | 800,00                       | 40,00         |
      Und die Netzdaten aus "apg.csv"
      Wenn die Erzeugung beschrieben wird
      Dann beträgt die erneuerbare Erzeugung 1240 MWh
      Und die Erzeugung beträgt 1320 MWh
      Und der Wirkungsgrad der Pumpspeicher beträgt 80 %
      Und es erscheint die Warnung "fehlen die Quellen Biomasse, Geothermie und Sonstige Erneuerbare"

  Regel: Was fehlt, wird genannt

    Szenario: Eine fehlende Quelle zählt null
      Angenommen eine Datei "netz.csv" mit folgenden Zeilen:
        | Beginn           | Last [MWh] | Biomasse [MWh] | Wasserkraft [MWh] | Wind Offshore [MWh] | Wind Onshore [MWh] | Sonstige Erneuerbare [MWh] |
        | 01.06.2024 12:00 | 10         | 1              | 1                 | 1                   | 1                  | 1                          |
        | 01.06.2024 13:00 | 10         | 1              | 1                 | 1                   | 1                  | 1                          |
      Und die Netzdaten aus "netz.csv"
      Wenn der Speicher ausgelegt wird
      Dann beträgt das Defizit 10 MWh
      Und es erscheint die Warnung "fehlt die Quelle Photovoltaik"

    Szenario: Eine Lücke in der Erzeugung zählt null, eine kurze in der Last wird überbrückt
      Angenommen eine Datei "netz.csv" mit folgenden Zeilen:
        | Beginn           | Last [MWh] | Erzeugung [MWh] |
        | 01.06.2024 12:00 | 10         | 1               |
        | 01.06.2024 13:00 | -          | 1               |
        | 01.06.2024 14:00 | 20         | -               |
        | 01.06.2024 15:00 | 20         | 1               |
      Und die Netzdaten aus "netz.csv"
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Restlast nacheinander 9; 14; 20; 19 MWh
      Und es erscheint die Warnung "Last: 1 Intervall fehlt"
      Und es erscheint die Warnung "Erzeugung: 1 Intervall fehlt"

    Szenario: Fehlt die Last länger als eine Stunde, sähe das aus wie Überschuss
      Angenommen eine Datei "netz.csv" mit folgenden Zeilen:
        | Beginn           | Last [MWh] | Erzeugung [MWh] |
        | 01.06.2024 12:00 | 10         | 1               |
        | 01.06.2024 13:00 | -          | 1               |
        | 01.06.2024 14:00 | -          | 1               |
        | 01.06.2024 15:00 | 20         | 1               |
      Und die Netzdaten aus "netz.csv"
      Wenn der Speicher ausgelegt wird
      Dann wird die Eingabe mit dem Hinweis "Die Last fehlt von 01.06.2024 13:00 bis 01.06.2024 15:00" abgelehnt
