# language: de
Funktionalität: Zeitstempel
  Ein Zeitstempel nennt den Beginn oder das Ende seines Intervalls. Ergebnisse nennen den Beginn.

  Regel: Spalten für von und bis entscheiden, sonst die Überschrift

    Szenariogrundriss: Dieselben Zeilen unter verschiedenen Überschriften
      Angenommen eine Datei mit folgenden Zeilen:
        | <Überschrift>    | Netzbezug (kWh) |
        | 01.06.2024 12:15 | 1               |
        | 01.06.2024 12:30 | 2               |
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 01.06.2024 <Beginn>

      Beispiele:
        | Überschrift     | Beginn |
        | Beginn          | 12:15  |
        | Ende            | 12:00  |
        | Messzeitpunkt   | 12:00  |
        | Ablesezeitpunkt | 12:00  |

    Szenario: Ein Ende, das eine Sekunde zu früh geschrieben ist
      Angenommen eine Datei mit folgenden Zeilen:
        | Datum      | von      | bis      | Netzbezug (kWh) |
        | 01.06.2024 | 12:00:00 | 12:14:59 | 1               |
        | 01.06.2024 | 12:15:00 | 12:29:59 | 2               |
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 01.06.2024 12:00
      Und das Ende ist 01.06.2024 12:30

  Regel: Ganze Tage, die um Mitternacht schließen statt beginnen, haben Endstempel

    Szenario: Von 00:15 bis 00:00
      Angenommen eine Datei mit folgenden Zeilen:
        | Zeit             | Netzbezug (kWh) |
        | 01.06.2024 00:15 | 1               |
        | 01.06.2024 00:30 | 1               |
        | 01.06.2024 23:45 | 1               |
        | 02.06.2024 00:00 | 1               |
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 01.06.2024 00:00
      Und das Ende ist 02.06.2024 00:00

    Szenario: 24:00 kann nur ein Ende sein
      Angenommen eine Datei mit folgenden Zeilen:
        | Datum      | Uhrzeit | Netzbezug (kWh) |
        | 31.12.2024 | 23:45   | 1               |
        | 31.12.2024 | 24:00   | 2               |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) |
        | 31.12.2024 23:30 | 1               |
        | 31.12.2024 23:45 | 2               |

  Regel: Sagt nichts etwas anderes, gelten Beginn und deutsche Zeit

    Grundlage:
      Angenommen eine Datei mit folgenden Zeilen:
        | Zeit             | Netzbezug (kWh) |
        | 01.06.2024 12:15 | 1               |
        | 01.06.2024 12:30 | 2               |

    Szenario: Die Annahme wird gemeldet
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 01.06.2024 12:15
      Und es erscheint die Warnung "--stamps end"

    Szenario: Eigene Angaben gehen vor
      Angenommen der Zeitstempel ist "Ende"
      Und die Zeitzone ist "UTC"
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 01.06.2024 14:00

  Regel: Die Schreibweise ändert nichts am Zeitpunkt

    Szenariogrundriss: 13. Juni 2024, 14 Uhr deutscher Zeit
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn   | Netzbezug (kWh) |
        | <erste>  | 1               |
        | <zweite> | 2               |
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 13.06.2024 14:00
      Und das Ende ist 13.06.2024 16:00

      Beispiele:
        | erste                    | zweite                   |
        | 2024-06-13T12:00:00Z     | 2024-06-13T13:00:00Z     |
        | 2024-06-13 14:00+02:00   | 2024-06-13 15:00+02:00   |
        | 6/13/2024 2:00 PM        | 6/13/2024 3:00 PM        |
        | 1718280000               | 1718283600               |
        | 13.06.2024 14:00 - 15:00 | 13.06.2024 15:00 - 16:00 |

  Regel: Ob Tag oder Monat vorn steht, wird nicht geraten

    Grundlage:
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01/02/2024 12:00 | 1               |
        | 01/02/2024 12:15 | 2               |

    Szenario: Ohne Angabe
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "mehrdeutig" abgelehnt

    Szenario: Mit Angabe
      Angenommen die Datumsfolge ist "Monat zuerst"
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 02.01.2024 12:00

  Regel: Fehlt das Datum in der Datei, gilt das in ihrem Namen

    Szenario: Der Tagesbericht eines Wechselrichters
      Angenommen eine Datei "Bilanz_2024_06_18.csv" mit folgenden Zeilen:
        | Beginn | Netzbezug (kWh) |
        | 12:00  | 1               |
        | 12:15  | 2               |
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 18.06.2024 12:00
      Und es erscheint die Warnung "im Dateinamen"
