# language: de
Funktionalität: Zeitumstellung
  Im Frühjahr fällt die Stunde ab 02:00 aus, im Herbst gibt es sie zweimal. Die Summe einer Datei
  ändert sich dadurch nie.

  Regel: Die ausgefallene Stunde im Frühjahr ist keine Lücke

    Szenariogrundriss: Drei Stunden ab Mitternacht
      Angenommen eine Datei mit folgenden Zeilen:
        | <Überschrift>       | Netzbezug (kWh) | Einspeisung (kWh) |
        | 31.03.2024 <erste>  | 1               | 0                 |
        | 31.03.2024 <zweite> | 2               | 0                 |
        | 31.03.2024 <dritte> | 4               | 0                 |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) |
        | 31.03.2024 00:00 | 1               |
        | 31.03.2024 01:00 | 2               |
        | 31.03.2024 03:00 | 4               |
      Und es gibt keine Warnung

      Beispiele:
        | Überschrift | erste | zweite | dritte |
        | Beginn      | 00:00 | 01:00  | 03:00  |
        | Ende        | 01:00 | 03:00  | 04:00  |
        | Ende        | 01:00 | 02:00  | 04:00  |

    Szenario: Die Stunde steht als leere Zeile in der Datei
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 31.03.2024 01:00 | 2               |
        | 31.03.2024 02:00 | -               |
        | 31.03.2024 03:00 | 4               |
      Wenn die Datei eingelesen wird
      Dann betragen die fehlenden Intervalle 0
      Und das Ende ist 31.03.2024 04:00

    Szenario: Ein falsches Ende vor der Umstellung schadet nicht
      Angenommen eine Datei mit folgenden Zeilen:
        | Datum von        | Datum bis        | Preis [€/MWh] |
        | 31.03.2024 01:00 | 30.03.2024 02:00 | 40            |
        | 31.03.2024 03:00 | 31.03.2024 04:00 | 60            |
      Wenn die Datei eingelesen wird
      Dann beträgt der mittlere Börsenpreis 50 €/MWh
      Und die fehlenden Intervalle betragen 0

  Regel: Werte in der ausgefallenen Stunde zeigen eine Uhr ohne Sommerzeit

    Szenario: 02:00 Winterzeit ist 03:00 Sommerzeit
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 31.03.2024 01:00 | 1               |
        | 31.03.2024 02:00 | 2               |
        | 31.03.2024 03:00 | 4               |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) |
        | 31.03.2024 01:00 | 1               |
        | 31.03.2024 03:00 | 2               |
        | 31.03.2024 04:00 | 4               |
      Und es erscheint die Warnung "--timezone"

  Regel: Die doppelte Stunde im Herbst zählt zweimal, auch bei gleichen Werten

    Szenariogrundriss: Vier Stunden ab 01:00
      Angenommen eine Datei mit folgenden Zeilen:
        | <Überschrift>       | Netzbezug (kWh) |
        | 27.10.2024 <erste>  | 1               |
        | 27.10.2024 <zweite> | 2               |
        | 27.10.2024 <dritte> | 2               |
        | 27.10.2024 <vierte> | 4               |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) |
        | 27.10.2024 01:00 | 1               |
        | 27.10.2024 2A:00 | 2               |
        | 27.10.2024 2B:00 | 2               |
        | 27.10.2024 03:00 | 4               |

      Beispiele:
        | Überschrift | erste     | zweite    | dritte | vierte |
        | Beginn      | 01:00     | 02:00     | 02:00  | 03:00  |
        | Beginn      | 01:00     | 2A:00     | 2B:00  | 03:00  |
        | Beginn      | 01:00 DST | 02:00 DST | 02:00  | 03:00  |
        | Ende        | 02:00     | 02:00     | 03:00  | 04:00  |
        | Ende        | 02:00     | 03:00     | 03:00  | 04:00  |

    Szenario: Steht sie nur einmal da, fehlt eine Stunde
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 27.10.2024 01:00 | 1               |
        | 27.10.2024 02:00 | 2               |
        | 27.10.2024 03:00 | 4               |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 7 kWh
      Und es erscheint die Warnung "1 Intervall fehlt"
