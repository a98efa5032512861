# language: de
Funktionalität: Bei welchem festen Preis kosten beide Tarife gleich viel?
  Das Haus bezieht zwei Stunden lang 1 kW. Dynamisch kostet die Kilowattstunde erst 20, dann 60 ct.

  Grundlage:
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2024 00:00 | 0                    |
      | 01.06.2024 01:00 | 40                   |
    Und eine Dauerlast von 1 kW
    Und der Preisaufschlag beträgt 20 ct/kWh
    Und der Strompreis beträgt 30 ct/kWh

  Regel: Verglichen wird der günstigste feste mit dem günstigsten erhältlichen dynamischen Modus

    Szenariogrundriss: <Bemerkung>
      Angenommen eine Batterie mit <Kapazität> Kapazität
      Wenn die Tarife verglichen werden
      Dann beträgt der Vorteil des dynamischen Tarifs <Vorteil>
      Und der Grenzpreis beträgt <Grenzpreis>

      Beispiele:
        | Kapazität | Vorteil | Grenzpreis | Bemerkung                                |
        | 0 kWh     | −0,20 € | 40 ct/kWh  | Ohne Batterie gilt der mittlere Preis    |
        | 1 kWh     | 0,20 €  | 20 ct/kWh  | Die Batterie kauft alles zum Tiefstpreis |

  Regel: Die Grundgebühren zählen mit

    Szenario: 72 € mehr im Juni sind 20 ct in zwei Stunden
      Angenommen eine Batterie mit 0 kWh Kapazität
      Und die Grundgebühr im dynamischen Tarif beträgt 72 €/Monat
      Wenn die Tarife verglichen werden
      Dann beträgt der Grenzpreis 50 ct/kWh
