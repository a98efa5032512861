# language: de
Funktionalität: DynPlus
  DynPlus ist ein Vorschlag, kein Tarif, den es zu kaufen gibt. Der Kunde zahlt höchstens, was
  seine Netzladung im Mittel gekostet hat; den Rest tragen Anbieter und Standardkunden.

  Grundlage:
    Angenommen der Tarifmodus 210
    Und eine Batterie mit 2 kWh Kapazität
    Und der Preisaufschlag beträgt 20 ct/kWh

  Regel: Der Preis ist höchstens der mittlere Bruttopreis aller bisherigen Netzladungen

    Szenario: Vor dem ersten Kauf gilt der Bruttopreis, danach zählt jeder Kauf sofort mit
      2 kWh zu 20 ct und 0,5 kWh zu 30 ct kosten im Mittel 22 ct.

      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 30                   |
        | 01.06.2024 01:00 | 0                    |
        | 01.06.2024 02:00 | 40                   |
        | 01.06.2024 03:00 | 10                   |
        | 01.06.2024 04:00 | 50                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 1               |
        | 01.06.2024 01:00 | 1               |
        | 01.06.2024 02:00 | 0,5             |
        | 01.06.2024 03:00 | 1               |
        | 01.06.2024 04:00 | 4               |
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Bruttopreis (ct/kWh) | Netzladung (kWh) | Gezahlter Preis (ct/kWh) |
        | 01.06.2024 00:00 | 50                   | 0                | 50                       |
        | 01.06.2024 01:00 | 20                   | 2                | 20                       |
        | 01.06.2024 02:00 | 60                   | 0                | 20                       |
        | 01.06.2024 03:00 | 30                   | 0,5              | 22                       |
        | 01.06.2024 04:00 | 70                   | 0                | 22                       |

    Szenario: Gespeicherter Überschuss ist kein Kauf
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 40                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 2                 |
        | 01.06.2024 01:00 | 3               | 0                 |
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten berechnet werden
      Dann betragen die Kosten 0,60 €

  Regel: Der Kundenvorteil zählt den Netzbezug, der laufende Verlust den ganzen Verbrauch

    Szenario: 40 ct Nachlass auf 3 kWh aus dem Netz und auf 3,5 kWh Verbrauch
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 40                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 01:00 | 3,5             |
      Und die Kapazität beträgt 0,5 kWh
      Wenn die Kosten berechnet werden
      Dann beträgt der Kundenvorteil 1,20 €
      Und der laufende Verlust beträgt 1,40 €

  Regel: Unter −3,5 ct ist die Ladesperre (der „Aufschlag“) aktiv

    Szenariogrundriss: Genau −3,5 ct sperren noch nicht
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis |
        | 01.06.2024 00:00 | <Preis>     |
        | 01.06.2024 01:00 | 100 €/MWh   |
      Und eine Dauerlast von 3 kW
      Und <Modus>
      Wenn die Kosten berechnet werden
      Dann beträgt die Netzladung <Netzladung>
      Und der Netzbezug mit Ladesperre beträgt <gesperrt>
      Und der Netzbezug ohne Ladesperre beträgt <frei>

      Beispiele:
        | Modus                               | Preis        | Netzladung | gesperrt | frei  |
        | die Laderegel "Tiefstpreis"         | −35 €/MWh    | 2 kWh      | 0 kWh    | 6 kWh |
        | die Laderegel "Tiefstpreis"         | −35,01 €/MWh | 0 kWh      | 3 kWh    | 3 kWh |
        | die Laderegel "Eigenverbrauch"      | −35,01 €/MWh | 0 kWh      | 3 kWh    | 3 kWh |
        | die Laderegel "ohne Batterie"       | −35,01 €/MWh | 0 kWh      | 3 kWh    | 3 kWh |
        | die Laderegel "Optimum"             | −35,01 €/MWh | 0 kWh      | 3 kWh    | 3 kWh |
        | die Sperrschwelle beträgt −4 ct/kWh | −35,01 €/MWh | 2 kWh      | 0 kWh    | 6 kWh |
        | die Preisregel "dynamisch"          | −35,01 €/MWh | 2 kWh      | 0 kWh    | 6 kWh |

    Szenario: Überschuss lädt auch während der Sperre
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | −10                  |
        | 01.06.2024 01:00 | 10                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 1                 |
        | 01.06.2024 01:00 | 1               | 0                 |
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladesperre | Ladestand (kWh) |
        | 01.06.2024 00:00 | ja         | 1               |
        | 01.06.2024 01:00 | nein       | 0               |

  Regel: Standardkunden zahlen ihren Zuschlag bis zur Zuschlagsschwelle

    Szenario: Ohne Angabe liegt sie bei null, und genau null zählt mit
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0,1                  |
        | 01.06.2024 01:00 | 0                    |
        | 01.06.2024 02:00 | −1                   |
      Und eine Dauerlast von 2 kW
      Und der Standardzuschlag beträgt 5 ct/kWh
      Und die Zahl der Standardkunden beträgt 3
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Laufender Verlust (€) |
        | 01.06.2024 00:00 | 0                     |
        | 01.06.2024 01:00 | −0,30                 |
        | 01.06.2024 02:00 | −0,60                 |
      Und die Zahl der Zuschläge beträgt 2
      Und die Zahl der ausgesetzten Zuschläge beträgt 0

    Szenariogrundriss: Ohne Zuschlag oder ohne Standardkunden fließt kein Geld
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | −1                   |
      Und eine Dauerlast von 2 kW
      Und <Angabe>
      Wenn die Kosten berechnet werden
      Dann beträgt der laufende Verlust 0 €

      Beispiele:
        | Angabe                                |
        | der Standardzuschlag beträgt 5 ct/kWh |
        | die Zahl der Standardkunden beträgt 3 |

  Regel: Liegt der laufende Verlust unter −10 €, entfällt der Zuschlag

    Szenario: Genau −10 € lassen ihn noch zu, und nach einem Nachlass gilt er wieder
      Jeder Zuschlag bringt 5 €. In der fünften Stunde erlässt der Anbieter 6 € auf 10 kWh.

      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 0                    |
        | 01.06.2024 02:00 | 0                    |
        | 01.06.2024 03:00 | 0                    |
        | 01.06.2024 04:00 | 60                   |
        | 01.06.2024 05:00 | 0                    |
      Und eine Dauerlast von 10 kW
      Und der Standardzuschlag beträgt 5 ct/kWh
      Und die Zahl der Standardkunden beträgt 10
      Wenn die Kosten berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Laufender Verlust (€) |
        | 01.06.2024 00:00 | −5                    |
        | 01.06.2024 01:00 | −10                   |
        | 01.06.2024 02:00 | −15                   |
        | 01.06.2024 03:00 | −15                   |
        | 01.06.2024 04:00 | −9                    |
        | 01.06.2024 05:00 | −14                   |
      Und die Zahl der Zuschläge beträgt 4
      Und die Zahl der ausgesetzten Zuschläge beträgt 1

    Szenario: Die Grenze lässt sich verschieben
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 0                    |
        | 01.06.2024 02:00 | 0                    |
      Und eine Dauerlast von 10 kW
      Und der Standardzuschlag beträgt 5 ct/kWh
      Und die Zahl der Standardkunden beträgt 10
      Und die Verlustgrenze beträgt −4 €
      Wenn die Kosten berechnet werden
      Dann beträgt der laufende Verlust −5 €
      Und die Zahl der ausgesetzten Zuschläge beträgt 2

  Regel: Mit DynPlus plant das Optimum zum Bruttopreis und kennt keine Schranke

    Szenario: Der Nachlass kommt zum Fahrplan hinzu
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 40                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 01:00 | 5               |
      Und die Laderegel "Optimum"
      Wenn die Kosten berechnet werden
      Dann ergeben sich folgende Werte:
        | Kennzahl       | Wert     |
        | Netzladung     | 2 kWh    |
        | Kosten         | 1,00 €   |
        | Kostenschranke | entfällt |

  Regel: DynPlus kann das Optimum unterbieten, wird aber nie empfohlen

    Szenario: Den Unterschied zahlt jemand anderes
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 40                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 01:00 | 5               |
      Und der Strompreis beträgt 50 ct/kWh
      Wenn die Tarife verglichen werden
      Dann betragen die Kosten 1,00 €
      Und die Kosten im Modus optimal betragen 2,20 €
      Und der Kundenvorteil beträgt 1,20 €
      Und der Modus 100 ist am günstigsten
