# language: de
Funktionalität: Einheiten und Zählerstände

  Regel: Eine Leistung wird mit der Länge ihres Intervalls zur Energie

    Szenariogrundriss: Zwei Viertelstunden mit den Werten 4 und 8
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug | Einheit   |
        | 01.06.2024 00:00 | 4         | <Einheit> |
        | 01.06.2024 00:15 | 8         | <Einheit> |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug <Summe>

      Beispiele:
        | Einheit | Summe  |
        | kWh     | 12 kWh |
        | KW      | 3 kWh  |
        | Wh      | 12 Wh  |
        | W       | 3 Wh   |
        | MW      | 3 MWh  |

    Szenario: Eine unregelmäßig gemessene Leistung gilt bis zur nächsten Messung
      Angenommen eine Datei mit folgenden Zeilen:
        | Zeit             | Netzbezug (kW) |
        | 01.06.2024 12:00 | 6              |
        | 01.06.2024 12:07 | 6              |
        | 01.06.2024 12:20 | 3              |
        | 01.06.2024 12:40 | 9              |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh

  Regel: Eine fehlende Einheit wird nur angenommen, wenn die Werte zu einem Haus passen

    Szenario: Kleine Kommazahlen sind kWh
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug |
        | 01.06.2024 00:00 | 0,2       |
        | 01.06.2024 00:15 | 0,1       |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 0,3 kWh
      Und es erscheint die Warnung "--unit"

    Szenario: Große Zahlen können W oder Wh sein
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug |
        | 01.06.2024 00:00 | 800       |
        | 01.06.2024 00:15 | 400       |
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "--unit" abgelehnt

    Szenario: Eine eigene Angabe klärt das
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug |
        | 01.06.2024 00:00 | 800       |
        | 01.06.2024 00:15 | 400       |
      Und die Einheit ist "W"
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 0,3 kWh

  Regel: Bei Zählerständen zählt der Zuwachs von einer Ablesung zur nächsten

    Szenario: Bezug und Einspeisung in Wh
      Angenommen eine Datei mit folgenden Zeilen:
        | Zeit             | 1.8.0 (Wh) | 2.8.0 (Wh) |
        | 01.06.2024 12:00 | 7000000    | 500000     |
        | 01.06.2024 12:15 | 7001000    | 500000     |
        | 01.06.2024 12:30 | 7001500    | 502000     |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 1               | 0                 |
        | 01.06.2024 12:15 | 0,5             | 2                 |

    Szenariogrundriss: Ein Sprung ist keine Energie: <Fall>
      Angenommen eine Datei mit folgenden Zeilen:
        | Zeit             | Zählerstand Bezug (kWh) |
        | 01.06.2024 12:00 | 500                     |
        | 01.06.2024 13:00 | 502                     |
        | 01.06.2024 14:00 | <dritter>               |
        | 01.06.2024 15:00 | <vierter>               |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug <Summe>
      Und es erscheint die Warnung "<Warnung>"

      Beispiele:
        | Fall                        | dritter | vierter | Summe | Warnung         |
        | auf null zurückgesetzt      | 1       | 4       | 6 kWh | zurückgesetzt   |
        | gegen einen alten getauscht | 200     | 203     | 5 kWh | getauscht       |
        | kurz ausgefallen            | 0       | 506     | 6 kWh | außer der Reihe |

    Szenario: Die Stundenstatistik von Home Assistant nennt den Stand am Ende der Stunde
      Angenommen eine Datei mit folgendem Inhalt:
        """
        entity_id,state,last_changed
        sensor.netzbezug_kwh,5000,2024-06-01T10:00:00.000Z
        sensor.netzbezug_kwh,5002,2024-06-01T11:00:00.000Z
        sensor.netzbezug_kwh,5003,2024-06-01T12:00:00.000Z
        """
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) |
        | 01.06.2024 13:00 | 2               |
        | 01.06.2024 14:00 | 1               |

  Regel: Eine Rechnung, die aufgehen muss, wiegt mehr als die Überschrift

    Szenario: 50 V mal 8 A sind 0,4 kW, auch wenn kWh darüber steht
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug [kWh] | Akku-Entnahme [kWh] | Akku [V] | Akku [A] |
        | 01.06.2024 00:00 | 2               | 0,4                 | 50       | 8        |
        | 01.06.2024 00:15 | 4               | 0,4                 | 50       | 8        |
        | 01.06.2024 00:30 | 4               | 0,4                 | 50       | 8        |
        | 01.06.2024 00:45 | 2               | 0,4                 | 50       | 8        |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh
      Und es erscheint die Warnung "Spannung mal Stromstärke"
