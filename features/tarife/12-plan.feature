# language: de
Funktionalität: Laden nach einem Plan, dem ein Haus wirklich folgen kann
  Der Plan kennt die Preise von heute, ab 13 Uhr die von morgen, und die letzten Tage des Hauses.
  Daraus bestimmt er, was eine gespeicherte Kilowattstunde wert ist. An beiden Tagen kostet der
  Strom hier um 3 Uhr 10 ct, um 18 Uhr 40 ct, davor 25 ct und vormittags wie abends 20 ct.

  Grundlage:
    Angenommen ab 01.06.2024 00:00 gelten stündlich die Preise 3 × 20, 10, 9 × 20, 5 × 25, 40, 8 × 20, 10, 9 × 20, 5 × 25 und 40 ct/kWh
    Und der Preisaufschlag beträgt 0 ct/kWh
    Und es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 01.06.2024 00:00 | 0               |
      | 01.06.2024 18:00 | 1               |
      | 02.06.2024 18:00 | 1               |
    Und eine Batterie mit 2 kWh Kapazität

  Regel: Der Plan kauft zur günstigsten Zeit so viel, wie das Haus zuletzt brauchte

    Szenario: Am ersten Tag lernt er, am zweiten lädt er eine Kilowattstunde und nicht zwei
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Netzladung am 02.06.2024 um 03:00 Uhr 1 kWh
      Und die Netzladung beträgt 1 kWh
      Und die Kosten betragen 0,50 €
      Und das Netzladen am 02.06.2024 um 03:00 Uhr ist "ja"
      Und das Netzladen am 02.06.2024 um 04:00 Uhr ist "nein"

    Szenario: Mit 0,5 kW beginnt er früher und lädt den Rest zum zweitbesten Preis
      Angenommen die Ladeleistung beträgt 0,5 kW
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Netzladung am 02.06.2024 um 03:00 Uhr 0,5 kWh
      Und die Kosten betragen 0,55 €

    Szenario: Er rechnet nur mit dem Teil der Batterie, den er nutzen darf
      Angenommen der niedrigste Ladestand beträgt 1 kWh
      Und der höchste Ladestand beträgt 1,5 kWh
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt der Ladestand am 02.06.2024 um 03:00 Uhr 1,5 kWh
      Und die Kosten betragen 0,65 €

    Szenariogrundriss: Er plant in Zwanzigsteln der Batterie, hier in Stufen von 0,1 kWh
      Die dritte Stufe kostet 10 ct. Sie spart 40 ct, aber nur für den Teil, der gebraucht wird.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 18:00 | <Verbrauch>     |
        | 02.06.2024 18:00 | <Verbrauch>     |
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Netzladung <Netzladung>

      Beispiele:
        | Verbrauch | Netzladung |
        | 0,1       | 0,100 kWh  |
        | 0,22      | 0,200 kWh  |
        | 0,23      | 0,300 kWh  |

    Szenario: In Viertelstunden verteilt er das Laden auf die günstige Stunde
      Mit 1 kW kann die Batterie in der einen Viertelstunde am Abend nur 0,25 kWh liefern.

      Angenommen die Intervalllänge beträgt 15 min
      Und die Ladeleistung beträgt 0,4 kW
      Und die Entladeleistung beträgt 1 kW
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Netzladung am 02.06.2024 um 03:45 Uhr 0,100 kWh
      Und die Netzladung beträgt 0,300 kWh
      Und die Batterieentnahme beträgt 0,250 kWh

  Regel: Die Batterie folgt dem Zähler und keinem Fahrplan

    Szenariogrundriss: Am zweiten Abend kommt es anders
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 18:00 | 1               |
        | 02.06.2024 18:00 | <Verbrauch>     |
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Netzladung 1 kWh
      Und die Batterieentnahme beträgt <Entnahme>

      Beispiele:
        | Verbrauch | Entnahme |
        | 0,4       | 0,4 kWh  |
        | 3         | 1 kWh    |

  Regel: Die Batterie hält ihre Ladung, solange sie mehr wert ist als der Preis

    Szenario: Mittags für 20 ct zu entladen, hieße für 25 ct nachzuladen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 18:00 | 1               |
        | 02.06.2024 12:00 | 1               |
        | 02.06.2024 18:00 | 1               |
      Und eine Batterie mit 1 kWh Kapazität
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt der Speicherwert am 02.06.2024 um 12:00 Uhr 25 ct/kWh
      Und der Netzbezug am 02.06.2024 um 12:00 Uhr beträgt 1 kWh
      Und der Netzbezug am 02.06.2024 um 18:00 Uhr beträgt 0 kWh

    Szenario: Füllt der Überschuss desselben Intervalls sie wieder auf, entlädt sie doch
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 |
        | 01.06.2024 18:00 | 1               | 0                 |
        | 02.06.2024 12:00 | 1               | 0,4               |
        | 02.06.2024 18:00 | 1               | 0                 |
      Und eine Batterie mit 1 kWh Kapazität
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Batterieentnahme am 02.06.2024 um 12:00 Uhr 0,40 kWh
      Und der Ladestand am 02.06.2024 um 12:00 Uhr beträgt 1,00 kWh

    Szenario: Bringt der Überschuss mehr Vergütung, als das Entladen spart, bleibt sie voll
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 |
        | 01.06.2024 18:00 | 1               | 0                 |
        | 02.06.2024 12:00 | 1               | 0,4               |
        | 02.06.2024 18:00 | 1               | 0                 |
      Und eine Batterie mit 1 kWh Kapazität
      Und der Einspeisetarif beträgt 22 ct/kWh
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Batterieentnahme am 02.06.2024 um 12:00 Uhr 0,00 kWh

    Szenario: Eine volle Batterie entlädt nicht, wo der Verschleiß mehr kostet als der Strom
      Angenommen die Batterie ist zu Beginn voll
      Und die Verschleißkosten betragen 41 ct/kWh
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Batterieentnahme am 02.06.2024 um 18:00 Uhr 0 kWh

  Regel: Geladen wird nur, wenn der Preisunterschied Verluste und Verschleiß trägt

    Szenariogrundriss: Zwischen 10 ct und 40 ct
      Angenommen <Angabe>
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Netzladung <Netzladung>

      Beispiele:
        | Angabe                                   | Netzladung |
        | der Ladewirkungsgrad beträgt 50 %        | 2 kWh      |
        | der Ladewirkungsgrad beträgt 24 %        | 0 kWh      |
        | der Entladewirkungsgrad beträgt 50 %     | 2 kWh      |
        | der Entladewirkungsgrad beträgt 24 %     | 0 kWh      |
        | die Verschleißkosten betragen 29 ct/kWh  | 1 kWh      |
        | die Verschleißkosten betragen 30 ct/kWh  | 0 kWh      |
        | das Netzladen im Optimum ist "nein"      | 0 kWh      |

    Szenario: Bei typischen Verlusten lohnt sich für 5 W nicht einmal der Wandler
      Angenommen die Batterie hat typische Verluste
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 18:00 | 1               |
        | 02.06.2024 17:00 | 0,005           |
        | 02.06.2024 18:00 | 1               |
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Batterieentnahme am 02.06.2024 um 17:00 Uhr 0 kWh
      Und die Batterieentnahme am 02.06.2024 um 18:00 Uhr beträgt mindestens 0,9 kWh

  Regel: Der Plan kennt die Preise von morgen erst ab 13 Uhr, und keinen Messwert im Voraus

    Szenario: Um 12 Uhr wäre es billiger gewesen, doch der teure Morgen war noch nicht bekannt
      Angenommen ab 01.06.2024 00:00 gelten stündlich die Preise 36 × 20, 4, 5, 10 × 20 und 7 × 60 ct/kWh
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 06:00 | 1               |
        | 02.06.2024 06:00 | 1               |
        | 03.06.2024 06:00 | 1               |
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt die Netzladung am 02.06.2024 um 12:00 Uhr 0 kWh
      Und die Netzladung am 02.06.2024 um 13:00 Uhr beträgt 1 kWh

    Szenario: Was über die bekannten Preise hinaus bleibt, ist so viel wert wie an den Tagen zuvor
      Gebraucht wird der Strom um 6 Uhr, für 20 ct am zweiten und für 40 ct am dritten Tag.

      Angenommen ab 01.06.2024 00:00 gelten stündlich die Preise 48 × 20, 12 × 40, 10, 23 × 40, 10 und 18 × 40 ct/kWh
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 06:00 | 1               |
        | 02.06.2024 06:00 | 1               |
        | 03.06.2024 06:00 | 1               |
        | 04.06.2024 06:00 | 1               |
        | 05.06.2024 06:00 | 1               |
      Und eine Batterie mit 1 kWh Kapazität
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt der Speicherwert am 03.06.2024 um 12:00 Uhr 20,00 ct/kWh
      Und die Netzladung am 03.06.2024 um 12:00 Uhr beträgt 1 kWh
      Und der Speicherwert am 04.06.2024 um 12:00 Uhr beträgt 30,00 ct/kWh

    Szenario: Beliebige Tage
      Angenommen der Einspeisetarif beträgt 8 ct/kWh
      Und die Einspeisung ist auf 0,5 kW begrenzt
      Und die Batterie hat typische Verluste
      Wenn die Kosten im Modus geplant berechnet werden
      Dann sieht der Plan für beliebige Messreihen und Preise nicht in die Zukunft

  Regel: Der Vergleich enthält den Plan, wenn er verlangt wird, und misst ihn am Optimum

    Szenario: Das Optimum spart an beiden Tagen 30 ct, der Plan erst am zweiten
      Angenommen der Strompreis beträgt 45 ct/kWh
      Und die Batterie lädt nach Plan
      Wenn die Tarife verglichen werden
      Dann beträgt der größtmögliche Vorteil 0,60 €
      Und der Vorteil der Planung beträgt 0,30 €
      Und der Anteil am größtmöglichen Vorteil beträgt 50 %

    Szenario: Ein Haus kann den Plan haben, und er zählt für das Netzladen
      Wenn die Modi "dynamisch mit Eigenverbrauch" und geplant verglichen werden
      Dann ist der Modus geplant am günstigsten
      Und der Vorteil des Netzladens beträgt 0,30 €
      Und das Netzladen lohnt sich

  Regel: Ein vergangener Tag zählt umso mehr, je ähnlicher seine letzten Stunden den heutigen waren

    Szenariogrundriss: Vorgestern Abend brauchte das Haus Strom, gestern nicht
      Kommt es wie vorgestern, ist die Ladung mittags 25 ct wert, sonst nichts. Ein Tag wiegt
      0,9^Alter × e^(−Abstand / mittlerer Abstand); ein Messwert verblasst im Abstand mit e^(−t / 12 h).
      Ohne Verbrauch um 11 Uhr sind die Abstände 0,223 zu gestern und 0 zu vorgestern: Vorgestern
      zählt zu 86,9 %. Mit 0,2 kWh sind es 0,039 und 0,184, und vorgestern zählt zu 19,7 %.

      Angenommen ab 01.06.2024 00:00 gelten stündlich die Preise 61 × 20, 5 × 25 und 40 ct/kWh
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 18:00 | 1               |
        | 03.06.2024 11:00 | <um 11 Uhr>     |
        | 03.06.2024 18:00 | 0               |
      Und eine Batterie mit 1 kWh Kapazität
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt der Speicherwert am 03.06.2024 um 12:00 Uhr <Wert>

      Beispiele:
        | um 11 Uhr | Wert         |
        | 0         | 21,73 ct/kWh |
        | 0,2       | 4,93 ct/kWh  |

  Regel: Der Speicherwert gilt für die nächste Kilowattstunde über dem Ladestand

    Szenario: Über der Reserve ist nur die eine Kilowattstunde für den Abend etwas wert
      Angenommen eine Batterie mit 4 kWh Kapazität
      Und der niedrigste Ladestand beträgt 2 kWh
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt der Speicherwert am 02.06.2024 um 02:00 Uhr 10 ct/kWh
      Und der Speicherwert am 02.06.2024 um 03:00 Uhr beträgt 0 ct/kWh
      Und der Ladestand am 02.06.2024 um 03:00 Uhr beträgt 3,00 kWh

    Szenario: Zum Anteil am Optimum genügen wenige Cent
      Angenommen der Strompreis beträgt 45 ct/kWh
      Und die Batterie lädt nach Plan
      Und eine Batterie mit 0,1 kWh Kapazität
      Wenn die Tarife verglichen werden
      Dann beträgt der größtmögliche Vorteil 0,06 €
      Und der Anteil am größtmöglichen Vorteil beträgt 50 %

  Regel: Auch über Mitternacht hinaus erwartet der Plan jeden der vergangenen Tage

    Szenario: Nur vorgestern brauchte das Haus um 18 Uhr Strom
      Der Plan von 13 Uhr reicht bis morgen Abend. Kommt es wie vorgestern, wird heute Abend für
      40 ct Strom gebraucht. Kommt es wie gestern, folgt morgen ein Tag wie vorgestern, für 30 ct.
      Mit den Gewichten von oben sind das 86,9 % × 40 ct + 13,1 % × 30 ct.

      Angenommen ab 01.06.2024 00:00 gelten stündlich die Preise 61 × 20, 5 × 50, 40, 23 × 50 und 30 ct/kWh
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 18:00 | 1               |
        | 04.06.2024 18:00 | 0               |
      Und eine Batterie mit 1 kWh Kapazität
      Wenn die Kosten im Modus geplant berechnet werden
      Dann beträgt der Speicherwert am 03.06.2024 um 14:00 Uhr 38,69 ct/kWh
