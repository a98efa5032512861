# language: de
Funktionalität: Eine Grenze für die Einspeisung
  Viele Anlagen dürfen nur einen Teil ihrer Leistung einspeisen. Der Rest wird abgeregelt.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 11:00 | 0               | 7                 |
      | 01.06.2024 12:00 | 0               | 9                 |
      | 01.06.2024 13:00 | 3               | 0                 |
    Und eine Batterie mit 3 kWh Kapazität

  Regel: Die Grenze gilt am Netzanschluss, also nach der Batterie

    Szenario: Um 11 Uhr nimmt die Batterie den Überschuss auf, um 12 Uhr ist sie voll
      Angenommen die Einspeisung ist auf 6 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Batterieladung (kWh) | Einspeisung (kWh) | Abregelung (kWh) |
        | 01.06.2024 11:00 | 3                    | 4                 | 0                |
        | 01.06.2024 12:00 | 0                    | 6                 | 3                |
        | 01.06.2024 13:00 | 0                    | 0                 | 0                |

    Szenario: In einer Viertelstunde darf ein Viertel davon ins Netz
      Angenommen die Einspeisung ist auf 6 kW begrenzt
      Und die Intervalllänge beträgt 15 min
      Wenn die Prognose berechnet wird
      Dann beträgt die Einspeisung 3 kWh
      Und die Abregelung beträgt 10 kWh
      Und die Abregelung ohne Batterie beträgt 13 kWh

    Szenario: Eine Anlage, die nichts einspeisen darf
      Angenommen die Einspeisegrenze beträgt 0 kW
      Wenn die Prognose berechnet wird
      Dann beträgt die Einspeisung 0 kWh
      Und die Abregelung beträgt 13 kWh

    Szenario: Ohne Grenze wird nichts abgeregelt
      Wenn die Prognose berechnet wird
      Dann beträgt die Abregelung 0 kWh
      Und die Abregelung ohne Batterie beträgt 0 kWh

  Regel: Das Haus ohne Batterie hat dieselbe Grenze

    Szenario: Von 16 kWh Überschuss liegen 1 kWh und 3 kWh über der Grenze
      Angenommen die Einspeisung ist auf 6 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann beträgt der Überschuss 16 kWh
      Und die Einspeisung ohne Batterie beträgt 12 kWh
      Und die Abregelung ohne Batterie beträgt 4 kWh

  Regel: Für Energie, die ohnehin abgeregelt würde, entgeht keine Vergütung

    Szenario: Von den 3 kWh aus der Batterie wäre eine verloren gewesen
      Angenommen die Einspeisung ist auf 6 kW begrenzt
      Und der Strompreis beträgt 30 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Prognose berechnet wird
      Dann ergeben sich folgende Monatswerte:
        | Monat     | Abregelung | Entgangene Einspeisevergütung | Ersparnis |
        | Juni 2024 | 3 kWh      | 0,16 €                        | 0,74 €    |

  Regel: Eine Grenze in Prozent bezieht sich auf die PV-Leistung

    Szenario: 60 % von 10 kWp sind 6 kW
      Angenommen die PV-Leistung beträgt 10 kWp
      Und die Einspeisung ist auf 60 % der PV-Leistung begrenzt
      Wenn die Prognose berechnet wird
      Dann beträgt die Abregelung 3 kWh

    Szenario: 100 % sind die ganze Anlage
      Angenommen die PV-Leistung beträgt 8 kWp
      Und die Einspeisegrenze beträgt 100 %
      Wenn die Prognose berechnet wird
      Dann beträgt die Abregelung 1 kWh

    Szenario: Ohne PV-Leistung
      Angenommen die Einspeisegrenze beträgt 60 %
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "in Prozent braucht die PV-Leistung" abgelehnt

    Szenario: Mehr als die ganze Anlage
      Angenommen die PV-Leistung beträgt 10 kWp
      Und die Einspeisegrenze beträgt 101 %
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "höchstens 100 % der PV-Leistung" abgelehnt

  Regel: Messwerte, die schon an der Grenze abflachen, zeigen die Abregelung nicht

    Szenario: Die Einspeisung bleibt zwei Viertelstunden bei 6 kW stehen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 1,4               |
        | 01.06.2024 12:15 | 1,48              |
        | 01.06.2024 12:30 | 1,52              |
      Und die Einspeisung ist auf 6 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann erscheint die Warnung "flacht schon bei der Einspeisegrenze von 6 kW ab"

    Szenario: Auch ein Balkonkraftwerk flacht ab, selbst wenn die Werte zuvor dicht darunter lagen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 10:00 | 0,71              |
        | 01.06.2024 11:00 | 0,72              |
        | 01.06.2024 12:00 | 0,8               |
        | 01.06.2024 13:00 | 0,8               |
      Und die Einspeisung ist auf 0,8 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann erscheint die Warnung "Einspeisegrenze von 0,8 kW"

    Szenariogrundriss: Eine Spitze, die die Grenze nur berührt oder überschreitet
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 11:00 | <vorher>          |
        | 01.06.2024 12:00 | 6                 |
        | 01.06.2024 13:00 | <Spitze>          |
        | 01.06.2024 14:00 | <nachher>         |
      Und die Einspeisung ist auf 6 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann erscheint keine Warnung

      Beispiele:
        | vorher | Spitze | nachher |
        | 5      | 5      | 4       |
        | 5,6    | 6      | 5,6     |
        | 5      | 7      | 6       |
        | 5      | 6,3    | 6       |

  Regel: Auch mit Abregelung geht die Energiebilanz auf

    Szenario: Beliebige Messreihen
      Angenommen die Einspeisung ist auf 2 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann bleibt die Energie für beliebige Messreihen erhalten
      Und die Einspeisegrenze wird für beliebige Messreihen eingehalten
      Und eine Batterie ohne Kapazität ändert für beliebige Messreihen nichts
