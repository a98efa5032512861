# language: de
Funktionalität: Das Optimum an der Einspeisegrenze und bei negativen Preisen
  Eine Batterie nimmt immer erst den Überschuss über der Grenze auf, dann den übrigen, und zuletzt
  Strom aus dem Netz. Auch das Optimum kann diese Reihenfolge nicht umkehren.

  Regel: Was abgeregelt würde, speichert das Optimum zuerst

    Szenariogrundriss: In Viertelstunden und mit 20 % Ladeverlust
      Bei 4 kW darf je Viertelstunde 1 kWh ins Netz. Die kleine Batterie nimmt die 1 kWh darüber und
      0,5 kWh vergüteten Überschuss. Die große nimmt alle 3 kWh und kauft 0,75 kWh für 30 ct dazu.

      Angenommen ab 01.06.2024 12:00 gelten viertelstündlich die Preise 10, 10 und 20 ct/kWh
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 1                 |
        | 01.06.2024 12:15 | 0               | 2                 |
        | 01.06.2024 12:30 | 4               | 0                 |
      Und eine Batterie mit <Kapazität> Kapazität
      Und der Ladewirkungsgrad beträgt 80 %
      Und die Einspeisung ist auf 4 kW begrenzt
      Und der Strompreis beträgt 30 ct/kWh
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten im Modus optimal berechnet werden
      Dann betragen die Kosten <Kosten>
      Und die Kostenschranke beträgt <Kosten>
      Und der Kostenvorteil beträgt <Vorteil>

      Beispiele:
        | Kapazität | Kosten  | Vorteil |
        | 1,2 kWh   | 1,000 € | 0,040 € |
        | 3 kWh     | 0,625 € | 0,415 € |

  Regel: Wer fürs Laden aus dem Netz Geld bekommt, muss dafür erst auf die Vergütung verzichten

    Szenariogrundriss: Zwei Stunden mit je 1 kWh Überschuss und Platz für je 2 kWh
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 2 × <Preis> ct/kWh
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 1                 |
        | 01.06.2024 13:00 | 1                 |
      Und eine Batterie mit 4 kWh Kapazität und 2 kW Leistung
      Und die Einspeisung ist auf <Grenze> begrenzt
      Und der Preisaufschlag beträgt 0 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten im Modus optimal berechnet werden
      Dann beträgt die Netzladung <Netzladung>
      Und die Kosten betragen <Kosten>
      Und die Kostenschranke beträgt <Kosten>

      Beispiele:
        | Grenze | Preis | Netzladung | Kosten  |
        | 5 kW   | −10   | 2 kWh      | −0,20 € |
        | 5 kW   | −6    | 0 kWh      | −0,16 € |
        | 0,5 kW | −6    | 2 kWh      | −0,12 € |
        | 0,5 kW | −3    | 0 kWh      | −0,08 € |

    Szenario: Kostet die Einspeisung Geld, hilft eine halb volle Batterie nicht
      Ihr Platz geht an die abgeregelte Kilowattstunde; die andere kostet 10 ct. Die Schranke
      verteilt den Platz auf beide und liegt darum unter dem, was erreichbar ist.

      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise −10 und 0 ct/kWh
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 2                 |
        | 01.06.2024 13:00 | 0                 |
      Und eine Batterie mit 2 kWh Kapazität
      Und der Anfangsladestand beträgt 50 %
      Und die Einspeisung ist auf 1 kW begrenzt
      Und der Preisaufschlag beträgt 30 ct/kWh
      Und die Vermarktungsgebühr beträgt 0 ct/kWh
      Wenn die Kosten im Modus optimal berechnet werden
      Dann betragen die Kosten 0,10 €
      Und die Kostenschranke beträgt 0,05 €
