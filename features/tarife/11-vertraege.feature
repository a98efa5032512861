# language: de
Funktionalität: Was heutige Verträge festlegen
  Drei Stunden mit Börsenpreisen von −10, 0 und 20 ct/kWh.

  Grundlage:
    Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise −10, 0 und 20 ct/kWh

  Regel: Ein prozentualer Aufschlag gilt für den Betrag des Börsenpreises, vor der Mehrwertsteuer

    Szenario: 10 % verteuern auch den negativen Preis
      Angenommen eine Dauerlast von 1 kW
      Und der Preisaufschlag beträgt 14 ct/kWh
      Und der prozentuale Aufschlag beträgt 10 %
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Gezahlter Preis (ct/kWh) |
        | 01.06.2024 12:00 | 6,0                      |
        | 01.06.2024 13:00 | 16,8                     |
        | 01.06.2024 14:00 | 43,2                     |

  Regel: Ein Zeitfenster ändert jede Preisregel um denselben Betrag

    Grundlage:
      Angenommen eine Dauerlast von 1 kW
      Und es gelten folgende Angaben:
        | Angabe         | Wert      |
        | Strompreis     | 30 ct/kWh |
        | Tagpreis       | 35 ct/kWh |
        | Nachtpreis     | 25 ct/kWh |
        | Preisaufschlag | 15 ct/kWh |
        | Mehrwertsteuer | 20 %      |
        | Netzentgelt    | 8 ct/kWh  |
      Und es gelten folgende Netzentgelte:
        | Uhrzeit     | Netzentgelt |
        | 14:00-15:00 | 3 ct/kWh    |

    Szenariogrundriss: Um 14 Uhr sind es 6 ct weniger
      Wenn die Kosten im Modus "<Preisregel> ohne Batterie" berechnet werden
      Dann beträgt der gezahlte Preis am 01.06.2024 um 13:00 Uhr <davor> ct/kWh
      Und der gezahlte Preis am 01.06.2024 um 14:00 Uhr beträgt <im Fenster> ct/kWh

      Beispiele:
        | Preisregel | davor | im Fenster |
        | fest       | 30    | 24         |
        | Tag-Nacht  | 35    | 29         |
        | dynamisch  | 18    | 36         |
        | netto      | 0     | 14         |
        | DynPlus    | 18    | 36         |

    Szenario: Auch eine eigene Spalte mit Bruttopreisen
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) | Bruttopreis (ct/kWh) |
        | 01.06.2024 14:00 | 20                   | 50                   |
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann betragen die Kosten 0,44 €

    Szenario: Auch die Rechnung, an der sich der Kostenvorteil misst
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann betragen die Kosten 0,60 €
      Und der Kostenvorteil beträgt 0,24 €

  Regel: Bei negativen Börsenpreisen kann die Vergütung entfallen; bei null wird sie gezahlt

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 1                 |
        | 01.06.2024 13:00 | 2                 |
        | 01.06.2024 14:00 | 4                 |
      Und der Strompreis beträgt 30 ct/kWh

    Szenariogrundriss: Nur die erste Kilowattstunde ist betroffen
      Angenommen <Vergütung>
      Wenn die Kosten im Modus "fest ohne Batterie" berechnet werden
      Dann beträgt der Einspeiseerlös <sonst>
      Angenommen die Einspeisung wird bei negativen Preisen nicht vergütet
      Wenn die Kosten im Modus "fest ohne Batterie" erneut berechnet werden
      Dann beträgt der Einspeiseerlös <mit der Regel>

      Beispiele:
        | Vergütung                               | sonst  | mit der Regel |
        | der Einspeisetarif beträgt 8 ct/kWh     | 0,56 € | 0,48 €        |
        | die Vermarktungsgebühr beträgt 1 ct/kWh | 0,63 € | 0,74 €        |

  Regel: Die Einspeisegrenze gilt in jedem Modus, und das Optimum rechnet mit ihr

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 2                 |
        | 01.06.2024 13:00 | 0               | 4                 |
        | 01.06.2024 14:00 | 2               | 0                 |
      Und eine Batterie mit 2 kWh Kapazität
      Und die Einspeisung ist auf 2 kW begrenzt
      Und der Strompreis beträgt 30 ct/kWh
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh

    Szenario: Nur das Optimum wartet mit dem Laden bis 13 Uhr
      Wenn die Tarife verglichen werden
      Dann ergibt sich folgender Tarifvergleich:
        | Modus                        | Abregelung (kWh) | Kosten (€) | Kostenvorteil (€) |
        | fest ohne Batterie           | 2                | 0,28       | 0,00              |
        | dynamisch ohne Batterie      | 2                | 0,48       | −0,20             |
        | 10                           | 2                | −0,16      | 0,44              |
        | dynamisch mit Eigenverbrauch | 2                | −0,16      | 0,44              |
        | 100                          | 2                | −0,16      | 0,44              |
        | 110                          | 2                | −0,16      | 0,44              |
        | 200                          | 2                | −0,16      | 0,44              |
        | 210                          | 2                | −0,16      | 0,44              |
        | optimal                      | 0                | −0,32      | 0,60              |
      Und die Kostenschranke im Modus optimal beträgt −0,32 €
      Und die Abregelung ohne Batterie im Modus optimal beträgt 2 kWh

    Szenario: Beliebige Preise
      Angenommen die Einspeisung wird bei negativen Preisen nicht vergütet
      Wenn die Kosten im Modus 110 berechnet werden
      Dann erhält jeder Tarifmodus für beliebige Preise die Energie
      Und keine Laderegel unterbietet für beliebige Preise die Kostenschranke

  Regel: Reichen die Messwerte weiter als die Preise, gilt der gemeinsame Zeitraum ab einem Tag

    Szenario: Preise gibt es nur für den zweiten von drei Tagen
      Angenommen ab 02.06.2024 00:00 gelten stündlich die Preise 24 × 10 ct/kWh
      Und eine Dauerlast von 1 kW vom 01.06.2024 bis 03.06.2024
      Und der Preisaufschlag beträgt 20 ct/kWh
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann betragen die Kosten 7,20 €
      Und es erscheint die Warnung "nur der gemeinsame Zeitraum von 02.06.2024 00:00 bis 03.06.2024 00:00"

  Regel: Ein Zeitfenster braucht die Mehrwertsteuer, auch wo sonst nichts besteuert wird

    Grundlage:
      Angenommen eine Dauerlast von 1 kW
      Und es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) | Bruttopreis (ct/kWh) |
        | 01.06.2024 14:00 | 20                   | 50                   |
      Und das Netzentgelt beträgt 8 ct/kWh
      Und das Zeitfenster ist "14:00-15:00=3ct/kWh"

    Szenario: Neben Bruttopreisen gilt sie nur für das Fenster, und nichts bleibt ungenutzt
      Angenommen die Mehrwertsteuer beträgt 20 %
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann betragen die Kosten 0,44 €
      Und es gibt keine Warnung

    Szenario: Ein Preisaufschlag bliebe dagegen ungenutzt
      Angenommen der Preisaufschlag beträgt 15 ct/kWh
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann erscheint die Warnung "bleiben ungenutzt"
      Und es erscheint die Warnung "keine Mehrwertsteuer"
