# language: de
Funktionalität: Dach und Ort so schreiben, wie man sie sagt

  Grundlage:
    Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 1 kWp

  Regel: Dasselbe Dach bringt in jeder Schreibweise denselben Ertrag

    Szenariogrundriss: Das Dach „<gesagt>“
      Angenommen das Dach ist "<gemeint>"
      Wenn der Verlauf geschätzt wird
      Angenommen das Dach ist "<gesagt>"
      Wenn der Verlauf erneut geschätzt wird
      Dann ist die Erzeugung so groß wie zuvor

      Beispiele: Eine Fläche
        | gesagt                  | gemeint     |
        | Süden                   | 35° Süd     |
        | nach Südwesten, 45 Grad | 45° Südwest |
        | 45/225                  | 45° Südwest |
        | 22,5° SSO               | 22,5/157,5  |
        | Flachdach               | 0°          |
        | flat                    | 0° Ost      |
        | 35° 360°                | 35° 0°      |

      Beispiele: Mehrere Flächen teilen sich, was die anderen übrig lassen
        | gesagt                        | gemeint                                   |
        | 30° Ost-West                  | 30° Ost 50 %, 30° West 50 %               |
        | 30° Ost und West              | 30° Ost 50 %, 30° West 50 %               |
        | Süd + 90°, Süd                | 35° Süd 50 %, 90° Süd 50 %                |
        | flach, 90° Süd                | 0° 50 %; 90° Süd 50 %                     |
        | Süd und 90° Süd               | 35° Süd 50 %, 90° Süd 50 %                |
        | Ost-West 80 %; Süd            | 35° Ost 40 %, 35° West 40 %, 35° Süd 20 % |
        | Ost 33 %, Süd 33 %, West 33 % | Ost, Süd, West                            |

    Szenario: Jede Fläche zählt mit ihrem Anteil
      In Potsdam bringt ein kWp nach Süden 1.018 kWh und nach Norden 558 kWh.

      Angenommen das Dach ist "Süd 75 %, Nord 25 %"
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung 903 kWh ± 0,3 %

    Szenariogrundriss: Von Nordwest bis Nordost wird nachgefragt
      Angenommen das Dach ist "<Dach>"
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Warnung "Das Dach <Fläche> zeigt nach Norden"

      Beispiele:
        | Dach            | Fläche          |
        | 30/45           | 30° Nordost     |
        | 1/315           | 1° Nordwest     |
        | Süd 1 %; 20/355 | 20° Nord (99 %) |

    Szenariogrundriss: Was kein Dach ist, wird abgelehnt
      Angenommen das Dach ist "<Dach>"
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Dach                | Hinweis                                 |
        | 30/-45              | Die Richtung zählt wie am Kompass       |
        | 30/−45              | Die Richtung zählt wie am Kompass       |
        | 30/361              | Die Richtung zählt wie am Kompass       |
        | 91° Süd             | Dach: Die Neigung muss zwischen         |
        | Dach                | beschreibt kein Dach                    |
        | Süd 100 %, West     | Anteil über 0 %                         |
        | Ost 49 %, West 49 % | genannt sind 98 %                       |
        | Nort                | keine Himmelsrichtung. Meinten Sie Nord |

  Regel: Ein Ort wird auch ohne Umlaute und Zusätze erkannt

    Szenariogrundriss: Der Ort „<gesagt>“
      Angenommen der Ort ist "<gemeint>"
      Wenn der Verlauf geschätzt wird
      Angenommen der Ort ist "<gesagt>"
      Wenn der Verlauf erneut geschätzt wird
      Dann ist die Erzeugung so groß wie zuvor

      Beispiele:
        | gesagt              | gemeint              |
        | Freiburg            | Freiburg im Breisgau |
        | Halle               | Halle (Saale)        |
        | Muelheim a. d. Ruhr | Mülheim an der Ruhr  |
        | St. Gallen          | Sankt Gallen         |
        | 52,4° N, 13,06° E   | Potsdam              |

    Szenariogrundriss: Geraten wird nicht
      Angenommen der Ort ist "<Ort>"
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Ort       | Hinweis                                 |
        | Neustadt  | Meinten Sie Neustadt an der Weinstraße? |
        | Neu       | Meinten Sie Neu-Ulm?                    |
        | Bergisch  | Meinten Sie Bergisch Gladbach?          |
        | 51,3      | 51,3 kenne ich nicht. Nennen Sie        |
        | 41,9 12,5 | 41,9° N, 12,5° O liegt über 500 km      |
        | 51,5 −3,2 | 51,5° N, −3,2° O liegt über 500 km      |

    Szenariogrundriss: Im Ausland gilt die nächste Station im Tiefland
      Angenommen der Ort ist "<Ort>"
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Warnung "<Name> liegt außerhalb der deutschen Klimaregionen; es gilt das Wetter der nächsten, aus <Station>"

      Beispiele:
        | Ort       | Name             | Station  |
        | Innsbruck | Innsbruck        | Garmisch |
        | 52,4 4,9  | 52,4° N, 4,9° O  | Essen    |
        | 50,7 13,9 | 50,7° N, 13,9° O | Chemnitz |
