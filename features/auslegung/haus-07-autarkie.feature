# language: de
Funktionalität: Autarkie und Eigenverbrauch
  Die Anlage erzeugt 10 kWh. Davon nutzt das Haus 2 kWh sofort, und 6 kWh bezieht es aus dem Netz:
  Es verbraucht also 8 kWh.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
      | 01.06.2025 19:00 | 0               | 8                 | 10              |
      | 01.06.2025 20:30 | 6               | 0                 | 0               |
    Und die Intervalllänge beträgt 30 min
    Und eine Batterie mit 4 kWh Kapazität

  Regel: Autark ist, was nicht aus dem Netz kommt; Eigenverbrauch ist, was nicht ins Netz geht

    Szenario: In der Prognose
      Wenn die Prognose berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                            | Wert |
        | Autarkiegrad ohne Batterie          | 25 % |
        | Autarkiegrad                        | 75 % |
        | Eigenverbrauchsanteil ohne Batterie | 20 % |
        | Eigenverbrauchsanteil               | 60 % |

    Szenario: Verluste heben den Eigenverbrauch, und 2 kWh Standby sind Verbrauch
      Angenommen der Ladewirkungsgrad beträgt 80 %
      Und die Standby-Leistung beträgt 1 kW
      Und der Strompreis beträgt 30 ct/kWh
      Und der Einspeisetarif beträgt 10 ct/kWh
      Wenn die Prognose berechnet wird
      Dann beträgt der Autarkiegrad 60 %
      Und der Eigenverbrauchsanteil beträgt 70 %
      Angenommen die Daten werden auf ein Jahr hochgerechnet
      Wenn die Batterie bewertet wird
      Dann beträgt der Autarkiegrad 60 %
      Und der Eigenverbrauchsanteil beträgt 70 %

    Szenario: Jede gespeicherte kWh zählt zum Eigenverbrauch
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2025 19:00 | 0               | 3                 | 5               |
        | 01.06.2025 19:30 | 0               | 5                 | 5               |
        | 01.06.2025 20:30 | 6               | 0                 | 0               |
      Und der Strompreis beträgt 30 ct/kWh
      Und der Einspeisetarif beträgt 10 ct/kWh
      Und die Daten werden auf ein Jahr hochgerechnet
      Wenn die Batterie bewertet wird
      Dann beträgt der Eigenverbrauchsanteil 60 %

    Szenario: Die Auslegung nennt beides für jede Größe
      Angenommen der Strompreis beträgt 30 ct/kWh
      Und der Einspeisetarif beträgt 10 ct/kWh
      Und die Daten werden auf ein Jahr hochgerechnet
      Und die Batterie hat keine Verluste
      Und die Größen 0, 2 und 8 kWh stehen zur Wahl
      Wenn die beste Größe gesucht wird
      Dann ergeben sich folgende Größen:
        | Kapazität (kWh) | Autarkiegrad (%) | Eigenverbrauchsanteil (%) |
        | 0               | 25               | 20                        |
        | 2               | 50               | 40                        |
        | 8               | 100              | 100                       |

  Regel: Ohne die ganze Erzeugung lässt sich beides nicht sagen

    Szenario: Der Zähler kennt nur Bezug und Einspeisung
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 12:00 | 6               | 8                 |
      Wenn die Prognose berechnet wird
      Dann entfällt der Autarkiegrad mit der Begründung "Messwerte für die ganze Erzeugung"

    Szenariogrundriss: Es wird <Bemerkung>
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2025 12:00 | <Verbrauch>     | <Einspeisung>     | <Erzeugung>     |
      Wenn die Prognose berechnet wird
      Dann ergeben sich folgende Werte:
        | Autarkiegrad ohne Batterie | Eigenverbrauchsanteil ohne Batterie |
        | <Autarkie>                 | <Eigenverbrauch>                    |

      Beispiele:
        | Verbrauch | Einspeisung | Erzeugung | Autarkie | Eigenverbrauch | Bemerkung                    |
        | 6         | 8           | 7,9       | entfällt | entfällt       | mehr eingespeist als erzeugt |
        | 6         | 0           | 0         | 0 %      | entfällt       | nichts erzeugt               |
        | 0         | 8           | 8         | entfällt | 0 %            | nichts verbraucht            |
