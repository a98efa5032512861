# language: de
Funktionalität: Börsenpreise einlesen

  Regel: Es gilt die erste Day-Ahead-Auktion der gewählten Gebotszone

    Szenariogrundriss: Eine Spalte je Gebotszone
      Angenommen eine Datei mit folgenden Zeilen:
        | Datum von        | Österreich [€/MWh] | Deutschland/Luxemburg [€/MWh] |
        | 01.06.2024 12:00 | 100                | -10                           |
        | 01.06.2024 13:00 | 120                | 50                            |
      Und die Gebotszone ist "<Zone>"
      Wenn die Datei eingelesen wird
      Dann beträgt der mittlere Börsenpreis <Mittel>

      Beispiele:
        | Zone  | Mittel    |
        | DE-LU | 20 €/MWh  |
        | AT    | 11 ct/kWh |

    Szenario: Eine Zeile je Auktion
      Angenommen eine Datei mit folgenden Zeilen:
        | MTU (CET/CEST)           | Sequence   | Day-ahead Price (EUR/MWh) |
        | 01/06/2024 12:00 - 13:00 | Sequence 1 | 10                        |
        | 01/06/2024 12:00 - 13:00 | Sequence 2 | 99                        |
        | 01/06/2024 13:00 - 14:00 | Sequence 1 | 30                        |
        | 01/06/2024 13:00 - 14:00 | Sequence 2 | 99                        |
      Wenn die Datei eingelesen wird
      Dann beträgt der mittlere Börsenpreis 20 €/MWh

  Regel: Ein Stundenpreis gilt in jeder Viertelstunde seiner Stunde

    Szenario: Der Wechsel zu Viertelstunden im Oktober 2025
      Angenommen eine Datei mit folgenden Zeilen:
        | von              | bis              | Preis (ct/kWh) |
        | 30.09.2025 23:00 | 01.10.2025 00:00 | 8              |
        | 01.10.2025 00:00 | 01.10.2025 00:15 | 3              |
      Wenn die Datei eingelesen wird
      Dann beträgt die Intervalllänge 15 min
      Und der mittlere Börsenpreis beträgt 7 ct/kWh

    Szenario: Striche in den übrigen Viertelstunden
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Preis (ct/kWh) |
        | 01.06.2024 12:00 | 8              |
        | 01.06.2024 12:15 | -              |
        | 01.06.2024 12:30 | -              |
        | 01.06.2024 12:45 | -              |
        | 01.06.2024 13:00 | 4              |
        | 01.06.2024 13:15 | -              |
        | 01.06.2024 13:30 | -              |
        | 01.06.2024 13:45 | -              |
      Wenn die Datei eingelesen wird
      Dann beträgt der mittlere Börsenpreis 6 ct/kWh
      Und das Ende ist 01.06.2024 14:00
      Und es gibt keine Warnung

  Regel: Fehlende Preise werden bis zu einer Stunde interpoliert

    Szenario: Eine Stunde fehlt
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Preis (ct/kWh) |
        | 01.06.2024 12:00 | 8              |
        | 01.06.2024 13:00 | -              |
        | 01.06.2024 14:00 | 2              |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 12:00 | 8                    |
        | 01.06.2024 13:00 | 5                    |
        | 01.06.2024 14:00 | 2                    |
      Und es erscheint die Warnung "interpoliert"

    Szenario: Zwei Stunden fehlen
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Preis (ct/kWh) |
        | 01.06.2024 11:00 | 9              |
        | 01.06.2024 12:00 | 8              |
        | 01.06.2024 15:00 | 2              |
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "Preise fehlen von 01.06.2024 13:00 bis 01.06.2024 15:00" abgelehnt
