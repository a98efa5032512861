# language: de
# Model-written.
Funktionalität: Regressionstests der Speicherberechnung

  Regel: Der Heimspeicher verschiebt Überschuss in den Abend

    Grundlage:
      Angenommen folgende Zählerwerte ohne Batterie:
        | Zeitpunkt        | Netzbezug [kWh] | Einspeisung [kWh] |
        | 2025-05-20 12:00 | 0               | 4                 |
        | 2025-05-20 13:00 | 0               | 4                 |
        | 2025-05-20 19:00 | 6               | 0                 |

    Szenariogrundriss: Netzbezug und Einspeisung je Kapazität
      Angenommen eine Batterie mit <Kapazität> kWh
      Wenn die Simulation ausgeführt wird
      Dann ist der Netzbezug <Bezug> kWh
      Und die Einspeisung ist <Einspeisung> kWh

      Beispiele:
        | Kapazität | Bezug | Einspeisung |
        | 2         | 4     | 6           |
        | 6         | 0     | 2           |
        | 10        | 0     | 0           |

    Szenariogrundriss: Geladene und entladene Energie je Leistung
      Angenommen eine Batterie mit 7 kWh und <Leistung> kW
      Wenn die Simulation ausgeführt wird
      Dann wurden <geladen> kWh geladen
      Und es wurden <entladen> kWh entladen

      Beispiele:
        | Leistung | geladen | entladen |
        | 1        | 2       | 1        |
        | 3        | 6       | 3        |
        | 5        | 7       | 5        |

    Szenariogrundriss: Einspeisung je Anfangsladezustand
      Angenommen eine Batterie mit 10 kWh
      Und ein Anfangsladezustand von <Start> %
      Wenn die Simulation ausgeführt wird
      Dann ist die Einspeisung <Einspeisung> kWh
      Und der Ladezustand am Ende ist <Ende> %

      Beispiele:
        | Start | Einspeisung | Ende |
        | 10    | 0           | 30   |
        | 50    | 3           | 40   |
        | 100   | 8           | 40   |

    Szenario: Ladeverlauf eines Vollzyklus
      Angenommen eine Batterie mit 5 kWh
      Wenn die Simulation ausgeführt wird
      Dann sollte der Ladezustand nach dem Zeitschritt 12:00 Uhr 80 % betragen
      Und die Anzahl der Vollzyklen sollte 1 sein
      Und der Netzbezug um 19:00 Uhr sollte 1 kWh betragen

    Szenariogrundriss: Ersparnis je Preiskombination
      Angenommen eine Batterie mit 5 kWh
      Und ein Strompreis von <Preis> ct/kWh
      Und eine Einspeisevergütung von <Vergütung> ct/kWh
      Wenn die Simulation ausgeführt wird
      Dann ist die Ersparnis <Ersparnis> EUR

      Beispiele:
        | Preis | Vergütung | Ersparnis |
        | 30    | 8         | 1,10      |
        | 40    | 0         | 2,00      |
        | 25    | 12        | 0,65      |

  Regel: Tarife und Handel folgen dem Börsenpreis

    Grundlage:
      Angenommen folgende stündliche Börsenpreise:
        | Zeitpunkt        | Börsenpreis [EUR/MWh] |
        | 2025-05-21 16:00 | 50                    |
        | 2025-05-21 17:00 | 150                   |

    Szenariogrundriss: Tarifkosten mit Mehrwertsteuer
      Angenommen ein konstanter Verbrauch von 2 kW
      Und ein Aufschlag von <Aufschlag> ct/kWh
      Und eine Mehrwertsteuer von 19 %
      Und ein Festpreis von 32 ct/kWh
      Wenn der Tarifvergleich ausgeführt wird
      Dann betragen die Kosten im dynamischen Tarif <Kosten> EUR
      Und der günstigere Tarif ist der <Tarif>

      Beispiele:
        | Aufschlag | Kosten | Tarif            |
        | 15        | 1,19   | dynamische Tarif |
        | 20        | 1,428  | Festpreistarif   |

    Szenariogrundriss: Handelsgewinn im Standard-Ladefenster
      Angenommen eine Batterie mit <Kapazität> kWh und 100 kW
      Und ein Wirkungsgrad von 100 %
      Und keine Gebühren
      Wenn der optimale Handel berechnet wird
      Dann ist die gekaufte Energie <Menge> kWh
      Und der Gewinn ist <Gewinn> EUR

      Beispiele:
        | Kapazität | Menge | Gewinn |
        | 50        | 40    | 4,00   |
        | 100       | 80    | 8,00   |
        | 200       | 100   | 10,00  |

  Regel: Investition, Netz und Wärme werden aus eigenen Eingaben berechnet

    Szenariogrundriss: Kapitalwert je Zinssatz
      Angenommen eine Investition von 1000 EUR
      Und eine jährliche Ersparnis von 605 EUR
      Und eine Laufzeit von 2 Jahren
      Und ein Zinssatz von <Zins> %
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann ist der Kapitalwert <Kapitalwert> EUR

      Beispiele:
        | Zins | Kapitalwert |
        | 0    | 210,00      |
        | 10   | 50,00       |

    Szenariogrundriss: Speicherbedarf als Minimum aus Überschuss und Lücke
      Angenommen folgende Netzdaten:
        | Zeitpunkt        | Last [MW] | Erneuerbare [MW] |
        | 2025-05-22 12:00 | 10        | <Erzeugung>      |
        | 2025-05-22 13:00 | 10        | 4                |
      Wenn der Speicher dimensioniert wird
      Dann ist der Speicherbedarf <Bedarf> MWh
      Und der Erneuerbaren-Anteil mit Speicher ist <Anteil> %

      Beispiele:
        | Erzeugung | Bedarf | Anteil |
        | 13        | 3      | 85     |
        | 20        | 6      | 100    |

    Szenariogrundriss: Wärmeaufteilung je Wärmepumpenleistung
      Angenommen ein Wärmebedarf von 10 kW für 3 Stunden
      Und als erster Erzeuger eine Wärmepumpe mit <Leistung> kW und COP 3
      Und als zweiter Erzeuger ein Gaskessel mit 5 kW
      Wenn die Wärmedeckung berechnet wird
      Dann ist der Strombedarf der Wärmepumpe <Strom> kWh
      Und die Wärme des Gaskessels ist <Kessel> kWh
      Und die ungedeckte Wärme ist <ungedeckt> kWh

      Beispiele:
        | Leistung | Strom | Kessel | ungedeckt |
        | 4        | 4     | 15     | 3         |
        | 8        | 8     | 6      | 0         |
