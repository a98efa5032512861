# language: de
Funktionalität: Der günstigste Fahrplan
  Das Optimum kennt alle Preise und jeden Verbrauch im Voraus. Was es spart, ist eine Obergrenze.
  Der Aufschlag ist hier null, sodass das Haus den Börsenpreis zahlt.

  Grundlage:
    Angenommen der Tarifmodus optimal
    Und eine Batterie mit 2 kWh Kapazität
    Und der Preisaufschlag beträgt 0 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh

  Regel: Das Optimum kauft am billigsten und spart die Ladung für die teuersten Stunden auf

    Szenario: Zwei Kilowattstunden für drei teure Stunden
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 20                   |
        | 01.06.2024 01:00 | 10                   |
        | 01.06.2024 02:00 | 30                   |
        | 01.06.2024 03:00 | 50                   |
        | 01.06.2024 04:00 | 40                   |
      Und eine Dauerlast von 1 kW
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | 1               | 0               |
        | 01.06.2024 01:00 | 3               | 2               |
        | 01.06.2024 02:00 | 1               | 2               |
        | 01.06.2024 03:00 | 0               | 1               |
        | 01.06.2024 04:00 | 0               | 0               |
      Und die Kosten betragen 0,80 €
      Und die Kostenschranke beträgt 0,80 €

    Szenario: Bei knapper Leistung verteilt es Laden und Entladen
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 20                   |
        | 01.06.2024 00:30 | 10                   |
        | 01.06.2024 01:00 | 15                   |
        | 01.06.2024 01:30 | 50                   |
        | 01.06.2024 02:00 | 30                   |
        | 01.06.2024 02:30 | 40                   |
      Und eine Dauerlast von 4 kW
      Und die Ladeleistung beträgt 3 kW
      Und die Entladeleistung beträgt 1,6 kW
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladung (kWh) | Batterieentnahme (kWh) |
        | 01.06.2024 00:00 | 0                | 0                      |
        | 01.06.2024 00:30 | 1,5              | 0                      |
        | 01.06.2024 01:00 | 0,5              | 0                      |
        | 01.06.2024 01:30 | 0                | 0,8                    |
        | 01.06.2024 02:00 | 0                | 0,4                    |
        | 01.06.2024 02:30 | 0                | 0,8                    |

    Szenario: Es hält die Grenzen des Ladestands ein und nutzt die Anfangsladung
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 30                   |
        | 01.06.2024 01:00 | 10                   |
        | 01.06.2024 02:00 | 50                   |
      Und eine Dauerlast von 2 kW
      Und der niedrigste Ladestand beträgt 0,5 kWh
      Und der höchste Ladestand beträgt 1,5 kWh
      Und der Anfangsladestand beträgt 1 kWh
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | 1,5             | 0,5             |
        | 01.06.2024 01:00 | 3               | 1,5             |
        | 01.06.2024 02:00 | 1               | 0,5             |
      Und die Kostenschranke beträgt 1,25 €

  Regel: Das Optimum lädt nur, wenn der Preisabstand Verluste und Verschleiß deckt

    Szenariogrundriss: Bei 80 % und 50 % kostet eine gelieferte Kilowattstunde 25 ct statt 10 ct
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | <Preis>              |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 01:00 | 0,8             |
      Und der Ladewirkungsgrad beträgt 80 %
      Und der Entladewirkungsgrad beträgt 50 %
      Wenn die Kosten berechnet werden
      Dann beträgt die Netzladung <Netzladung>
      Und die Kosten betragen <Kosten>
      Und die Kostenschranke beträgt <Kosten>

      Beispiele:
        | Preis | Netzladung | Kosten  |
        | 24    | 0 kWh      | 0,192 € |
        | 26    | 2 kWh      | 0,200 € |

    Szenario: Die Leistung gilt auf der Seite des Hauses, vor und nach den Verlusten
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 90                   |
        | 01.06.2024 02:00 | 80                   |
      Und eine Dauerlast von 1 kW
      Und die Ladeleistung beträgt 2 kW
      Und die Entladeleistung beträgt 0,5 kW
      Und der Ladewirkungsgrad beträgt 80 %
      Und der Entladewirkungsgrad beträgt 50 %
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | 3               | 1,6             |
        | 01.06.2024 01:00 | 0,5             | 0,6             |
        | 01.06.2024 02:00 | 0,7             | 0               |
      Und die Kostenschranke beträgt 1,31 €

    Szenario: Die teure Stunde braucht 1,6 kWh aus den Zellen, für die andere bleiben 0,4 kWh
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 40                   |
        | 01.06.2024 01:00 | 50                   |
      Und eine Dauerlast von 0,8 kW
      Und der Anfangsladestand beträgt 2 kWh
      Und der Entladewirkungsgrad beträgt 50 %
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Batterieentnahme (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | 0,2                    | 1,6             |
        | 01.06.2024 01:00 | 0,8                    | 0               |

    Szenariogrundriss: Der Verschleiß zählt zur Schranke, aber nicht zur Rechnung
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 01:00 | 2               |
      Und die Verschleißkosten betragen <je kWh>
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten <Kosten>
      Und der Verschleißbetrag beträgt <Verschleiß>
      Und die Kostenschranke beträgt <Schranke>

      Beispiele:
        | je kWh    | Kosten | Verschleiß | Schranke |
        | 15 ct/kWh | 0,20 € | 0,30 €     | 0,50 €   |
        | 25 ct/kWh | 0,60 € | 0 €        | 0,60 €   |

    Szenario: Statt typischer Verluste gelten die Wirkungsgrade am besten Betriebspunkt
      Beim Laden sind das 95,22 % × √95 % = 92,80 %, beim Entladen √95 % / 105,03 % = 92,80 %.

      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 50                   |
      Und eine Dauerlast von 1 kW
      Und die Batterie hat typische Verluste
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladung (kWh) | Ladestand (kWh) | Batterieentnahme (kWh) |
        | 01.06.2024 00:00 | 1                | 0,9280          | 0                      |
        | 01.06.2024 01:00 | 0                | 0               | 0,8613                 |
      Und es erscheint die Warnung "Das Optimum rechnet mit festen Wirkungsgraden"

  Regel: Kostet es dasselbe, ruht die Batterie oder handelt so früh wie möglich

    Szenario: Bei gleichen Preisen geschieht nichts
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 20                   |
        | 01.06.2024 01:00 | 20                   |
        | 01.06.2024 02:00 | 20                   |
      Und eine Dauerlast von 1 kW
      Wenn die Kosten berechnet werden
      Dann beträgt die Netzladung 0 kWh
      Und es gibt keine Warnung

    Szenario: Zweimal derselbe Kaufpreis, zweimal derselbe Nutzen
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 10                   |
        | 01.06.2024 02:00 | 30                   |
        | 01.06.2024 03:00 | 30                   |
      Und eine Dauerlast von 1 kW
      Und die Kapazität beträgt 1 kWh
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladestand (kWh) |
        | 01.06.2024 00:00 | 1               |
        | 01.06.2024 01:00 | 1               |
        | 01.06.2024 02:00 | 0               |
        | 01.06.2024 03:00 | 0               |

    Szenario: Kostenloser Strom ist kein Grund zu laden oder zu entladen
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 0                    |
      Und eine Dauerlast von 1 kW
      Und der Anfangsladestand beträgt 1 kWh
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladestand (kWh) |
        | 01.06.2024 00:00 | 1               |
        | 01.06.2024 01:00 | 1               |

  Regel: Das Optimum gehorcht derselben Physik wie jede Laderegel

    Szenario: Es entlädt nie ins Netz, auch wenn die Vergütung den Preis übersteigt
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 1                    |
        | 01.06.2024 01:00 | 5                    |
      Und eine Dauerlast von 0,5 kW
      Und der Anfangsladestand beträgt 2 kWh
      Wenn die Kosten berechnet werden
      Dann beträgt die Einspeisung 0 kWh
      Und die Restladung beträgt 1 kWh

    Szenario: Überschuss deckt nie den Verbrauch desselben Intervalls
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 30                   |
        | 01.06.2024 01:00 | 30                   |
        | 01.06.2024 02:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 1               | 3                 |
        | 01.06.2024 01:00 | 2               | 2                 |
        | 01.06.2024 02:00 | 2               | 0                 |
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | 1               | 1                 | 2               |
        | 01.06.2024 01:00 | 0               | 0                 | 2               |
        | 01.06.2024 02:00 | 0               | 0                 | 0               |
      Und die Kostenschranke beträgt 0,22 €

    Szenariogrundriss: Überschuss wird nur gespeichert, wenn das mehr bringt als die Vergütung
      Bei 50 % Ladewirkungsgrad kostet eine gespeicherte Kilowattstunde 16 ct Vergütung.

      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 30                   |
        | 01.06.2024 01:00 | <Preis>              |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 2                 |
        | 01.06.2024 01:00 | 2               | 0                 |
      Und der Ladewirkungsgrad beträgt 50 %
      Wenn die Kosten berechnet werden
      Dann beträgt die Einspeisung <Einspeisung>
      Und die Kosten betragen <Kosten>
      Und die Kostenschranke beträgt <Kosten>

      Beispiele:
        | Preis | Einspeisung | Kosten |
        | 15    | 2 kWh       | 0,14 € |
        | 17    | 0 kWh       | 0,17 € |

    Szenario: Standby und Grundgebühr stehen auch in der Schranke
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 20                   |
        | 01.06.2024 00:30 | 20                   |
      Und eine Dauerlast von 1 kW
      Und die Standby-Leistung beträgt 500 W
      Und die Grundgebühr beträgt 72 €/Monat
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 0,40 €
      Und die Kostenschranke beträgt 0,40 €

  Regel: Das Netzladen lässt sich dem Optimum verbieten

    Szenario: Es wählt dann nur noch, wann es den Überschuss abgibt
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 20                   |
        | 01.06.2024 02:00 | 50                   |
        | 01.06.2024 03:00 | 40                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 1                 |
        | 01.06.2024 01:00 | 1               | 0                 |
        | 01.06.2024 02:00 | 1               | 0                 |
        | 01.06.2024 03:00 | 1               | 0                 |
      Und das Optimum darf nicht aus dem Netz laden
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 01:00 | 1               |
        | 01.06.2024 02:00 | 0               |
        | 01.06.2024 03:00 | 1               |

  Regel: Wo Kaufen billiger ist als Einspeisen, kann die Schranke unter dem Fahrplan liegen

    Szenario: Ans billige Netz kommt die Batterie erst nach dem Überschuss
      Die erste Kilowattstunde kostet 8 ct Vergütung, die zweite 2 ct. Die Schranke rechnet für
      beide mit dem Mittel von 5 ct; gebraucht wird aber nur die erste.

      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 2                    |
        | 01.06.2024 01:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 1                 |
        | 01.06.2024 01:00 | 1               | 0                 |
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 0,00 €
      Und die Kostenschranke beträgt −0,03 €

    Szenario: Wird die Batterie ganz gefüllt, stimmen beide überein
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 2                    |
        | 01.06.2024 01:00 | 30                   |
        | 01.06.2024 02:00 | 2                    |
        | 01.06.2024 03:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0,5               |
        | 01.06.2024 01:00 | 2               | 0                 |
        | 01.06.2024 02:00 | 0               | 1,5               |
        | 01.06.2024 03:00 | 2               | 0                 |
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 0,04 €
      Und die Kostenschranke beträgt 0,04 €

    Szenario: Ganz gefüllt heißt: vom niedrigsten bis zum höchsten Ladestand
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 2                    |
        | 01.06.2024 01:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0,25              |
        | 01.06.2024 01:00 | 0,5             | 0                 |
      Und der niedrigste Ladestand beträgt 1,5 kWh
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 0,50 ct
      Und die Kostenschranke beträgt 0,50 ct
