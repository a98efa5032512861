# language: de
Funktionalität: Wärmepumpen
  Strom = Wärme / COP; den Rest liefert die Quelle.

  Grundlage:
    Angenommen eine Wärmelast von 120 kW über 1 Stunde
    Und die Vorlauftemperatur beträgt 80 °C

  Regel: Die einfache Wärmepumpe läuft ab 20 % ihrer Leistung, an einer festen Quelle oder an der Luft

    Szenario: Eine feste Quelle kostet nichts, wenn nichts anderes genannt ist
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 19             |
        | 01.01.2025 01:00 | 20             |
        | 01.01.2025 02:00 | 150            |
      Und eine Wärmepumpe mit 100 kW Leistung, 20 °C Quelltemperatur und einem COP von 4
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl       | Wert     |
        | Wärme          | 120 kWh  |
        | Stromverbrauch | 30 kWh   |
        | Quellwärme     | 90 kWh   |
        | Arbeitszahl    | 4        |
        | CO₂-Ausstoß    | 12 kg    |
        | Primärenergie  | 72 kWh   |
        | Investition    | 100000 € |

    Szenario: Ohne Quelltemperatur ist die Außenluft die Quelle
      Angenommen eine Wärmelast von 12 kW über 3 Stunden
      Und die Vorlauftemperatur beträgt 35 °C
      Und es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) |
        | 01.01.2025 00:00 | −11                 |
        | 01.01.2025 01:00 | −10                 |
        | 01.01.2025 02:00 | 10                  |
      Und es gilt folgende COP-Tabelle:
        | Quelle | 35 °C |
        | −10 °C | 2     |
        | 10 °C  | 4     |
      Und eine Luftwärmepumpe mit 12 kW Leistung und einer Abschalttemperatur von −10 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärme (kWh) | Stromverbrauch (kWh) |
        | 01.01.2025 00:00 | 0           | 0                    |
        | 01.01.2025 01:00 | 12          | 6                    |
        | 01.01.2025 02:00 | 12          | 3                    |

    Szenario: Feineres Wetter wird gemittelt
      Angenommen die Vorlauftemperatur beträgt 35 °C
      Und es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) |
        | 31.12.2024 23:30 | −10                 |
        | 01.01.2025 00:00 | −5                  |
        | 01.01.2025 00:30 | 5                   |
      Und es gilt folgende COP-Tabelle:
        | Quelle | 35 °C |
        | −10 °C | 2     |
        | 10 °C  | 4     |
      Und eine Wärmepumpe mit 120 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Arbeitszahl 3

  Regel: Der COP wird zwischen den Werten der Tabelle bilinear interpoliert; eine 0 heißt „läuft nicht“

    Grundlage:
      Angenommen es gilt folgende COP-Tabelle:
        | Quelle | 80 °C | 40 °C | 60 °C |
        | 20 °C  | 3     | 6     | 4     |
        | 10 °C  | 0     | 4     | 3     |

    Szenariogrundriss: Auf und zwischen den Werten
      Angenommen die Vorlauftemperatur beträgt <Vorlauf>
      Und eine Wärmepumpe mit 120 kW Leistung und <Quelle> Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Arbeitszahl <COP>

      Beispiele:
        | Quelle | Vorlauf | COP  |
        | 10 °C  | 40 °C   | 4    |
        | 10 °C  | 60 °C   | 3    |
        | 12 °C  | 40 °C   | 4,4  |
        | 20 °C  | 65 °C   | 3,75 |
        | 15 °C  | 50 °C   | 4,25 |
        | 20 °C  | 80 °C   | 3    |

    Szenariogrundriss: Mit einer 0 wird nie gemittelt
      Angenommen die Vorlauftemperatur beträgt <Vorlauf>
      Und eine Wärmepumpe mit 120 kW Leistung und <Quelle> Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 0 kWh

      Beispiele:
        | Quelle | Vorlauf |
        | 10 °C  | 80 °C   |
        | 19 °C  | 80 °C   |
        | 10 °C  | 61 °C   |

    Szenariogrundriss: Über die Tabelle hinaus wird nicht gerechnet
      Angenommen die Vorlauftemperatur beträgt <Vorlauf>
      Und ein BHKW mit 50 kW Leistung
      Und eine Wärmepumpe mit 120 kW Leistung und <Quelle> Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "Erzeuger 2 (Wärmepumpe): <Hinweis>" abgelehnt

      Beispiele:
        | Quelle | Vorlauf | Hinweis                                                                       |
        | 9 °C   | 60 °C   | Die Quelltemperatur 9 °C liegt außerhalb der COP-Tabelle (10 °C bis 20 °C)    |
        | 21 °C  | 60 °C   | Die Quelltemperatur 21 °C liegt außerhalb                                     |
        | 10 °C  | 39 °C   | Die Vorlauftemperatur 39 °C liegt außerhalb der COP-Tabelle (40 °C bis 80 °C) |
        | 10 °C  | 99 °C   | Die Vorlauftemperatur 99 °C liegt außerhalb                                   |

  Regel: Ohne Tabelle ist der COP ein Anteil dessen, was nach Carnot möglich wäre

    Szenario: Ohne Angabe sind es 45 %
      0,45 × 353,15 K / 70 K = 2,27

      Angenommen eine Wärmepumpe mit 120 kW Leistung und 10 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Arbeitszahl 2,270

    Szenariogrundriss: Ein eigener Gütegrad; ein Hub unter 10 K zählt als 10 K
      Angenommen eine Wärmepumpe mit 120 kW, <Quelle> und einem Gütegrad von 40 %
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Arbeitszahl <COP>

      Beispiele:
        | Quelle | COP    |
        | 40 °C  | 3,5315 |
        | 70 °C  | 14,126 |
        | 80 °C  | 14,126 |

  Regel: Die Flusswärmepumpe bleibt aus, wenn 75 K Hub und die Toleranz nicht bis zum Vorlauf reichen

    Grundlage:
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 120            |
      Und es gilt folgende COP-Tabelle:
        | Quelle | 80 °C | 90 °C |
        | 5 °C   | 2     | 0     |

    Szenariogrundriss: Mit 5 °C Flusswasser erreicht sie 80 °C
      Angenommen die Vorlauftemperatur beträgt <Vorlauf>
      Und eine Flusswärmepumpe mit 100 kW Leistung und 5 °C Wassertemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme>
      Und die Investition beträgt 200000 €

      Beispiele:
        | Vorlauf | Wärme   |
        | 80 °C   | 100 kWh |
        | 80,1 °C | 0 kWh   |

    Szenariogrundriss: Mit Toleranz läuft sie weiter, mit dem COP der erreichten 80 °C
      Angenommen die Vorlauftemperatur beträgt <Vorlauf>
      Und eine Flusswärmepumpe mit 100 kW, 5 °C und einer Toleranz von 3 K
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt der Stromverbrauch <Strom>

      Beispiele:
        | Vorlauf | Strom  |
        | 83 °C   | 50 kWh |
        | 83,1 °C | 0 kWh  |

  Regel: Die Abwärmepumpe leistet Kühlleistung / (1 − 1/COP)

    Szenario: 60 kW Abwärme werden bei einem COP von 3 zu 90 kW Wärme
      Die Pumpe kostet 1000 €, die Quelle 500 € je kW Wärme.

      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung, 30 °C und einem COP von 3
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl       | Wert     |
        | Wärme          | 90 kWh   |
        | Quellwärme     | 60 kWh   |
        | Stromverbrauch | 30 kWh   |
        | Kühlleistung   | 60 kW    |
        | Investition    | 135000 € |

    Szenario: Ist die Abwärme zu kalt, bleibt sie aus
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung und 4 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 0 kWh
      Und die Leistung beträgt 0 kW

  Regel: Die Vakuumeis-Wärmepumpe läuft nur mit Volllast und in zwei Stufen

    Szenario: Beide Stufen brauchen Strom
      Die Hauptstufe braucht für 90 kWh 30 kWh Strom und 60 kWh bei 12 °C. Die liefert die erste Stufe
      mit dem COP 0,7 × 285,15 K / 12 K = 16,63, also mit 3,61 kWh Strom.

      Angenommen eine Vakuumeis-Wärmepumpe mit 90 kW Leistung
      Und es gilt folgende COP-Tabelle:
        | Quelle | 80 °C |
        | 12 °C  | 3     |
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt der Stromverbrauch 33,607 kWh
      Und die Quellwärme beträgt 56,393 kWh
      Und die Investition beträgt 180000 €

    Szenariogrundriss: Sie erreicht 87 °C und darf 2,5 K darunter bleiben
      Angenommen die Vorlauftemperatur beträgt <Vorlauf>
      Und eine Vakuumeis-Wärmepumpe mit <Leistung> Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme>

      Beispiele:
        | Leistung | Vorlauf | Wärme   |
        | 120 kW   | 89,5 °C | 120 kWh |
        | 120 kW   | 89,6 °C | 0 kWh   |
        | 121 kW   | 80 °C   | 0 kWh   |

  Regel: Mit einem festen COP braucht eine Wärmepumpe keine Quelle

    Grundlage:
      Angenommen eine Wärmelast von 120 kW über 1 Stunde
      Und die Vorlauftemperatur beträgt 80 °C

    Szenariogrundriss: Der Strom ist die Wärme, geteilt durch den COP
      Angenommen eine Wärmepumpe mit 120 kW Leistung und COP <COP>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt der Stromverbrauch <Strom>

      Beispiele:
        | COP | Strom  |
        | 4   | 30 kWh |
        | 1,5 | 80 kWh |

    Szenario: Ist eine Quelle genannt, muss der Hub reichen
      Angenommen eine Wärmepumpe mit 120 kW Leistung, 4 °C Quelltemperatur und COP 4
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die ungedeckte Wärme 120 kWh

    Szenario: Eine Abschalttemperatur geht nicht ohne Quelle
      Angenommen eine Wärmepumpe mit 120 kW Leistung und COP 4
      Und die Abschalttemperatur der Wärmepumpe beträgt −5 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "Es fehlt die Quelltemperatur" abgelehnt

  Regel: Ein typisches Wetterjahr gilt Datum für Datum

    Szenariogrundriss: Eine Luftwärmepumpe, die unter 12 °C abschaltet, läuft nur im Sommer
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt   | Wärmelast (kW) | Vorlauftemperatur (°C) |
        | <Zeitpunkt> | 50             | 60                     |
      Und das synthetische Wetter
      Und eine Wärmepumpe mit 50 kW Leistung und COP 3
      Und die Abschalttemperatur der Wärmepumpe beträgt 12 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme>

      Beispiele:
        | Zeitpunkt        | Wärme  |
        | 15.01.2024 14:00 | 0 kWh  |
        | 15.07.2024 14:00 | 50 kWh |
