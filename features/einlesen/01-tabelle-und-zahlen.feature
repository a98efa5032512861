# language: de
Funktionalität: Die Tabelle in einer Datei finden
  Jeder Netzbetreiber schreibt anders. Gelesen wird nach dem Inhalt, nie nach dem Namen der Datei.
  Alle Dateien in diesem Ordner sind erfunden.

  Regel: Das einfache Format hat eine Zeile je Intervall und die Einheit in der Überschrift

    Szenario: Bezug und Einspeisung, und damit eine Prognose
      Angenommen eine Datei mit folgendem Inhalt:
        """
        Beginn;Netzbezug (kWh);Einspeisung (kWh)
        01.06.2024 12:00;0,5;3
        01.06.2024 12:15;2,5;0
        """
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh
      Und die Einspeisung beträgt 3 kWh
      Und die Intervalllänge beträgt 15 min
      Und es gibt keine Warnung
      Angenommen eine Batterie mit 2 kWh Kapazität
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 1 kWh

  Regel: Titel, leere Zeilen, wiederholte Überschriften und Summen zählen nicht mit

    Szenario: Alles auf einmal, in falscher Reihenfolge
      Angenommen eine Datei mit folgendem Inhalt:
        """
        Kundennummer;4711
        Zeitraum;01.06.2024

        Beginn;Verbrauch
        ;kWh
        01.06.2024 00:30;4
        Beginn;Verbrauch
        ;kWh
        01.06.2024 00:00;1

        01.06.2024 00:15;2
        Summe;7
        """
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) |
        | 01.06.2024 00:00 | 1               |
        | 01.06.2024 00:15 | 2               |
        | 01.06.2024 00:30 | 4               |

  Regel: Von zwei Tabellen nebeneinander gilt die feinere

    Szenario: Tageswerte links, Viertelstunden rechts
      Angenommen eine Datei mit folgendem Inhalt:
        """
        Tag;Verbrauch (kWh);Beginn;Verbrauch (kWh)
        01.06.2024;9;01.06.2024 00:00;1
        02.06.2024;8;01.06.2024 00:15;2
        ;;01.06.2024 00:30;4
        """
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 7 kWh

  Regel: Jede Spalte hat ihr eigenes Dezimalzeichen

    Szenariogrundriss: Die zweite Zahl zeigt, was die erste bedeutet
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (Wh) |
        | 01.06.2024 00:00 | <erste>        |
        | 01.06.2024 00:15 | <zweite>       |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug <Summe>

      Beispiele:
        | erste | zweite | Summe     |
        | 1.200 | 0,5    | 1200,5 Wh |
        | 1.200 | 0.5    | 1,7 Wh    |
        | 1,200 | 0.5    | 1200,5 Wh |
        | 1'200 | 0.5    | 1200,5 Wh |

  Regel: Was sich nicht klären lässt, wird mit Zeile und Ursache abgelehnt

    Szenariogrundriss: Eine fehlerhafte Zeile
      Angenommen eine Datei "zähler.csv" mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01.06.2024 00:00 | 1               |
        | <Zeit>           | <Wert>          |
        | 01.06.2024 00:30 | 1               |
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "zähler.csv:3: <Hinweis>" abgelehnt

      Beispiele:
        | Zeit             | Wert | Hinweis                                           |
        | 01.06.2024 00:15 | viel | viel in der Spalte Netzbezug (kWh) ist keine Zahl |
        | 31.06.2024 00:15 | 1    | 31.06.2024 00:15 ist kein Zeitpunkt               |
        | 01.06.2024 00:00 | 2    | Der Zeitpunkt 01.06.2024 00:00 kommt doppelt vor  |
        | 01.06.2064 00:15 | 1    | Die Lücke zwischen 01.06.2024 00:30 und 01.06.2064 |

    Szenario: Mit Tageswerten lässt sich keine Batterie rechnen
      Angenommen eine Datei mit folgenden Zeilen:
        | Tag        | Netzbezug (kWh) |
        | 01.06.2024 | 9               |
        | 02.06.2024 | 8               |
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "nur Tageswerte" abgelehnt
