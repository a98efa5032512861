# language: de
Funktionalität: Die Netzdaten beschreiben
  Bevor ein Speicher dazukommt: Was erzeugt wer, wie gleichmäßig, und passt das zur Last?

  Regel: Quellen, Gruppen und Lasten haben Summen, Anteile und Dauerlinien

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Wind Onshore (MW) | Wind Offshore (MW) | Photovoltaik (MW) | Wasserkraft (MW) | Erdgas (MW) |
        | 01.06.2024 12:00 | 40        | 20                | 10                 | 20                | 10               | 0           |
        | 01.06.2024 12:30 | 120       | 40                | 10                 | 0                 | 10               | 80          |

    Szenario: Summen und Anteile an 100 MWh Erzeugung
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle         | Energie (MWh) | Anteil (%) |
        | Wind Onshore   | 30            | 30         |
        | Photovoltaik   | 10            | 10         |
        | Wind           | 40            | 40         |
        | Erneuerbare    | 60            | 60         |
        | Konventionelle | 40            | 40         |
        | Erzeugung      | 100           | 100        |
        | Last           | 80            | entfällt   |
      Und die Erzeugung beträgt 100 MWh
      Und die erneuerbare Erzeugung beträgt 60 MWh
      Und der erneuerbare Anteil an der Erzeugung beträgt 60 %
      Und die Erzeugung aus Wasserkraft beträgt 10 MWh

    Szenario: Die Residuallast zieht nur Wind und Photovoltaik ab, die Restlast alle Erneuerbaren
      Wenn die Netzdaten beschrieben werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Residuallast (MWh) | Restlast (MWh) |
        | 01.06.2024 12:00 | −5                 | −10            |
        | 01.06.2024 12:30 | 35                 | 30             |
      Und der Überschuss beträgt 10 MWh
      Und die Dauer des Überschusses beträgt 30 min

    Szenario: Jede Dauerlinie ist für sich sortiert
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Dauerlinien:
        | Dauer (h) | Last (MW) | Photovoltaik (MW) | Restlast (MW) |
        | 0,5       | 120       | 20                | 60            |
        | 1         | 40        | 0                 | −20           |

  Regel: Die Kennwerte einer Reihe sind Leistungen

    Szenario: Fünf Viertelstunden
      Angenommen es gibt folgende Netzdaten:
        | Photovoltaik (MW) |
        | 5                 |
        | 1                 |
        | 13                |
        | 4                 |
        | 7                 |
      Und die Intervalllänge beträgt 15 min
      Wenn die Erzeugung beschrieben wird
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle       | Minimum (MW) | Unteres Quartil (MW) | Median (MW) | Mittelwert (MW) | Oberes Quartil (MW) | Maximum (MW) | Standardabweichung (MW) |
        | Photovoltaik | 1            | 4                    | 5           | 6               | 7                   | 13           | 4                       |

  Regel: Ein Intervall zählt zu dem Tag, Monat und Jahr, in dem es beginnt

    Szenario: Über den Jahreswechsel
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MWh) | Wind Onshore (MWh) |
        | 31.12.2023 22:00 | 1          | 10                 |
        | 31.12.2023 23:00 | 2          | 20                 |
        | 01.01.2024 00:00 | 4          | 40                 |
        | 02.01.2024 00:00 | 8          | 80                 |
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Tagessummen:
        | Tag        | Last (MWh) |
        | 31.12.2023 | 3          |
        | 01.01.2024 | 4          |
        | 02.01.2024 | 8          |
      Und es ergeben sich folgende Monatswerte:
        | Monat         | Last (MWh) | Wind (MWh) |
        | Dezember 2023 | 3          | 30         |
        | Januar 2024   | 12         | 120        |
      Und es ergeben sich folgende Jahressummen:
        | Jahr | Last (MWh) |
        | 2023 | 3          |
        | 2024 | 12         |
      Und die Erzeugung im Januar beträgt 120 MWh

  Regel: Volllaststunden sind Energie durch installierte Leistung; sie bestimmen die Lastart

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Braunkohle (MWh) | Biomasse (MWh) | Steinkohle (MWh) | Erdgas (MWh) | Wind Onshore (MWh) | Wasserkraft (MWh) | Kernenergie (MWh) |
        | 01.01.2023 00:00 | 50.000           | 49.999         | 20.000           | 19.999       | 60.000             | 1                 | 0                 |
        | 31.12.2023 23:00 | 0                | 0              | 0                | 0            | 0                  | 0                 | 0                 |
      Und folgende installierte Leistungen:
        | Quelle       | Leistung (MW) |
        | Braunkohle   | 10            |
        | Biomasse     | 10            |
        | Steinkohle   | 10            |
        | Erdgas       | 10            |
        | Wind Onshore | 10            |
        | Kernenergie  | 0             |

    Szenario: Grundlast ab 5.000 Stunden, Mittellast ab 2.000; das Wetter hat keine Lastart
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle         | Installierte Leistung (MW) | Volllaststunden (h) | Lastart     |
        | Braunkohle     | 10                         | 5.000               | Grundlast   |
        | Biomasse       | 10                         | 4.999,9             | Mittellast  |
        | Steinkohle     | 10                         | 2.000               | Mittellast  |
        | Erdgas         | 10                         | 1.999,9             | Spitzenlast |
        | Wind Onshore   | 10                         | 6.000               | entfällt    |
        | Wasserkraft    | entfällt                   | entfällt            | entfällt    |
        | Kernenergie    | 0                          | entfällt            | entfällt    |
        | Konventionelle | 30                         | 2.999,97            | entfällt    |
        | Erneuerbare    | entfällt                   | entfällt            | entfällt    |

    Szenario: Eigene Grenzen
      Angenommen die Grundlastgrenze beträgt 7.000 h
      Und die Mittellastgrenze beträgt 4.000 h
      Wenn die Netzdaten beschrieben werden
      Dann ist die Lastart von Braunkohle "Mittellast"
      Und die Lastart von Steinkohle ist "Spitzenlast"

    Szenario: Gleiche Grenzen lassen die Mittellast weg
      Angenommen die Mittellastgrenze beträgt 5.000 h
      Wenn die Netzdaten beschrieben werden
      Dann ist die Lastart von Biomasse "Spitzenlast"

  Regel: Die Lastart rechnet einen anderen Zeitraum auf ein Jahr um

    Szenario: Eine von zwei Stunden sind 4.380 Stunden im Jahr
      Angenommen es gibt folgende Netzdaten:
        | Erdgas (MW) | Erzeugung (MW) |
        | 10          | 10             |
        | 0           | 0              |
      Und es sind 10 MW Erdgas installiert
      Und die installierte Leistung der Erzeugung beträgt 10 MW
      Wenn die Netzdaten beschrieben werden
      Dann betragen die Volllaststunden von Erdgas 1 h
      Und die Lastart von Erdgas ist "Mittellast"
      Und die Volllaststunden der Erneuerbaren betragen 1 h

  Regel: Die Lastart gilt für die Zeit, in der eine Quelle in Betrieb war

    Szenario: Stillgelegt, neu gebaut, in Revision und in Reserve
      Jede Quelle hat 1.200 Volllaststunden. 73 Tage sind ein Fünftel des Jahres. Ein Stillstand
      unter 28 Tagen ist eine Pause, und wer kürzer läuft, steht das ganze Jahr in Reserve.

      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Kernenergie (MWh) | Biomasse (MWh) | Steinkohle (MWh) | Öl (MWh) |
        | 01.01.2023 00:00 | 600               | 0              | 0                | 600      |
        | 28.01.2023 00:00 | 0                 | 0              | 600              | 600      |
        | 14.03.2023 23:00 | 600               | 0              | 0                | 0        |
        | 20.10.2023 01:00 | 0                 | 600            | 0                | 0        |
        | 03.12.2023 23:00 | 0                 | 0              | 600              | 0        |
        | 31.12.2023 23:00 | 0                 | 600            | 0                | 0        |
      Und folgende installierte Leistungen:
        | Quelle      | Leistung (MW) |
        | Kernenergie | 1             |
        | Biomasse    | 1             |
        | Steinkohle  | 1             |
        | Öl          | 1             |
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle      | Volllaststunden (h) | Betriebszeit (Tage) | Volllaststunden je Betriebsjahr (h) | Lastart     |
        | Kernenergie | 1.200               | 73                  | 6.000                               | Grundlast   |
        | Biomasse    | 1.200               | 73                  | 6.000                               | Grundlast   |
        | Steinkohle  | 1.200               | 337                 | 1.299,70                            | Spitzenlast |
        | Öl          | 1.200               | 365                 | 1.200                               | Spitzenlast |

    Szenario: Wer genau 28 Tage läuft, ist keine Reserve mehr
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Öl (MWh) |
        | 01.01.2023 00:00 | 600      |
        | 28.01.2023 23:00 | 600      |
        | 31.12.2023 23:00 | 0        |
      Wenn die Netzdaten beschrieben werden
      Dann beträgt die Betriebszeit von Öl 28 Tage

    Szenario: Auch in Viertelstunden zählen die Tage
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Kernenergie (MWh) |
        | 01.01.2023 00:00 | 600               |
        | 31.01.2023 23:45 | 600               |
        | 28.02.2023 23:30 | 0                 |
        | 28.02.2023 23:45 | 0                 |
      Wenn die Netzdaten beschrieben werden
      Dann beträgt die Betriebszeit von Kernenergie 31 Tage

    Szenario: Die Erzeugung eines Standorts folgt dem Wetter und hat keine Lastart
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Erzeugung (MWh) |
        | 3          | 1               |
      Und die installierte Leistung von Erzeugung beträgt 1 MW
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle    | Volllaststunden (h) | Betriebszeit | Lastart  |
        | Erzeugung | 1                   | 0,04 Tage    | entfällt |
        | Last      | entfällt            | entfällt     | entfällt |

  Regel: Pumpspeicher geben nur Strom zurück; sie sind weder erneuerbar noch konventionell

    Szenario: Sie stehen für sich
      Angenommen es gibt folgende Netzdaten:
        | Wind Onshore (MWh) | Erdgas (MWh) | Pumpspeicher (MWh) |
        | 60                 | 30           | 10                 |
      Wenn die Erzeugung beschrieben wird
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle         | Energie (MWh) |
        | Erneuerbare    | 60            |
        | Konventionelle | 30            |
        | Pumpspeicher   | 10            |

  Regel: Der letzte Betrieb einer Quelle endet mit ihrem letzten Intervall mit Erzeugung

    Szenario: Ein Kraftwerk geht vom Netz, ein anderes läuft nie
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MWh) | Kernenergie (MWh) | Öl (MWh) |
        | 15.04.2023 23:00 | 9          | 9                 | 0        |
        | 15.04.2023 23:15 | 9          | 5                 | 0        |
        | 15.04.2023 23:30 | 9          | 0                 | 0        |
        | 15.04.2023 23:45 | 9          | 1                 | 0        |
        | 16.04.2023 00:00 | 9          | 0                 | 0        |
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle      | Letzter Betrieb  |
        | Kernenergie | 16.04.2023 00:00 |
        | Öl          | entfällt         |
        | Last        | entfällt         |

  Regel: Pumpstrom stammt nur bei erneuerbarem Überschuss aus Erneuerbaren, sonst ist er Grenzstrom

    Szenario: 2 von 10 MWh Pumpstrom fallen in den Überschuss, auch wenn der kleiner ist
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Wind Onshore (MWh) | Pumpstrom (MWh) | Pumpspeicher (MWh) |
        | 10         | 10,5               | 2               | 0                  |
        | 10         | 10                 | 3               | 0                  |
        | 10         | 9,5                | 5               | 0                  |
        | 10         | 2                  | 0               | 7,5                |
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte:
        | Kennzahl                      | Wert    |
        | Überschuss                    | 0,5 MWh |
        | Dauer des Überschusses        | 1 h     |
        | Pumpanteil bei Überschuss     | 20 %    |
        | Pumpanteil aus Grenzstrom     | 80 %    |
        | Wirkungsgrad der Pumpspeicher | 75 %    |

  Regel: Negative Werte der Pumpspeicher sind Verbrauch, nie Erzeugung

    Szenario: So liefert es APG, ohne Last
      Angenommen es gibt folgende Netzdaten:
        | Wind (MW) | Pumpspeicher (MW) |
        | 6         | −5                |
        | 0         | 4                 |
      Wenn die Erzeugung beschrieben wird
      Dann beträgt die Erzeugung 10 MWh
      Und die Energie von Pumpstrom beträgt 5 MWh
      Und es ergeben sich folgende Werte:
        | Kennzahl                      | Wert     |
        | Wirkungsgrad der Pumpspeicher | 80 %     |
        | Pumpanteil bei Überschuss     | entfällt |
        | Pumpanteil aus Grenzstrom     | entfällt |
        | Last                          | entfällt |
        | Bilanzrest                    | entfällt |

    Szenario: Ein eigens genannter Pumpstrom geht vor
      Angenommen es gibt folgende Netzdaten:
        | Pumpstrom (MW) | Pumpspeicher (MW) |
        | 8              | −5                |
        | 0              | 4                 |
      Wenn die Erzeugung beschrieben wird
      Dann beträgt der Wirkungsgrad der Pumpspeicher 50 %

    Szenario: Ohne Pumpstrom gibt es keinen Wirkungsgrad
      Angenommen es gibt folgende Netzdaten:
        | Pumpspeicher (MW) |
        | 0                 |
        | 4                 |
      Wenn die Erzeugung beschrieben wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                      | Wert     |
        | Wirkungsgrad der Pumpspeicher | entfällt |

  Regel: Die Erzeugung wird gegen Last und Pumpstrom geprüft

    Szenario: 10 von 100 MWh sind importiert oder nicht erfasst
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Pumpstrom (MWh) | Wind Onshore (MWh) | Erdgas (MWh) |
        | 95         | 5               | 60                 | 30           |
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte:
        | Kennzahl                              | Wert     |
        | Last                                  | 95 MWh   |
        | Bilanzrest                            | −10 MWh  |
        | Verhältnis von Erzeugung zu Verbrauch | 90 %     |
        | Wirkungsgrad der Pumpspeicher         | entfällt |
