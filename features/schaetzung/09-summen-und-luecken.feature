# language: de
Funktionalität: Nur eine Richtung, nur Summen, oder Lücken

  Regel: Zu gemessener Einspeisung wird der Bezug geschätzt

    Szenario: Solange das Haus einspeist, bezieht es nichts
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0,2               |
        | 01.06.2024 23:00 | 0                 |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Einspeisung ohne Batterie 0,200 kWh
      Und der Netzbezug am 01.06.2024 um 12:00 Uhr beträgt 0,000 kWh
      Und der Netzbezug am 01.06.2024 um 23:00 Uhr beträgt mehr als 0 kWh
      Und die Erzeugung am 01.06.2024 um 23:00 Uhr beträgt 0,000 kWh
      Und es erscheint die Warnung "Der Netzbezug ist geschätzt"
      Und es erscheint die Warnung "gilt als der Überschuss"

    Szenario: Über ein Jahr bleibt der genannte Verbrauch erhalten
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.01.2025 00:00 | 0                 |
        | 01.06.2025 12:00 | 5                 |
        | 31.12.2025 23:00 | 0                 |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Und der Jahresverbrauch des Autos beträgt 1.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch 5.000,000 kWh

    Szenario: Mit der Erzeugung folgt der Bezug aus der Bilanz
      Von 5,01 kWh bleiben 0,01 kWh im Haus; den Rest der 4.000 kWh liefert das Netz.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.01.2025 00:00 | 0                 | 0               |
        | 01.06.2025 12:00 | 5                 | 5,01            |
        | 31.12.2025 23:00 | 0                 | 0               |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug ohne Batterie 3.999,990 kWh

  Regel: Auch die Tagessummen einer einzigen Richtung genügen

    Szenariogrundriss: Nachts scheint keine Sonne
      Angenommen es gibt folgende Tagessummen:
        | Tag        | <Spalte> (kWh) |
        | 01.06.2024 | 30             |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt <Kennzahl> 30,000 kWh
      Und die Erzeugung am 01.06.2024 um 02:00 Uhr beträgt 0,000 kWh
      Und die Einspeisung am 01.06.2024 um 02:00 Uhr beträgt 0,000 kWh
      Und es erscheint die Warnung "nur Tagessummen bekannt"

      Beispiele:
        | Spalte      | Kennzahl                      |
        | Erzeugung   | die Erzeugung                 |
        | Einspeisung | die Einspeisung ohne Batterie |

    Szenario: An einem Tag mit viel Einspeisung bezieht das Haus mittags nichts
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Einspeisung (kWh) |
        | 01.06.2024 | 50                |
        | 02.06.2024 | 0                 |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug am 01.06.2024 um 13:00 Uhr 0,000 kWh
      Und der Netzbezug am 02.06.2024 um 19:00 Uhr beträgt mehr als 0 kWh

    Szenario: Einspeisung und Erzeugung, wie ein Wechselrichter sie meldet
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 | 30                | 36              |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung 36,000 kWh
      Und die Erzeugung am 01.06.2024 um 02:00 Uhr beträgt 0,000 kWh

    Szenario: Der Verbrauch eines Hauses, das eine Anlage plant
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) |
        | 01.06.2024 | 10              |
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug ohne Batterie 10,000 kWh
      Und es erscheint die Warnung "die Tagessummen stimmen genau"
      Angenommen die PV-Leistung beträgt 8 kWp
      Wenn der Verlauf erneut geschätzt wird
      Dann beträgt der Hausverbrauch 10,000 kWh
      Und der Netzbezug ohne Batterie ist kleiner als zuvor

    Szenario: Ein Tag ohne Messwert bleibt leer, auch beim geschätzten Verbrauch
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Erzeugung (kWh) |
        | 01.06.2024 | 30              |
        | 03.06.2024 | 20              |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug am 02.06.2024 um 23:00 Uhr 0,000 kWh
      Und der Netzbezug am 03.06.2024 um 23:00 Uhr beträgt mehr als 0 kWh

    Szenario: Ein Tag hat nur eine Summe
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) |
        | 01.06.2024 | 10              |
        | 02.06.2024 | 11              |
        | 02.06.2024 | 12              |
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "Der Tag 02.06.2024 kommt doppelt vor" abgelehnt

  Regel: Monatssummen skalieren nur ein typisches Jahr

    Grundlage:
      Angenommen die Monatssummen aus "monatssummen.csv"

    Szenario: Die Summen bleiben, und die Warnung nennt den größeren Fehler
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug ohne Batterie im Januar 300,000 kWh
      Und die Einspeisung ohne Batterie im Juni beträgt 600,000 kWh
      Und es erscheint die Warnung "um 20 bis 30 % abweichen"

    Szenario: Der Jahresverbrauch sagt, was direkt verbraucht wurde
      Bei 2.400 kWh Bezug sind es 1.600 kWh; mit 3.600 kWh Einspeisung ergibt das die Erzeugung.

      Angenommen der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung 5.200,000 kWh
      Und die Erzeugung am 01.06.2025 um 02:00 Uhr beträgt 0,000 kWh

    Szenario: Ein Haus verbraucht nicht weniger, als es bezieht
      Angenommen der Jahresverbrauch beträgt 2.000,4 kWh
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Der Jahresverbrauch ergibt für diese Zeit 2.000 kWh; das ist weniger als der Netzbezug von
        2.400 kWh.
        """

  Regel: Auch die Monatssummen einer einzigen Richtung genügen

    Szenario: Die Einspeisung bleibt, und die Warnung nennt die Monatssummen
      Angenommen die Monatssummen aus "monatseinspeisung.csv"
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Einspeisung ohne Batterie im Juni 600,000 kWh
      Und es erscheint die Warnung "aus Monatssummen geschätzt"

  Regel: Eine Angabe ohne Wirkung wird abgelehnt, und eine fehlende genannt

    Szenario: Eine Anlage ohne Haus
      Angenommen die PV-Leistung beträgt 8 kWp
      Und der Ort ist "Kassel"
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Es gibt keine Messwerte. Für eine Schätzung fehlt der Jahresverbrauch: --consumption 4000kWh,
        im Szenario „der Jahresverbrauch beträgt 4.000 kWh“.
        """

    Szenariogrundriss: Neben Messwerten
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | <Spalte> (kWh) |
        | 01.06.2024 12:00 | 1              |
      Und <Angabe>
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Spalte      | Angabe                                        | Hinweis                                                      |
        | Verbrauch   | der Ort ist "Kassel"                          | es fehlt die PV-Leistung (--pv 8kWp); darum bliebe der Ort   |
        | Einspeisung | der Ort ist "Kassel"                          | Zur gemessenen Einspeisung fehlt der Jahresverbrauch         |
        | Einspeisung | der Jahresverbrauch des Autos beträgt 900 kWh | Eine Datei mit dem Netzbezug lässt sich mit --import angeben |
        | Erzeugung   | der Ort ist "Kassel"                          | Ist die Einspeisung gemeint                                  |

    Szenario: Ein Dach ohne Anlage
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch
      Und das Dach ist "Ost-West"
      Und der spezifische Jahresertrag beträgt 900 kWh/kWp
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Es fehlt die PV-Leistung (--pv 8kWp); darum blieben das Dach und der spezifische
        Jahresertrag ohne Wirkung.
        """

    Szenario: Ein Dach neben gemessener Erzeugung
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) |
        | 01.06.2024 12:00 | 6               |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Und das Dach ist "Ost-West"
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "nur die Erzeugung; darum bliebe das Dach ohne Wirkung" abgelehnt

    Szenario: Ein Jahresverbrauch neben allen drei Summen
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 | 4               | 30                | 36              |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Die Messwerte enthalten auch die Erzeugung; darum bliebe der Jahresverbrauch ohne Wirkung.
        """

    Szenario: Bezug und Erzeugung ohne die Einspeisung
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) | Erzeugung (kWh) |
        | 01.06.2024 12:00 | 1               | 6               |
        | 01.06.2024 13:00 | 2               | 5               |
      Und die PV-Leistung beträgt 8 kWp
      Wenn die Datei eingelesen wird
      Und der Verlauf geschätzt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Die Messwerte enthalten Netzbezug und Erzeugung, aber nicht, was davon eingespeist wurde.
        Geben Sie die Einspeisung mit --export an, oder nur die Erzeugung und --consumption.
        """

  Regel: Spitzen kennt eine Schätzung schlechter als Summen

    Szenario: Eine Einspeisegrenze bekommt darum eine Warnung
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 | 4               | 30                |
      Und eine Batterie mit 5 kWh Kapazität
      Und die Einspeisung ist auf 3 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann erscheint die Warnung "Die Abregelung kann doppelt so hoch sein"

  Regel: Ein Wechselrichter schreibt nachts nichts auf; das ist keine Lücke

    Szenario: Ein ganzer Tag ohne Wert ist eine, und nur er
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Erzeugung (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 12:00 | 4               |
        | 01.06.2024 13:00 | 4               |
        | 03.06.2024 12:00 | 2               |
        | 03.06.2024 13:00 | 2               |
        | 03.06.2024 23:00 | 0               |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Und der Strompreis beträgt 30 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Datei eingelesen wird
      Und die beste Größe gesucht wird
      Dann wird die Eingabe mit dem Hinweis "nur 2,0 von 350 nötigen Tagen" abgelehnt

    Szenario: Auch in der Nacht zwischen zwei Messtagen braucht das Haus Strom
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Erzeugung (kWh) |
        | 01.06.2024 12:00 | 4               |
        | 01.06.2024 13:00 | 4               |
        | 02.06.2024 12:00 | 2               |
        | 02.06.2024 13:00 | 2               |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn die Datei eingelesen wird
      Und der Verlauf geschätzt wird
      Dann beträgt der Netzbezug am 01.06.2024 um 23:15 Uhr mehr als 0 kWh
      Und die Erzeugung am 01.06.2024 um 12:15 Uhr beträgt 1,000 kWh

  Regel: Jede Schätzung nennt ihren eigenen Zweifel

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 12:00 | 1               |
        | 01.06.2024 13:00 | 1               |

    Szenario: Die Sonne einer geplanten Anlage passt nicht zu den Börsenpreisen
      Angenommen die PV-Leistung beträgt 8 kWp
      Und ab 01.06.2024 12:00 gelten stündlich die Preise 10 und 20 €/MWh
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann erscheint die Warnung "ihr Wetter ist nicht das von 2024"

    Szenario: Ohne Anlage ist nur das Auto geschätzt
      Angenommen der Jahresverbrauch des Autos beträgt 2.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Warnung "Der zusätzliche Verbrauch ist geschätzt"
