# language: de
Funktionalität: Wann die Batterie aus dem Netz lädt
  Die Laderegeln schauen auf den Börsenpreis, ohne Angabe 24 Stunden weit.

  Grundlage:
    Angenommen eine Batterie mit 4 kWh Kapazität
    Und der Preisaufschlag beträgt 20 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh

  Regel: Eigenverbrauch speichert nur Überschuss, und ohne Batterie wird er eingespeist

    Szenariogrundriss: Auch ein niedriger Preis lockt nicht
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | −10                  |
        | 01.06.2024 01:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 1                 |
        | 01.06.2024 01:00 | 3               | 0                 |
      Wenn die Kosten im Modus "<Modus>" berechnet werden
      Dann beträgt der Netzbezug <Netzbezug>
      Und die Einspeisung beträgt <Einspeisung>
      Und die Kosten betragen <Kosten>

      Beispiele:
        | Modus                        | Netzbezug | Einspeisung | Kosten |
        | dynamisch mit Eigenverbrauch | 2 kWh     | 0 kWh       | 1,00 € |
        | dynamisch ohne Batterie      | 3 kWh     | 1 kWh       | 1,42 € |

  Regel: Preisvergleich lädt, wenn der Preis jetzt nicht über dem am Ende der Vorausschau liegt

    Szenario: Was dazwischen liegt, zählt nicht, und Gleichstand genügt
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 5                    |
        | 01.06.2024 02:00 | 10                   |
        | 01.06.2024 03:00 | 4                    |
        | 01.06.2024 04:00 | 9                    |
        | 01.06.2024 05:00 | 8                    |
      Und eine Dauerlast von 1 kW
      Und die Vorausschau beträgt 2 h
      Wenn die Kosten im Modus 100 berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladen |
        | 01.06.2024 00:00 | ja        |
        | 01.06.2024 01:00 | nein      |
        | 01.06.2024 02:00 | nein      |
        | 01.06.2024 03:00 | ja        |
        | 01.06.2024 04:00 | nein      |
        | 01.06.2024 05:00 | nein      |

  Regel: Tiefstpreis lädt, wenn bis zum Ende der Vorausschau kein Preis niedriger ist

    Szenario: Das Ende zählt mit, die Stunde danach nicht, und Gleichstand genügt
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 10                   |
        | 01.06.2024 02:00 | 12                   |
        | 01.06.2024 03:00 | 9                    |
        | 01.06.2024 04:00 | 11                   |
        | 01.06.2024 05:00 | 12                   |
        | 01.06.2024 06:00 | 8                    |
      Und eine Dauerlast von 1 kW
      Und die Vorausschau beträgt 2 h
      Wenn die Kosten im Modus 110 berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladen |
        | 01.06.2024 00:00 | ja        |
        | 01.06.2024 01:00 | nein      |
        | 01.06.2024 02:00 | nein      |
        | 01.06.2024 03:00 | ja        |
        | 01.06.2024 04:00 | nein      |
        | 01.06.2024 05:00 | nein      |
        | 01.06.2024 06:00 | nein      |

  Regel: Die Vorausschau ist eine Dauer, keine Zahl von Intervallen

    Szenariogrundriss: Eine halbe Stunde reicht zwei Viertelstunden weit, 40 Minuten auch
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 00:15 | 11                   |
        | 01.06.2024 00:30 | 12                   |
        | 01.06.2024 00:45 | 9                    |
      Und eine Dauerlast von 1 kW
      Und die Vorausschau beträgt <Vorausschau>
      Wenn die Kosten im Modus 110 berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladen |
        | 01.06.2024 00:00 | ja        |
        | 01.06.2024 00:15 | nein      |
        | 01.06.2024 00:30 | nein      |
        | 01.06.2024 00:45 | nein      |

      Beispiele:
        | Vorausschau |
        | 30 min      |
        | 40 min      |

    Szenariogrundriss: Ohne Angabe reicht sie genau 24 Stunden weit
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 20                   |
        | 01.06.2024 02:00 | 20                   |
        | 01.06.2024 03:00 | 20                   |
        | 01.06.2024 04:00 | 20                   |
        | 01.06.2024 05:00 | 20                   |
        | 01.06.2024 06:00 | 20                   |
        | 01.06.2024 07:00 | 20                   |
        | 01.06.2024 08:00 | 20                   |
        | 01.06.2024 09:00 | 20                   |
        | 01.06.2024 10:00 | 20                   |
        | 01.06.2024 11:00 | 20                   |
        | 01.06.2024 12:00 | 20                   |
        | 01.06.2024 13:00 | 20                   |
        | 01.06.2024 14:00 | 20                   |
        | 01.06.2024 15:00 | 20                   |
        | 01.06.2024 16:00 | 20                   |
        | 01.06.2024 17:00 | 20                   |
        | 01.06.2024 18:00 | 20                   |
        | 01.06.2024 19:00 | 20                   |
        | 01.06.2024 20:00 | 20                   |
        | 01.06.2024 21:00 | 20                   |
        | 01.06.2024 22:00 | 20                   |
        | 01.06.2024 23:00 | 20                   |
        | 02.06.2024 00:00 | <24>                 |
        | 02.06.2024 01:00 | <25>                 |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 1               |
        | 02.06.2024 01:00 | 0               |
      Wenn die Kosten im Modus 110 berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladen   |
        | 01.06.2024 00:00 | <Netzladen> |
        | 02.06.2024 01:00 | nein        |

      Beispiele:
        | 24 | 25 | Netzladen |
        | 5  | 20 | nein      |
        | 20 | 5  | ja        |

  Regel: Die Vorausschau endet mit den Messwerten, und das letzte Intervall lädt nie aus dem Netz

    Szenariogrundriss: Der Preis nach dem letzten Messwert bleibt unbeachtet
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 10                   |
        | 01.06.2024 02:00 | 1                    |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 1               |
        | 01.06.2024 01:00 | 1               |
      Wenn die Kosten im Modus <Modus> berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladen | Netzbezug (kWh) |
        | 01.06.2024 00:00 | ja        | 5               |
        | 01.06.2024 01:00 | nein      | 0               |
      Und die Restladung beträgt 3 kWh

      Beispiele:
        | Modus |
        | 100   |
        | 110   |

  Regel: Beim Netzladen versorgt das Netz das Haus, und die Batterie füllt sich zuerst aus Überschuss

    Szenario: Die halb volle Batterie gibt nichts ab und nimmt 1 kWh Überschuss und 1 kWh aus dem Netz
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 2               | 1                 |
        | 01.06.2024 01:00 | 1               | 3                 |
      Und der Anfangsladestand beträgt 2 kWh
      Wenn die Kosten im Modus 110 berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Batterieentnahme (kWh) | Netzladung (kWh) | Netzbezug (kWh) | Einspeisung (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | 0                      | 1                | 3               | 0                 | 4               |
        | 01.06.2024 01:00 | 1                      | 0                | 0               | 2                 | 4               |

    Szenariogrundriss: Platz und Leistung begrenzen, und die Verluste kommen aus dem Netz
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 00:15 | 30                   |
      Und eine Dauerlast von 0 kW
      Und <Angabe>
      Wenn die Kosten im Modus 110 berechnet werden
      Dann beträgt die Netzladung <Netzladung>
      Und die Restladung beträgt <Restladung>

      Beispiele:
        | Angabe                             | Netzladung | Restladung |
        | die Ladeleistung beträgt 6 kW      | 1,5 kWh    | 1,5 kWh    |
        | der höchste Ladestand beträgt 75 % | 3 kWh      | 3 kWh      |
        | der Ladewirkungsgrad beträgt 80 %  | 5 kWh      | 4 kWh      |
