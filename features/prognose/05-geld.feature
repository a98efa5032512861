# language: de
Funktionalität: Ersparnis und Energiegemeinschaft

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 0               | 15                |
      | 01.06.2024 13:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh

  Regel: Jede gelieferte Kilowattstunde spart den Strompreis und kostet die Einspeisevergütung

    Szenariogrundriss: Vier Kilowattstunden aus der Batterie
      Angenommen der Strompreis beträgt <Strompreis>
      Und der Einspeisetarif beträgt <Einspeisetarif>
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis <Ersparnis>

      Beispiele:
        | Strompreis | Einspeisetarif | Ersparnis |
        | 30 ct/kWh  | 8 ct/kWh       | 0,88 €    |
        | 30 ct/kWh  | 0 ct/kWh       | 1,20 €    |
        | 20 ct/kWh  | 45 ct/kWh      | −1,00 €   |

  Regel: Was am Ende in der Batterie bleibt, ist weder Gewinn noch Verlust

    Szenario: Eine größere Batterie behält mehr und spart dasselbe
      Wenn die Prognose berechnet wird
      Dann beträgt die Restladung 1 kWh
      Angenommen eine Batterie mit 15 kWh Kapazität
      Wenn die Prognose erneut berechnet wird
      Dann beträgt die Restladung 11 kWh
      Und die Ersparnis ist so hoch wie zuvor

  Regel: Der Gemeinschaftsanteil mischt die Tarife und teilt die Einspeisung auf

    Szenariogrundriss: Die Gemeinschaft zahlt 15 ct
      Angenommen der Gemeinschaftstarif beträgt 15 ct/kWh
      Und der Gemeinschaftsanteil beträgt <Anteil>
      Wenn die Prognose berechnet wird
      Dann beträgt die entgangene Einspeisevergütung <entgangen>
      Und die Ersparnis beträgt <Ersparnis>
      Und die Einspeisung ins Netz beträgt <Netz>
      Und die Einspeisung in die Gemeinschaft beträgt <Gemeinschaft>

      Beispiele:
        | Anteil | entgangen | Ersparnis | Netz   | Gemeinschaft |
        | 0 %    | 0,320 €   | 0,880 €   | 10 kWh | 0 kWh        |
        | 10 %   | 0,348 €   | 0,852 €   | 9 kWh  | 1 kWh        |
        | 100 %  | 0,600 €   | 0,600 €   | 0 kWh  | 10 kWh       |
