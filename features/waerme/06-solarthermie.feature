# language: de
Funktionalität: Solarthermie
  Das Netz hat im Mittel 70 °C. Hinter zwei Wärmetauschern mit je 5 K ist der Kollektor 80 °C warm,
  60 K über der Luft. Ein Flachkollektor verliert dann 1,969 × 60 + 0,015 × 60² = 172,14 W/m², ein
  Röhrenkollektor 0,583 × 60 + 0,003 × 60² = 45,78 W/m².

  Grundlage:
    Angenommen die Vorlauftemperatur beträgt 80 °C
    Und die Rücklauftemperatur beträgt 60 °C
    Und es gibt folgende Wärmelast:
      | Zeitpunkt        | Wärmelast (kW) |
      | 21.06.2025 12:30 | 1000           |
    Und es gibt folgendes Wetter:
      | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
      | 21.06.2025 12:30 | 20                  | 0                      | 500                    |
      | 21.06.2025 13:30 | 20                  | 0                      | 0                      |
      | 21.06.2025 14:30 | 20                  | 0                      | 0                      |
    Und eine Solarthermie mit 1000 m² Fläche, 0° Neigung, 53,44° Breite und 15,45° Länge

  Regel: Der Gewinn ist η0 × Licht abzüglich der Verluste, und nie negativ

    Szenariogrundriss: 500 W/m² Himmelslicht
      Flach: 0,763 × 0,931 × 500 − 172,14. Röhre: (0,693 × 0,951 × 500 − 45,78) auf 91 % der Fläche.
      Senkrecht sieht der Kollektor den halben Himmel und 50 W/m² vom Boden.

      Angenommen die Bauart der Solarthermie ist "<Bauart>"
      Und die Neigung der Solarthermie beträgt <Neigung>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme>
      Und die Investition beträgt <Investition>
      Und der CO₂-Ausstoß beträgt 0 kg
      Und die Primärenergie beträgt 0 kWh

      Beispiele:
        | Bauart            | Neigung | Wärme      | Investition |
        | Flachkollektoren  | 0°      | 183,04 kWh | 430000 €    |
        | Röhrenkollektoren | 0°      | 258,20 kWh | 590000 €    |
        | Flachkollektoren  | 90°     | 40,97 kWh  | 430000 €    |

    Szenario: Im Dunkeln kühlt der Kollektor das Netz nicht
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 13:15 | 1000           |
        | 21.06.2025 13:30 | 1000           |
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärme (kWh) |
        | 21.06.2025 13:15 | 45,76       |
        | 21.06.2025 13:30 | 0           |
      Und die Leistung beträgt 183,04 kW
      Und die Betriebsstunden betragen 0,25 h
      Und der Solarertrag beträgt 45,76 Wh/m²

  Regel: Direktes Licht zählt nach seinem Einfallswinkel

    Szenariogrundriss: Die Sonne steht im Süden, 60° hoch
      866 W/m² auf die Waagrechte sind 1000 W/m² quer zum Strahl. Bei 30° Einfall gilt für den
      Flachkollektor der Faktor 0,98, bei 60° 0,82; für Röhren bei 30° längs 0,96 und quer 1,03.

      Angenommen es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
        | 21.06.2025 12:30 | 20                  | 866                    | 0                      |
      Und die Bauart der Solarthermie ist "<Bauart>"
      Und die Neigung der Solarthermie beträgt <Neigung>
      Und die Ausrichtung der Solarthermie beträgt <Ausrichtung>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme> ± 0,3 kWh

      Beispiele:
        | Bauart            | Neigung | Ausrichtung | Wärme     |
        | Flachkollektoren  | 30°     | 180°        | 599,1 kWh |
        | Flachkollektoren  | 0°      | 180°        | 475,4 kWh |
        | Flachkollektoren  | 0°      | 135°        | 475,4 kWh |
        | Flachkollektoren  | 90°     | 180°        | 202,2 kWh |
        | Flachkollektoren  | 30°     | 0°          | 148,9 kWh |
        | Röhrenkollektoren | 0°      | 180°        | 482,6 kWh |
        | Röhrenkollektoren | 0°      | 90°         | 520,9 kWh |
        | Röhrenkollektoren | 30°     | 90°         | 433,0 kWh |

    Szenario: Steht die Sonne nicht am Himmel, zählt alles Licht als Himmelslicht
      Angenommen es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
        | 21.06.2025 12:30 | 20                  | 200                    | 300                    |
      Und die Länge der Solarthermie beträgt −165°
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 183,04 kWh

  Regel: Was das Netz nicht braucht, füllt den Speicher bis 90 °C; der Rest ist Stagnation

    Grundlage:
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 12:30 | 50             |

    Szenario: Ohne Speicher
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 50 kWh
      Und die Stagnation beträgt 133,04 kWh
      Und der Solarertrag beträgt 50 Wh/m²

    Szenario: 10 m³ verlieren 0,12 × √10000 = 12 W je Kelvin über der Luft
      Leer hat der Speicher 60 °C und verliert 0,48 kWh in der Stunde, mit 71,4 °C dann 0,62 kWh.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 12:30 | 50             |
        | 21.06.2025 13:30 | 100            |
        | 21.06.2025 14:30 | 100            |
      Und der Speicher der Solarthermie beträgt 10 m³
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärme (kWh) | Speicherinhalt (kWh) |
        | 21.06.2025 12:30 | 50          | 132,557              |
        | 21.06.2025 13:30 | 100         | 31,940               |
        | 21.06.2025 14:30 | 31,940      | 0                    |
      Und der Speicherverlust beträgt 1,097 kWh
      Und die Speicherkapazität beträgt 348,83 kWh
      Und die Stagnation beträgt 0 kWh
      Und die Investition beträgt 437500 €

    Szenario: Ein voller Speicher nimmt nur, was er verliert
      Bei 90 °C sind das 0,84 kW; es bleiben 183,04 − 50 − 0,84 = 132,2 kW, eine halbe Stunde lang.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 12:30 | 50             |
        | 21.06.2025 12:45 | 50             |
      Und der Speicher der Solarthermie beträgt 10 m³
      Und der Anfangsfüllstand der Solarthermie beträgt 100 %
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Stagnation 66,10 kWh
      Und der Speicherinhalt beträgt 348,83 kWh

    Szenario: Warme Luft lädt den Speicher nicht
      Angenommen es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
        | 21.06.2025 12:30 | 35                  | 0                      | 0                      |
      Und die Rücklauftemperatur beträgt 30 °C
      Und der Speicher der Solarthermie beträgt 10 m³
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt der Speicherinhalt 0 kWh

  Regel: Reicht es nicht für den Vorlauf, kann die Solarthermie den Rücklauf vorwärmen

    Szenariogrundriss: 240 W/m² reichen nicht für 80 °C im Kollektor, aber für 72 °C
      0,763 × 0,931 × 240 − 1,969 × 52 − 0,015 × 52² = 27,54 W/m². Mit 4 von 20 K deckt sie höchstens
      ein Fünftel der Last.

      Angenommen es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
        | 21.06.2025 12:30 | 20                  | 0                      | 240                    |
      Und es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast |
        | 21.06.2025 12:30 | <Last>    |
      Und die Vorwärmung der Solarthermie beträgt <Vorwärmung>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme>

      Beispiele:
        | Vorwärmung | Last   | Wärme     |
        | 0 K        | 200 kW | 0 kWh     |
        | 4 K        | 200 kW | 27,54 kWh |
        | 4 K        | 100 kW | 20 kWh    |

    Szenario: Ein Speicher mit 90 °C deckt in einem Netz mit 120 und 60 °C die halbe Last
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 14:30 | 100            |
      Und die Vorlauftemperatur beträgt 120 °C
      Und der Speicher der Solarthermie beträgt 10 m³
      Und der Anfangsfüllstand der Solarthermie beträgt 100 %
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 50 kWh

  Regel: Die BEW-Förderung übernimmt 40 % der Investition und zahlt 10 € je MWh

    Szenariogrundriss: 50 kW das ganze Jahr, ohne Zinsen
      Eine Anlage für 438.000 € kostet im Jahr 5 % Abschreibung und 1,5 % Instandhaltung, also 65 € je MWh.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 12:30 | 50             |
      Und die Investition der Solarthermie beträgt 438 €/m²
      Und die Förderung der Solarthermie ist "<Förderung>"
      Und der Zinssatz beträgt 0 %
      Und die Preissteigerung beträgt 0 %
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Investition <Investition>
      Und die Wärmekosten betragen <Kosten>
      Und es gibt keine Warnung "nur mit Förderung"

      Beispiele:
        | Förderung | Investition | Kosten   |
        | nein      | 438000 €    | 65 €/MWh |
        | ja        | 262800 €    | 29 €/MWh |

    Szenariogrundriss: Eigene Fördersätze ohne Förderung bleiben nicht unbemerkt
      Angenommen die Förderung der Solarthermie ist "nein"
      Und <Angabe> der Solarthermie beträgt <Wert>
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint folgende Warnung:
        """
        Solarthermie: Förderquote und Betriebsförderung gelten nur mit Förderung (subsidy = true).
        """

      Beispiele:
        | Angabe                | Wert     |
        | die Förderquote       | 50 %     |
        | die Betriebsförderung | 20 €/MWh |

  Regel: Der Standort soll zum Wetter passen

    Szenariogrundriss: Das synthetische Wetter gilt für 51° Nord und 10° Ost
      Angenommen das synthetische Wetter
      Und ein Gaskessel
      Und die Breite der Solarthermie beträgt 51°
      Und die Länge der Solarthermie beträgt <Länge>
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint die Warnung "Solarthermie: Der Standort liegt weit vom Ort des Wetters (51,00° Nord, 10,00° Ost)"

      Beispiele:
        | Länge |
        | −10°  |
        | 12,1° |

    Szenario: Zwei Grad daneben sind noch nah genug
      Angenommen das synthetische Wetter
      Und die Breite der Solarthermie beträgt 51°
      Und die Länge der Solarthermie beträgt 12°
      Wenn die Wärmeversorgung berechnet wird
      Dann gibt es keine Warnung "weit vom Ort des Wetters"

  Regel: Die Ausrichtung zählt ab Norden, oder sie ist ein Wort

    Grundlage:
      Angenommen es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) | Diffusstrahlung (W/m²) |
        | 21.06.2025 12:30 | 20                  | 866                    | 0                      |
      Und die Neigung der Solarthermie beträgt 30°

    Szenariogrundriss: <Wort> ist <Winkel>
      Angenommen die Ausrichtung der Solarthermie beträgt <Winkel>
      Wenn die Wärmeversorgung berechnet wird
      Angenommen die Ausrichtung der Solarthermie ist "<Wort>"
      Wenn die Wärmeversorgung erneut berechnet wird
      Dann ist die Wärme so groß wie zuvor

      Beispiele:
        | Wort       | Winkel |
        | Süd        | 180°   |
        | Südwesten  | 225°   |
        | SSO        | 157,5° |
        | south-east | 135°   |
        | Nord       | 0°     |

    Szenariogrundriss: Wer wie PVGIS ab Süden zählt, wird gewarnt
      Angenommen die Ausrichtung der Solarthermie beträgt <Winkel>
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint die Warnung "Mit <Winkel> zeigen die Kollektoren nach Norden"
      Und es erscheint die Warnung "geben Sie <gemeint> an"

      Beispiele:
        | Winkel | gemeint |
        | 0°     | 180°    |
        | 45°    | 225°    |
        | 330°   | 150°    |
        | 271°   | 91°     |

    Szenariogrundriss: Keine Warnung <Fall>
      Angenommen die Ausrichtung der Solarthermie beträgt <Winkel>
      Und die Neigung der Solarthermie beträgt <Neigung>
      Und die Breite der Solarthermie beträgt <Breite>
      Wenn die Wärmeversorgung berechnet wird
      Dann gibt es keine Warnung "nach Norden"

      Beispiele:
        | Fall                    | Winkel | Neigung | Breite |
        | genau nach Osten        | 90°    | 30°     | 51°    |
        | genau nach Westen       | 270°   | 30°     | 51°    |
        | bei flachen Kollektoren | 0°     | 0°      | 51°    |
        | auf der Südhalbkugel    | 0°     | 30°     | −34°   |

    Szenariogrundriss: Was keine Ausrichtung ist, wird abgelehnt
      Angenommen die Ausrichtung der Solarthermie ist "<Angabe>"
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Angabe   | Hinweis                   |
        | Ost-West | ist keine Himmelsrichtung |
        | −30°     | zählt hier ab Norden      |

  Regel: Auch der Solarspeicher kann eine eigene untere Temperatur haben

    Szenario: 30 m³ zwischen 90 und 75 °C
      Angenommen der Speicher der Solarthermie beträgt 30 m³
      Und die untere Speichertemperatur der Solarthermie beträgt 75 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Speicherkapazität 523,25 kWh

  Regel: In einer Viertelstunde liefert das Feld ein Viertel

    Szenario: 183,04 W/m² auf 1.000 m²
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 21.06.2025 12:30 | 1000           |
        | 21.06.2025 12:45 | 0              |
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 45,76 kWh
      Und die Stagnation beträgt 45,76 kWh
      Und die Wärmeleistung beträgt 183,04 kW
