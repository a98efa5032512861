# language: de
Funktionalität: Die Tarifmodi an acht Stunden
  Ein Modus ist eine Preisregel mit einer Laderegel. Alle rechnen hier mit demselben Haus.
  Mit dem Aufschlag kostet die Kilowattstunde 30, 22, 15, 40, 50, 28, 60 und 55 ct.

  Grundlage:
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2024 00:00 | 10                   |
      | 01.06.2024 01:00 | 2                    |
      | 01.06.2024 02:00 | −5                   |
      | 01.06.2024 03:00 | 20                   |
      | 01.06.2024 04:00 | 30                   |
      | 01.06.2024 05:00 | 8                    |
      | 01.06.2024 06:00 | 40                   |
      | 01.06.2024 07:00 | 35                   |
    Und eine Dauerlast von 1 kW
    Und eine Batterie mit 2 kWh Kapazität
    Und der Preisaufschlag beträgt 20 ct/kWh
    Und der Strompreis beträgt 30 ct/kWh

  Regel: Modus 10 zahlt den festen Preis und lädt nie aus dem Netz

    Szenario: Ohne Überschuss bleibt die Batterie leer
      Angenommen der Tarifmodus 10
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 2,40 €
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Gezahlter Preis (ct/kWh) | Netzladen |
        | 01.06.2024 00:00 | 1               | 30                       | nein      |
        | 01.06.2024 01:00 | 1               | 30                       | nein      |
        | 01.06.2024 02:00 | 1               | 30                       | nein      |
        | 01.06.2024 03:00 | 1               | 30                       | nein      |
        | 01.06.2024 04:00 | 1               | 30                       | nein      |
        | 01.06.2024 05:00 | 1               | 30                       | nein      |
        | 01.06.2024 06:00 | 1               | 30                       | nein      |
        | 01.06.2024 07:00 | 1               | 30                       | nein      |

  Regel: Modus 100 zahlt den dynamischen Preis und lädt, wenn es am Ende der Vorausschau nicht billiger ist

    Szenario: Nur die 40 ct liegen über den 35 ct der letzten Stunde
      Angenommen der Tarifmodus 100
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 2,45 €
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladen | Netzbezug (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | ja        | 3               | 2               |
        | 01.06.2024 01:00 | ja        | 1               | 2               |
        | 01.06.2024 02:00 | ja        | 1               | 2               |
        | 01.06.2024 03:00 | ja        | 1               | 2               |
        | 01.06.2024 04:00 | ja        | 1               | 2               |
        | 01.06.2024 05:00 | ja        | 1               | 2               |
        | 01.06.2024 06:00 | nein      | 0               | 1               |
        | 01.06.2024 07:00 | nein      | 0               | 0               |

  Regel: Modus 110 zahlt den dynamischen Preis und lädt, wenn keine billigere Stunde in Sicht ist

    Szenario: Geladen wird bei −5 ct und bei 8 ct
      Angenommen der Tarifmodus 110
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 1,81 €
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Börsenpreis (ct/kWh) | Bruttopreis (ct/kWh) | Netzbezug (kWh) | Kosten (€) |
        | 01.06.2024 00:00 | 10                   | 30                   | 1               | 0,30       |
        | 01.06.2024 01:00 | 2                    | 22                   | 1               | 0,22       |
        | 01.06.2024 02:00 | −5                   | 15                   | 3               | 0,45       |
        | 01.06.2024 03:00 | 20                   | 40                   | 0               | 0          |
        | 01.06.2024 04:00 | 30                   | 50                   | 0               | 0          |
        | 01.06.2024 05:00 | 8                    | 28                   | 3               | 0,84       |
        | 01.06.2024 06:00 | 40                   | 60                   | 0               | 0          |
        | 01.06.2024 07:00 | 35                   | 55                   | 0               | 0          |

  Regel: Modus 200 lädt wie Modus 100, aber mit Preis und Ladesperre von DynPlus

    Szenario: Die gesperrte Stunde entlädt, die nächste füllt wieder auf
      Angenommen der Tarifmodus 200
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 2,40 €
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladesperre | Netzbezug (kWh) | Gezahlter Preis (ct/kWh) |
        | 01.06.2024 00:00 | nein       | 3               | 30                       |
        | 01.06.2024 01:00 | nein       | 1               | 22                       |
        | 01.06.2024 02:00 | ja         | 0               | 15                       |
        | 01.06.2024 03:00 | nein       | 2               | 33,33                    |
        | 01.06.2024 04:00 | nein       | 1               | 33,33                    |
        | 01.06.2024 05:00 | nein       | 1               | 28                       |
        | 01.06.2024 06:00 | nein       | 0               | 33,33                    |
        | 01.06.2024 07:00 | nein       | 0               | 33,33                    |

  Regel: Modus 210 lädt wie Modus 110, aber mit Preis und Ladesperre von DynPlus

    Szenario: Die billigste Stunde ist gesperrt
      Angenommen der Tarifmodus 210
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 2,41 €
      Und der laufende Verlust beträgt 0,59 €
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Gezahlter Preis (ct/kWh) | Laufender Verlust (€) |
        | 01.06.2024 00:00 | 1               | 30                       | 0                     |
        | 01.06.2024 01:00 | 1               | 22                       | 0                     |
        | 01.06.2024 02:00 | 1               | 15                       | 0                     |
        | 01.06.2024 03:00 | 1               | 40                       | 0                     |
        | 01.06.2024 04:00 | 1               | 50                       | 0                     |
        | 01.06.2024 05:00 | 3               | 28                       | 0                     |
        | 01.06.2024 06:00 | 0               | 28                       | 0,32                  |
        | 01.06.2024 07:00 | 0               | 28                       | 0,59                  |

    Szenario: Zehn Standardkunden zahlen zweimal je 5 ct mehr
      Angenommen der Tarifmodus 210
      Und der Standardzuschlag beträgt 5 ct/kWh
      Und die Zuschlagsschwelle beträgt 3 ct/kWh
      Und die Zahl der Standardkunden beträgt 10
      Wenn die Kosten berechnet werden
      Dann beträgt der laufende Verlust −0,41 €
      Und die Zahl der Zuschläge beträgt 2

  Regel: Das Optimum kennt alle Preise im Voraus

    Szenario: Besser als Modus 110 geht es hier nicht
      Angenommen der Tarifmodus optimal
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 1,81 €
      Und die Kostenschranke beträgt 1,81 €
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Netzladen |
        | 01.06.2024 00:00 | 1               | nein      |
        | 01.06.2024 01:00 | 1               | nein      |
        | 01.06.2024 02:00 | 3               | ja        |
        | 01.06.2024 03:00 | 0               | nein      |
        | 01.06.2024 04:00 | 0               | nein      |
        | 01.06.2024 05:00 | 3               | ja        |
        | 01.06.2024 06:00 | 0               | nein      |
        | 01.06.2024 07:00 | 0               | nein      |

  Regel: Der Kostenvorteil misst jede Rechnung an der des festen Tarifs ohne Batterie

    Szenario: Alle neun Modi
      Wenn die Tarife verglichen werden
      Dann ergibt sich folgender Tarifvergleich:
        | Modus                        | Kosten (€) | Kostenvorteil (€) | Netzladung (kWh) | Vollzyklen |
        | fest ohne Batterie           | 2,40       | 0                 | 0                | 0          |
        | dynamisch ohne Batterie      | 3,00       | −0,60             | 0                | 0          |
        | 10                           | 2,40       | 0                 | 0                | 0          |
        | dynamisch mit Eigenverbrauch | 3,00       | −0,60             | 0                | 0          |
        | 100                          | 2,45       | −0,05             | 2                | 1          |
        | 110                          | 1,81       | 0,59              | 4                | 2          |
        | 200                          | 2,40       | 0                 | 3                | 1,5        |
        | 210                          | 2,41       | −0,01             | 2                | 1          |
        | optimal                      | 1,81       | 0,59              | 4                | 2          |
      Und der Modus 110 ist am günstigsten
      Und der günstigste Tarif ohne Batterie ist "fest ohne Batterie"
      Und das Netzladen lohnt sich
      Und der Vorteil des Netzladens beträgt 1,19 €
      Und der größtmögliche Vorteil beträgt 1,19 €

    Szenario: Ein Modus gegen einen anderen
      Wenn der Modus 110 mit dem Modus 100 verglichen wird
      Dann ist der Modus 110 günstiger als der Modus 100
      Und der Modus 100 ist teurer als der Modus 110
      Und die Vollzyklen im Modus 110 sind höher als im Modus 100
      Und der Durchschnittspreis im Modus 110 beträgt 22,625 ct/kWh

  Regel: Jede Preisregel lässt sich mit jeder Laderegel verbinden

    Szenariogrundriss: Freie Kombinationen
      Angenommen die Preisregel "<Preisregel>" und die Laderegel "<Laderegel>"
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten <Kosten>
      Und die Netzladung beträgt <Netzladung>

      Beispiele:
        | Preisregel | Laderegel      | Kosten | Netzladung |
        | fest       | Tiefstpreis    | 2,40 € | 4 kWh      |
        | fest       | Optimum        | 2,40 € | 0 kWh      |
        | netto      | ohne Batterie  | 1,40 € | 0 kWh      |
        | netto      | Preisvergleich | 0,85 € | 2 kWh      |
        | DynPlus    | Eigenverbrauch | 3,00 € | 0 kWh      |

    Szenariogrundriss: Eine Regel ersetzt die des Modus
      Angenommen der Tarifmodus 110
      Und <Regel>
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten <Kosten>

      Beispiele:
        | Regel                          | Kosten |
        | die Preisregel "netto"         | 0,21 € |
        | die Laderegel "Preisvergleich" | 2,45 € |
