# language: de
Funktionalität: Was die Kilowattstunde kostet
  Kosten = Preis × Netzbezug − Einspeiseerlös + Grundgebühr. Eine Batterie braucht es dafür nicht.

  Regel: Der Bruttopreis ist Börsenpreis plus Aufschlag, und auf beides kommt die Mehrwertsteuer

    Szenario: (10 ct + 15 ct) × 1,2 und (−5 ct + 15 ct) × 1,2
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | −5                   |
      Und eine Dauerlast von 2 kW
      Und der Preisaufschlag beträgt 15 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Bruttopreis (ct/kWh) | Kosten (€) |
        | 01.06.2024 00:00 | 30                   | 0,60       |
        | 01.06.2024 01:00 | 12                   | 0,24       |
      Und der Durchschnittspreis beträgt 21 ct/kWh
      Und es gibt keine Warnung

  Regel: Eine eigene Spalte mit Bruttopreisen geht vor

    Szenario: Die Rechnung folgt dem Bruttopreis, die Laderegel dem Börsenpreis
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) | Bruttopreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   | 40                   |
        | 01.06.2024 01:00 | 20                   | 25                   |
      Und eine Dauerlast von 1 kW
      Und eine Batterie mit 1 kWh Kapazität
      Wenn die Kosten im Modus 110 berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Bruttopreis (ct/kWh) | Kosten (€) |
        | 01.06.2024 00:00 | 40                   | 0,80       |
        | 01.06.2024 01:00 | 25                   | 0          |
      Und es gibt keine Warnung

    Szenariogrundriss: Eine Warnung nennt, was deshalb ungenutzt bleibt
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) | Bruttopreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   | 40                   |
      Und eine Dauerlast von 1 kW
      Und <Angabe>
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann betragen die Kosten 0,40 €
      Und es erscheint die Warnung "Preisaufschlag und Mehrwertsteuer bleiben ungenutzt"

      Beispiele:
        | Angabe                              |
        | der Preisaufschlag beträgt 5 ct/kWh |
        | die Mehrwertsteuer beträgt 19 %     |

  Regel: Preise und Messwerte treffen sich im feineren Raster

    Szenario: Ein Stundenpreis gilt für jede seiner Viertelstunden
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 30                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:30 | 1               |
        | 01.06.2024 00:45 | 1               |
        | 01.06.2024 01:00 | 2               |
      Und der Preisaufschlag beträgt 0 ct/kWh
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Kosten (€) |
        | 01.06.2024 00:30 | 0,10       |
        | 01.06.2024 00:45 | 0,10       |
        | 01.06.2024 01:00 | 0,60       |

    Szenario: Der Verbrauch einer Stunde verteilt sich gleichmäßig
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 00:15 | 10                   |
        | 01.06.2024 00:30 | 10                   |
        | 01.06.2024 00:45 | 50                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 4               |
      Und der Preisaufschlag beträgt 0 ct/kWh
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann betragen die Kosten 0,80 €

  Regel: Der Tag-Nacht-Tarif richtet sich nach der Uhrzeit, zu der ein Intervall beginnt

    Szenariogrundriss: Ein Tag mit 1 kW, tags 30 ct und nachts 20 ct
      Angenommen eine Dauerlast von 1 kW vom <Tag> bis <Tag>
      Und der Tagpreis beträgt 30 ct/kWh
      Und der Nachtpreis beträgt 20 ct/kWh
      Und die Nacht dauert von <von> bis <bis> Uhr
      Wenn die Kosten im Modus "Tag-Nacht ohne Batterie" berechnet werden
      Dann betragen die Kosten <Kosten>

      Beispiele: Über Mitternacht, davor, danach, und mit der doppelten Stunde im Herbst
        | Tag        | von | bis | Kosten |
        | 01.06.2024 | 21  | 7   | 6,20 € |
        | 01.06.2024 | 20  | 24  | 6,80 € |
        | 01.06.2024 | 0   | 5   | 6,70 € |
        | 27.10.2024 | 21  | 7   | 6,40 € |

    Szenario: Ohne Angabe dauert die Nacht von 22 bis 6 Uhr
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 21:45 | 1               |
        | 01.06.2024 22:00 | 1               |
        | 02.06.2024 05:45 | 1               |
        | 02.06.2024 06:00 | 1               |
      Und der Tagpreis beträgt 30 ct/kWh
      Und der Nachtpreis beträgt 20 ct/kWh
      Wenn die Kosten im Modus "Tag-Nacht ohne Batterie" berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Gezahlter Preis (ct/kWh) |
        | 01.06.2024 21:45 | 30                       |
        | 01.06.2024 22:00 | 20                       |
        | 02.06.2024 05:45 | 20                       |
        | 02.06.2024 06:00 | 30                       |

    Szenario: Die Nacht kann mitten in der Stunde beginnen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 22:15 | 1               |
        | 01.06.2024 22:30 | 1               |
        | 01.06.2024 22:45 | 1               |
        | 01.06.2024 23:00 | 1               |
      Und der Tagpreis beträgt 30 ct/kWh
      Und der Nachtpreis beträgt 20 ct/kWh
      Und die Nacht dauert von 22:30 bis 23 Uhr
      Wenn die Kosten im Modus "Tag-Nacht ohne Batterie" berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Gezahlter Preis (ct/kWh) |
        | 01.06.2024 22:15 | 30                       |
        | 01.06.2024 22:30 | 20                       |
        | 01.06.2024 22:45 | 20                       |
        | 01.06.2024 23:00 | 30                       |

  Regel: Im Nettotarif zahlt der Kunde den Börsenpreis, und die Abgaben sind der Verlust des Staates

    Szenario: Auch für die Netzladung entgehen dem Staat 20 ct je Kilowattstunde
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 35                   |
      Und eine Dauerlast von 1 kW
      Und eine Batterie mit 2 kWh Kapazität
      Und der Preisaufschlag beträgt 15 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      Und die Preisregel "netto" und die Laderegel "Tiefstpreis"
      Wenn die Kosten berechnet werden
      Dann beträgt der Netzbezug 3 kWh
      Und die Kosten betragen 0,30 €
      Und der Verlust des Staates beträgt 0,60 €

  Regel: Einspeisung bringt den festen Tarif, oder den Börsenpreis abzüglich einer Gebühr

    Szenariogrundriss: 2 kWh bei 10 ct und 1 kWh bei −5 ct
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | −5                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 2                 |
        | 01.06.2024 01:00 | 1               | 1                 |
      Und der Strompreis beträgt 30 ct/kWh
      Und <Vergütung>
      Wenn die Kosten im Modus "fest ohne Batterie" berechnet werden
      Dann betragen die Bezugskosten 0,30 €
      Und der Durchschnittspreis beträgt 30 ct/kWh
      Und der Einspeiseerlös beträgt <Erlös>
      Und die Kosten betragen <Kosten>
      Und der Kostenvorteil beträgt 0 €

      Beispiele:
        | Vergütung                               | Erlös  | Kosten |
        | der Einspeisetarif beträgt 8 ct/kWh     | 0,24 € | 0,06 € |
        | die Vermarktungsgebühr beträgt 1 ct/kWh | 0,12 € | 0,18 € |

  Regel: Die Grundgebühr gilt je Kalendermonat, für einen Teil des Monats anteilig

    Szenario: Der ganze Februar und zehn Tage im März
      Angenommen eine Dauerlast von 1 kW vom 01.02.2023 bis 10.03.2023
      Und der Strompreis beträgt 25 ct/kWh
      Und die Grundgebühr beträgt 74,30 €/Monat
      Wenn die Kosten im Modus "fest ohne Batterie" berechnet werden
      # Der März hat wegen der Zeitumstellung 743 Stunden; 240 davon zählen.
      Dann ergeben sich folgende Monatswerte:
        | Monat        | Netzbezug (kWh) | Bezugskosten (€) | Grundgebühr (€) | Kosten (€) | Kostenvorteil (€) |
        | Februar 2023 | 672             | 168              | 74,30           | 242,30     | 0                 |
        | März 2023    | 240             | 60               | 24,00           | 84,00      | 0                 |

    Szenariogrundriss: Wo der Preis der Börse folgt, kann eine eigene Grundgebühr gelten
      Der Juni hat 720 Stunden.

      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 30                   |
      Und eine Dauerlast von 1 kW
      Und es gelten folgende Angaben:
        | Angabe                           | Wert          |
        | Strompreis                       | 30 ct/kWh     |
        | Tagpreis                         | 30 ct/kWh     |
        | Nachtpreis                       | 30 ct/kWh     |
        | Preisaufschlag                   | 0 ct/kWh      |
        | Grundgebühr                      | 7,20 €/Monat  |
        | Grundgebühr im dynamischen Tarif | 21,60 €/Monat |
      Wenn die Kosten im Modus "<Preisregel> ohne Batterie" berechnet werden
      Dann beträgt die Grundgebühr <Grundgebühr>
      Und der Kostenvorteil beträgt <Kostenvorteil>

      Beispiele:
        | Preisregel | Grundgebühr | Kostenvorteil |
        | fest       | 0,01 €      | 0 €           |
        | Tag-Nacht  | 0,01 €      | 0 €           |
        | dynamisch  | 0,03 €      | −0,02 €       |
        | DynPlus    | 0,03 €      | −0,02 €       |
