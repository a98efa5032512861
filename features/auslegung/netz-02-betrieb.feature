# language: de
Funktionalität: Ladestand, Zyklen, erneuerbarer Anteil und Reserveleistung
  Das erste Jahr beginnt mit leerem Speicher, das zweite mit dem, was das erste übrig lässt.
  Kennzahlen ohne Jahresangabe gelten für das zweite Jahr.

  Regel: Vollzyklen sind alle Änderungen des Ladestands, geteilt durch die doppelte Größe

    Szenario: 50 MWh Bewegung im ersten Jahr und 58 MWh im zweiten, bei 20 MWh Größe
      Angenommen die Restlast beträgt nacheinander 8; −14; −7; 1; 3; −6; 5; −20; −2; 12 MWh
      Wenn der Speicher ausgelegt wird
      Dann beträgt der Ladestand im ersten Jahr nacheinander 0; 14; 20; 19; 16; 20; 15; 20; 20; 8 MWh
      Und die gelieferte Energie beträgt nacheinander 8; 0; 0; 1; 3; 0; 5; 0; 0; 12 MWh
      Und die Vollzyklen im ersten Jahr betragen 1,25
      Und die Vollzyklen im zweiten Jahr betragen 1,45

    Szenario: Der Rest des ersten Jahres hebt den Ladestand im zweiten
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Restlast (MWh) |
        | 01.06.2024 12:00 | −3             |
        | 01.06.2024 13:00 | 9              |
        | 01.06.2024 14:00 | −2             |
      Wenn der Speicher ausgelegt wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladestand im ersten Jahr (MWh) | Ladestand im zweiten Jahr (MWh) | Aufgenommene Energie (MWh) | Ungedeckte Energie (MWh) |
        | 01.06.2024 12:00 | 3                              | 5                               | 3                          | 0                        |
        | 01.06.2024 13:00 | 0                              | 0                               | 0                          | 4                        |
        | 01.06.2024 14:00 | 2                              | 2                               | 2                          | 0                        |
      Und die Vollzyklen im ersten Jahr betragen 0,8
      Und die Vollzyklen im zweiten Jahr betragen 1
      Und die eingespeicherte Energie beträgt 5 MWh

  Regel: Zum erneuerbaren Anteil zählt nur, was der Speicher nach den Verlusten liefert

    Szenario: Von 10 MWh Überschuss kommen 4 MWh an; 14 von 40 MWh bleiben ungedeckt
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Erzeugung (MWh) |
        | 10         | 20              |
        | 10         | 2               |
        | 10         | 0               |
        | 10         | 10              |
      Und der Ladewirkungsgrad beträgt 80 %
      Und der Entladewirkungsgrad beträgt 50 %
      Wenn der Speicher ausgelegt wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                          | Wert     |
        | Eingespeicherte Energie           | 8 MWh    |
        | Gelieferte Energie                | 4 MWh    |
        | Ungedeckte Energie                | 14 MWh   |
        | Erneuerbarer Anteil ohne Speicher | 55 %     |
        | Erneuerbarer Anteil               | 65 %     |
        | Reserveleistung                   | 10,00 MW |
      Und die aufgenommene Energie beträgt nacheinander 10; 0; 0; 0 MWh
      Und die gelieferte Energie beträgt nacheinander 0; 4; 0; 0 MWh
      Und die ungedeckte Energie beträgt nacheinander 0; 4; 10; 0 MWh

    Szenario: Im ersten Jahr ist der Speicher noch leer, im zweiten deckt er alles
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Erzeugung (MWh) |
        | 10         | 6               |
        | 10         | 30              |
      Wenn der Speicher ausgelegt wird
      Dann beträgt der erneuerbare Anteil im ersten Jahr 80 %
      Und der erneuerbare Anteil im zweiten Jahr beträgt 100 %
      Und die gelieferte Energie beträgt 4 MWh
      Und die Reserveleistung beträgt 0,00 MW

    Szenario: Aus der Restlast allein folgt kein Anteil
      Angenommen die Restlast beträgt nacheinander −4; 6 MWh
      Wenn der Speicher ausgelegt wird
      Dann ergeben sich folgende Werte:
        | Kennzahl            | Wert     |
        | Last                | entfällt |
        | Erneuerbarer Anteil | entfällt |

  Regel: Die Reserveleistung ist die höchste Leistung, die im zweiten Jahr ungedeckt bleibt

    Szenario: Der Speicher kappt die größte Spitze, die zweitgrößte bleibt
      Angenommen die Restlast beträgt nacheinander −6; 8; 5 GWh
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Reserveleistung 5,000 GW

    Szenario: 3 GWh in einer Viertelstunde sind 12 GW
      Angenommen die Restlast beträgt nacheinander −1; 4 GWh
      Und die Intervalllänge beträgt 15 min
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Reserveleistung 12,000 GW

  Regel: Die Regeln gelten für einen Betrieb wie für ein Land

    Szenario: Ein Dach mit Photovoltaik, in Kilowattstunden
      Angenommen es gibt folgende Netzdaten:
        | Last (kW) | Photovoltaik (kW) |
        | 20        | 70                |
        | 20        | 0                 |
      Wenn der Speicher auf 50 % gekappt wird
      Dann ergeben sich folgende Werte:
        | Kennzahl            | Wert      |
        | Überschuss          | 50,00 kWh |
        | Defizit             | 20,00 kWh |
        | Kapazität           | 10,00 kWh |
        | Abgeregelte Energie | 40,00 kWh |
        | Reserveleistung     | 10,00 kW  |
      Und die abgeregelte Energie beträgt nacheinander 40,00; 0,00 kWh
      Und die ungedeckte Energie beträgt nacheinander 0,00; 10,00 kWh
