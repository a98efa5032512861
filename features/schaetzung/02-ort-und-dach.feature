# language: de
Funktionalität: Ort und Dach
  Die Erzeugung folgt aus dem mittleren Wetter der Klimaregion und aus der Lage des Dachs.

  Grundlage:
    Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 1 kWp

  Regel: Der Ort wählt das Wetter

    Szenariogrundriss: Ein Süddach mit 35°
      Angenommen der Ort ist "<Ort>"
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung <Ertrag> ± 2 %

      Beispiele:
        | Ort           | Ertrag    |
        | Potsdam       | 1.020 kWh |
        | 10115 Berlin  | 1.020 kWh |
        | 52,4 13,1     | 1.020 kWh |
        | Essen         | 875 kWh   |
        | Duesseldorf   | 875 kWh   |

    Szenario: Österreich bekommt das nächste deutsche Wetter
      Angenommen der Ort ist "Wien"
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Warnung "es gilt das Wetter der nächsten, aus Mühldorf"
      Und es erscheint die Warnung "PVGIS"

    Szenariogrundriss: Ein unbekannter Ort
      Angenommen der Ort ist "<Ort>"
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Ort       | Hinweis                                             |
        | Kasel     | Meinten Sie Kassel                                  |
        | Frankfurt | Meinten Sie Frankfurt am Main oder Frankfurt (Oder) |
        | 34117     | die nächste größere Stadt                           |
        | 9,5 51,3  | Steht die Breite vor der Länge                      |

  Regel: Ein Dach nach Süden bringt am meisten

    Szenariogrundriss: Andere Dächer
      Wenn der Verlauf geschätzt wird
      Angenommen das Dach ist "<Dach>"
      Wenn der Verlauf erneut geschätzt wird
      Dann ist die Erzeugung kleiner als zuvor

      Beispiele:
        | Dach                        |
        | flach                       |
        | 90° Süd                     |
        | 30° Ost 60 %, 30° West 40 % |

    Szenario: Ein Norddach ist meist ein Versehen
      Angenommen das Dach ist "35° Nord"
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Warnung "zeigt nach Norden"

    Szenario: Ein Ostdach liefert am Sommerabend weniger als ein Westdach
      Angenommen das Dach ist "35° West"
      Wenn der Verlauf geschätzt wird
      Angenommen das Dach ist "35° Ost"
      Wenn der Verlauf erneut geschätzt wird
      Dann ist die Erzeugung am 20.06.2025 um 18:00 Uhr kleiner als zuvor

    Szenariogrundriss: Ein unverständliches Dach
      Angenommen das Dach ist "<Dach>"
      Wenn der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Dach                | Hinweis                   |
        | 35°                 | fehlt die Himmelsrichtung |
        | 35° Süt             | Meinten Sie Süd           |
        | 120° Süd            | zwischen 0° und 90°       |
        | Ost 60 %, West 60 % | 100 % ergeben             |

  Regel: In Deutschland zählt die Klimaregion, nicht die nächste Station

    Szenario: Freiburg bekommt das Wetter des fernen Westerwalds
      Angenommen der Ort ist "50,67 7,97"
      Wenn der Verlauf geschätzt wird
      Angenommen der Ort ist "Freiburg"
      Wenn der Verlauf erneut geschätzt wird
      Dann ist die Erzeugung so groß wie zuvor
