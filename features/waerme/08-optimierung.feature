# language: de
Funktionalität: Die besten Größen finden
  Ohne Zinsen kostet Wärme aus dem Gaskessel rund 78 €/MWh. Aus einem BHKW im Dauerlauf kostet sie
  25 € für die Maschine und 123 € für Gas, abzüglich 87 € für den Strom.

  Grundlage:
    Angenommen eine Wärmelast von 100 kW über 4 Stunden
    Und die Vorlauftemperatur beträgt 80 °C
    Und der Gaspreis beträgt 70 €/MWh
    Und der Strompreis beträgt 150 €/MWh
    Und der Zinssatz beträgt 0 %
    Und die Preissteigerung beträgt 0 %

  Regel: Die Optimierung wählt die Größen mit den kleinsten Wärmekosten

    Grundlage:
      Angenommen ein BHKW mit 40 kW Leistung
      Und ein Gaskessel

    Szenario: Ein BHKW, das sich lohnt, übernimmt die ganze Last
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 100 kW
      Und die Wärmekosten betragen 61,08 €/MWh
      Und der Zielwert beträgt 61,08
      Und der Zielwert der Ausgangsanlage beträgt 71,26

    Szenario: Ein BHKW, das sich nicht lohnt, entfällt
      Angenommen der Strompreis beträgt 50 €/MWh
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 0 kW
      Und die Wärmekosten betragen 78,05 €/MWh

    Szenario: Für eine seltene Spitze lohnt es sich nicht
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 33,3           |
        | 01.01.2025 01:00 | 33,3           |
        | 01.01.2025 02:00 | 33,3           |
        | 01.01.2025 03:00 | 200            |
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 33,3 kW

    Szenario: Die beste Größe liegt zwischen den Punkten des Rasters
      Angenommen eine Wärmelast von 1033,3 kW über 4 Stunden
      Und die Leistung des BHKW beträgt 1000 kW
      Und die Leistung des BHKW darf zwischen 900 und 1400 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 1033,3 kW

    Szenario: Grenzen gelten
      Angenommen die Leistung des BHKW darf zwischen 20 und 60,25 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 60,25 kW

    Szenario: Die beste Anlage bleibt, wie sie ist
      Angenommen eine Wärmelast von 40,04 kW über 4 Stunden
      Und die Leistung des BHKW beträgt 40,04 kW
      Und die Leistung des BHKW darf zwischen 0 und 90 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 40,04 kW

  Regel: Die Suche prüft ein Raster, folgt dann dem Gefälle und verfeinert zuletzt jede Größe

    Szenario: Das Raster findet das tiefere von zwei Tälern
      Ein BHKW, das nur mit voller Leistung läuft, passt zu 25 oder zu 100 kW. Mit 100 kW läuft es
      die halbe Zeit und lohnt sich nicht.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 25             |
        | 01.01.2025 01:00 | 100            |
      Und ein BHKW mit 100 kW Leistung und 100 % Mindestlast
      Und ein Gaskessel
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 25 kW
      Und die Optimierung lässt keinen Erzeuger weg
      Und die geprüften Anlagen liegen zwischen 17 und 100

    Szenariogrundriss: Zwei Größen ändern sich nur gemeinsam
      BHKW und Kessel müssen zusammen 1.000 kW leisten. Die Grundlast liegt zwischen den 17 × 17
      Punkten des Rasters, und keiner von beiden kann allein dorthin.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | <Grundlast>    |
        | 01.01.2025 01:00 | <Grundlast>    |
        | 01.01.2025 02:00 | <Grundlast>    |
        | 01.01.2025 03:00 | 1000           |
      Und ein BHKW mit 100 kW Leistung
      Und ein Gaskessel mit 100 kW Leistung
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW <Grundlast> kW ± 2 kW
      Und die Leistung des Gaskessels beträgt <Rest> kW ± 2 kW
      Und die geprüften Anlagen liegen zwischen 289 und 500

      Beispiele:
        | Grundlast | Rest |
        | 345       | 655  |
        | 480       | 520  |

    Szenario: Das Raster enthält eine krumme Grenze genau
      Ein BHKW, das nur mit voller Leistung läuft, läuft mit 10,06 kW immer. Mit 10,1 kW steht es
      ein Drittel der Zeit und ist schlechter als eines mit 30 kW.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 10,06          |
        | 01.01.2025 01:00 | 30             |
        | 01.01.2025 02:00 | 30             |
      Und ein BHKW mit 30 kW Leistung und 100 % Mindestlast
      Und ein Gaskessel
      Und die Leistung des BHKW darf zwischen 10,06 und 30 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 10,06 kW

    Szenariogrundriss: Gewählt wird auf eine Nachkommastelle; eine Grenze gilt genau
      Angenommen eine Wärmelast von <Last> über 1 Stunde
      Und ein BHKW mit 40 kW Leistung
      Und ein Gaskessel
      Und die Leistung des BHKW darf zwischen <von> und <bis> kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW <Leistung>

      Beispiele:
        | Last     | von   | bis   | Leistung |
        | 33,33 kW | 10    | 50    | 33,3 kW  |
        | 5 kW     | 10,06 | 50    | 10,06 kW |
        | 90 kW    | 10    | 50,04 | 50,04 kW |

  Regel: Ohne Grenzen reicht eine Leistung bis zur Spitzenlast, eine Fläche bis zum Doppelten

    Szenario: Mehr Abwärme als genannt gibt es nicht
      Angenommen eine Abwärmepumpe mit 30 kW, 30 °C und COP 4
      Und ein BHKW mit 10 kW Leistung
      Und ein Gaskessel
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Kühlleistung der Abwärmepumpe 30 kW
      Und die Leistung des BHKW beträgt 60 kW

    Szenario: Eine teure Abwärmepumpe entfällt
      Angenommen eine Abwärmepumpe mit 30 kW, 30 °C und COP 1,5
      Und ein Gaskessel
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Kühlleistung der Abwärmepumpe 0 kW

    Szenario: Ein Solarspeicher, der sich lohnt, wächst auf das Doppelte
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 12:00 | 0              |
        | 21.06.2025 13:00 | 200            |
      Und es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
        | 21.06.2025 12:00 | 20                  | 0                      | 500                    |
        | 21.06.2025 13:00 | 20                  | 0                      | 0                      |
      Und die Rücklauftemperatur beträgt 60 °C
      Und eine Solarthermie mit 1000 m², 1 m³, 51° Breite und 10° Länge
      Und die Fläche der Solarthermie darf zwischen 1000 und 1000 m² liegen
      Und ein Gaskessel
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt das Speichervolumen der Solarthermie 2 m³

    Szenario: Mit einem Erzeuger entfällt auch sein Speicher
      Angenommen das synthetische Wetter
      Und die Rücklauftemperatur beträgt 60 °C
      Und eine Solarthermie mit 100 m² und 5 m³
      Und der Speicher der Solarthermie darf zwischen 1 und 9 m³ liegen
      Und ein Gaskessel
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Fläche der Solarthermie 0 m²
      Und das Speichervolumen der Solarthermie beträgt 1 m³

    Szenario: Ein nutzloser Speicher am BHKW schrumpft auf die Hälfte
      Angenommen die Rücklauftemperatur beträgt 60 °C
      Und ein BHKW mit 100 kW Leistung und 10 m³ Speicher
      Und die Leistung des BHKW darf zwischen 100 und 100 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt das Speichervolumen 5 m³

    Szenario: Billige Kollektoren wachsen auf das Doppelte, ihr nutzloser Speicher entfällt
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 12:00 | 100            |
      Und es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
        | 21.06.2025 12:00 | 20                  | 0                      | 500                    |
      Und die Rücklauftemperatur beträgt 60 °C
      Und eine Solarthermie mit 100 m², 5 m³, 51° Breite und 10° Länge
      Und ein Gaskessel
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Fläche der Solarthermie 200 m²
      Und das Speichervolumen der Solarthermie beträgt 0 m³

  Regel: Ein Erzeuger unter der Mindestgröße entfällt; ohne Angabe sind das 2 % der Spitzenlast

    Grundlage:
      Das BHKW lohnt sich nur für die Grundlast von 10 kW, also für 1 % der Spitze.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 10             |
        | 01.01.2025 01:00 | 10             |
        | 01.01.2025 02:00 | 10             |
        | 01.01.2025 03:00 | 1000           |
      Und ein BHKW mit 100 kW Leistung
      Und ein Gaskessel

    Szenario: Für 10 kW baut niemand ein BHKW in ein Netz mit 1 MW
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 0 kW
      Und die kleinste Wärmeleistung beträgt 20 kW
      Und die Optimierung lässt "BHKW" weg

    Szenariogrundriss: Die Mindestgröße beträgt <Mindestgröße>
      Angenommen die Mindestgröße beträgt <Mindestgröße>
      Und die Leistung des BHKW darf zwischen 0 und 160 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW <Leistung>

      Beispiele:
        | Mindestgröße | Leistung |
        | 0 %          | 10 kW    |
        | 1 %          | 10 kW    |
        | 11 kW        | 11 kW    |
        | 15 kW        | 0 kW     |

    Szenario: Was die Anlage gar nicht vorsieht, lässt die Optimierung nicht weg
      Angenommen die Leistung des BHKW beträgt 0 kW
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 0 kW
      Und die Optimierung lässt keinen Erzeuger weg

    Szenario: Ein zu kleines BHKW entfällt samt seinem Speicher
      Angenommen die Rücklauftemperatur beträgt 60 °C
      Und der Speicher des BHKW beträgt 0,2 m³
      Und die Mindestgröße beträgt 100 kW
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW 0 kW
      Und das Speichervolumen des BHKW beträgt 0,1 m³

    Szenariogrundriss: Was die Anlage selbst nennt, bleibt erlaubt
      Angenommen die Leistung des BHKW beträgt <Vorgabe>
      Und die Leistung des BHKW darf zwischen <Untergrenze> und 160 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des BHKW <Leistung>

      Beispiele:
        | Vorgabe | Untergrenze | Leistung |
        | 5 kW    | 0           | 10 kW    |
        | 100 kW  | 0,5         | 10 kW    |

  Regel: Gewichte wägen Kosten, CO₂ und Primärenergie gegeneinander ab

    Szenariogrundriss: Teures Holz gegen Gas
      Je MWh Wärme: Holz 130,21 €, 0,045 t und Faktor 0,25; Gas 78,05 €, 0,223 t und Faktor 1,22.

      Angenommen ein Biomassekessel mit 50 kW Leistung
      Und ein Gaskessel
      Und der Holzpreis beträgt 100 €/MWh
      Und das Gewicht der Kosten beträgt <Kosten>
      Und das Gewicht des CO₂ beträgt <CO₂>
      Und das Gewicht der Primärenergie beträgt <Primärenergie>
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des Biomassekessels <Leistung>
      Und der Zielwert beträgt <Zielwert>

      Beispiele:
        | Kosten | CO₂  | Primärenergie | Leistung | Zielwert |
        | 2      | 0    | 0             | 0 kW     | 156,10   |
        | 1      | 100  | 0             | 0 kW     | 100,39   |
        | 1      | 1000 | 0             | 100 kW   | 175,21   |
        | 0      | 1    | 0             | 100 kW   | 0,045    |
        | 0      | 0    | 2             | 100 kW   | 0,5      |

    Szenario: Was nichts kostet und nichts ausstößt, hat den Zielwert null
      Angenommen ein Biomassekessel mit 50 kW, 0 €/kW Investition, 0 m³ Holzlager, 0 t/MWh CO₂-Faktor und Primärenergiefaktor 0
      Und der Holzpreis beträgt 0 €/MWh
      Und das Gewicht des CO₂ beträgt 1
      Und das Gewicht der Primärenergie beträgt 1
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung 100 kW
      Und der Zielwert beträgt 0

  Regel: Die Last muss gedeckt sein, auch wenn es mehr kostet

    Grundlage:
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 80             |
        | 01.01.2025 01:00 | 120            |
      Und eine Wärmepumpe mit 50 kW, 10 °C und COP 3

    Szenario: Eine Wärmepumpe allein wächst bis zur Spitze
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung 120 kW
      Und die ungedeckte Wärme beträgt 0 kWh
      Und es ergeben sich folgende Werte:
        | Kennzahl                    | Wert |
        | Zielwert der Ausgangsanlage | –    |

    Szenario: Zu enge Grenzen
      Angenommen die Leistung der Wärmepumpe darf zwischen 0 und 100 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Berechnung mit dem Hinweis "keine Anlage, die die Last deckt; mindestens 20,0 kWh bleiben ungedeckt. Weiten Sie die Grenzen" abgelehnt

  Regel: Was sich nicht optimieren lässt, wird abgelehnt

    Szenariogrundriss: Es gibt nichts zu suchen
      Angenommen <Erzeuger>
      Und <Angabe>
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        <Meldung>
        """

      Beispiele:
        | Erzeuger           | Angabe                                | Meldung                                              |
        | ein Gaskessel      | der Gaspreis beträgt 80 €/MWh         | Diese Anlage hat keine Größe, die sich ändern ließe. |
        | ein BHKW mit 40 kW | das Gewicht der Kosten beträgt 0      | Mindestens ein Gewicht muss größer als 0 sein.       |
        | ein BHKW mit 40 kW | eine Wärmelast von 0 kW über 1 Stunde | Ohne Wärmebedarf gibt es nichts zu optimieren.       |

    Szenariogrundriss: Grenzen oder Preise passen nicht
      Angenommen <Erzeuger>
      Und <Angabe>
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Erzeuger                     | Angabe                                                      | Hinweis                                               |
        | ein Gaskessel                | die Leistung des Gaskessels darf zwischen 0 und 9 kW liegen | ohne feste Leistung hat keine Grenzen                 |
        | ein BHKW mit 40 kW           | die Leistung des BHKW darf zwischen 50 und 90 kW liegen     | Erzeuger 1 (BHKW): Leistung: Der Wert liegt außerhalb |
        | ein BHKW mit 40 kW           | die Leistung des BHKW darf zwischen 90 und 10 kW liegen     | zuerst der kleinere Wert                              |
        | ein BHKW mit 40 kW           | die Mindestlast des BHKW darf zwischen 0 und 9 % liegen     | keine Größe, die sich optimieren lässt                |
        | ein Biomassekessel mit 40 kW | ein Gaskessel                                               | fehlt eine Angabe: der Holzpreis                      |

  Regel: Eine Größe wird auf ein Zehntel genau gewählt, auch in weiten Grenzen

    Szenariogrundriss: Der kleinste Kessel, der <Last> deckt
      Angenommen eine Wärmelast von <Last> über 1 Stunde
      Und der Holzpreis beträgt 60 €/MWh
      Und ein Biomassekessel mit 900 kW Leistung und einer Mindestlast von 0 %
      Und die Leistung des Biomassekessels darf zwischen <von> und 1.000 kW liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt die Leistung des Biomassekessels <gewählt>
      Und die geprüften Anlagen betragen mehr als 2

      Beispiele:
        | Last      | von       | gewählt   |
        | 633,27 kW | 500 kW    | 633,30 kW |
        | 100 kW    | 500,25 kW | 500,25 kW |

  Regel: Wer nur das CO₂ oder die Primärenergie gewichtet, bekommt die sparsamere Anlage

    Szenario: Die Wärmepumpe braucht 2,4 / 4 = 0,6 kWh Primärenergie je kWh, der Kessel mehr
      Angenommen eine Wärmepumpe mit 50 kW Leistung und COP 4
      Und ein Gaskessel
      Und das Gewicht der Kosten beträgt 0
      Und das Gewicht der Primärenergie beträgt 1
      Wenn die Wärmeversorgung optimiert wird
      Dann beträgt der Zielwert 0,60
