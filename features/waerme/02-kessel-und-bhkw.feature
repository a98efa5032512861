# language: de
Funktionalität: Kessel und Blockheizkraftwerke ohne Speicher
  Ein Erzeuger läuft, sobald die Last seine Mindestlast erreicht, und liefert höchstens seine Leistung.

  Regel: Der Gaskessel deckt alles Übrige mit 90 % Wirkungsgrad und ist so groß wie dessen Spitze

    Grundlage:
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 1              |
        | 01.01.2025 01:00 | 0              |
        | 01.01.2025 02:00 | 899            |

    Szenario: Ein Gaskessel allein
      Angenommen ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl       | Wert     |
        | Wärme          | 900 kWh  |
        | Brennstoff     | 1000 kWh |
        | Stromverbrauch | 0 kWh    |
        | Leistung       | 899 kW   |
        | Starts         | 2        |
        | Investition    | 26970 €  |
        | CO₂-Ausstoß    | 201 kg   |
        | Primärenergie  | 1100 kWh |
        | Arbeitszahl    | –        |
        | Quellwärme     | –        |

    Szenario: Ein Auslegungsfaktor schafft Reserve
      Angenommen ein Gaskessel mit einem Auslegungsfaktor von 2 und einem Wirkungsgrad von 75 %
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Leistung 1798 kW
      Und der Brennstoff beträgt 1200 kWh

    Szenario: Ein vorhandener Kessel hat seine Leistung
      Angenommen ein Gaskessel mit 500 kW Leistung und 10 % Mindestlast
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die ungedeckte Wärme 400 kWh

  Regel: Das BHKW läuft ab 70 % seiner Leistung und macht aus 100 kWh Gas 57 kWh Wärme und 33 kWh Strom

    Szenariogrundriss: Die Mindestlast
      Angenommen eine Wärmelast von <Last> über 1 Stunde
      Und ein BHKW mit 100 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme>

      Beispiele:
        | Last    | Wärme   |
        | 69,9 kW | 0 kWh   |
        | 70 kW   | 70 kWh  |
        | 130 kW  | 100 kWh |

    Szenario: Der Strom bringt eine Gutschrift von 0,4 t CO₂ je MWh
      1000 kWh Gas stoßen 201 kg aus; 330 kWh Strom vermeiden 132 kg.

      Angenommen eine Wärmelast von 570 kW über 1 Stunde
      Und ein BHKW mit 570 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl       | Wert     |
        | Brennstoff     | 1000 kWh |
        | Stromerzeugung | 330 kWh  |
        | CO₂-Ausstoß    | 69 kg    |
        | Primärenergie  | 1100 kWh |
        | Investition    | 855000 € |
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Brennstoff (kWh) | Stromerzeugung (kWh) | Stromverbrauch (kWh) | Speicherinhalt (kWh) |
        | 01.01.2025 00:00 | 1000             | 330                  | 0                    | 0                    |

    Szenario: Andere Wirkungsgrade
      Angenommen eine Wärmelast von 40 kW über 1 Stunde
      Und ein BHKW mit 40 kW, einem Gesamtwirkungsgrad von 80 % und einem elektrischen Wirkungsgrad von 40 %
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt der Brennstoff 100 kWh
      Und die Stromerzeugung beträgt 40 kWh

  Regel: Das Holzgas-BHKW arbeitet wie das BHKW, kostet aber mehr und verbrennt Holz

    Szenario: Die Gutschrift übersteigt den eigenen Ausstoß
      1000 kWh Holz stoßen 36 kg aus; 330 kWh Strom vermeiden 132 kg.

      Angenommen eine Wärmelast von 570 kW über 1 Stunde
      Und ein Holzgas-BHKW mit 570 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl       | Wert      |
        | Brennstoff     | 1000 kWh  |
        | Stromerzeugung | 330 kWh   |
        | CO₂-Ausstoß    | −96 kg    |
        | Primärenergie  | 200 kWh   |
        | Investition    | 1054500 € |

  Regel: Der Biomassekessel läuft ab 30 % seiner Leistung mit 80 % Wirkungsgrad und braucht ein Holzlager

    Szenario: Drei Stunden
      Der Kessel kostet 200 € je kW, das Lager 40 m³ zu 400 €.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 59             |
        | 01.01.2025 01:00 | 60             |
        | 01.01.2025 02:00 | 300            |
      Und ein Biomassekessel mit 200 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                 | Wert      |
        | Wärme                    | 260 kWh   |
        | Brennstoff               | 325 kWh   |
        | Investition              | 56000 €   |
        | CO₂-Ausstoß              | 11,7 kg   |
        | Spezifischer CO₂-Ausstoß | 45 kg/MWh |
        | Primärenergiefaktor      | 0,25      |

  Regel: Die Kosten eines BHKW brauchen einen Preis für seinen Strom

    Szenario: Der Gaspreis allein genügt nicht zum Optimieren
      Angenommen eine Wärmelast von 57 kW über 1 Stunde
      Und ein BHKW mit 57 kW Leistung
      Und der Gaspreis beträgt 70 €/MWh
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Eingabe mit dem Hinweis "fehlt eine Angabe: der Strompreis" abgelehnt
