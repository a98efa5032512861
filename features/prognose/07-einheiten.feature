# language: de
Funktionalität: Zahlen und Einheiten

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (Wh) | Einspeisung (MWh) |
      | 01.06.2024 12:00 | 0              | 0,009             |
      | 01.06.2024 12:15 | 8.000          | 0                 |
    Und eine Batterie mit 4,5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh

  Regel: Jede Einheit der richtigen Art ergibt dasselbe

    Szenariogrundriss: 4,5 kWh zu 30 ct
      Angenommen eine Batterie mit <Kapazität> Kapazität
      Und der Strompreis beträgt <Preis>
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis <Ersparnis>

      Beispiele:
        | Kapazität  | Preis           | Ersparnis |
        | 4,5 kWh    | 0,30 €/kWh      | 0,99 €    |
        | 4.500 Wh   | 30 Cent pro kWh | 99 Cent   |
        | 4 500 Wh   | 300 EUR/MWh     | 0,99 Euro |
        | 0,0045 MWh | 30ct/kWh        | 99 ct     |

    Szenario: Eine mittlere Leistung gilt für die Dauer ihres Intervalls
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kW) |
        | 01.06.2024 12:00 | 4              |
        | 01.06.2024 12:15 | 8              |
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 3 kWh

  Regel: Ein erwarteter Wert darf ungenau sein, wenn der Satz es sagt

    Szenariogrundriss: Berechnet sind 3,5 kWh
      Wenn die Prognose berechnet wird
      Dann ist der Netzbezug <Erwartung>

      Beispiele:
        | Erwartung                               |
        | etwa 4 kWh                              |
        | mindestens 3,5 kWh                      |
        | höchstens 3.500 Wh                      |
        | zwischen 3 und 4 kWh                    |
        | 3 kWh ± 0,5 kWh                         |
        | 3,48 kWh ± 1 %                          |
        | kleiner als der Netzbezug ohne Batterie |
