# language: de
Funktionalität: Feste Tarife über einen Jahreswechsel, ganz ohne Börsenpreise

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.12.2024 22:00 | 0               | 5                 |
      | 31.12.2024 23:00 | 1               | 0                 |
      | 01.01.2025 00:00 | 2               | 0                 |
    Und eine Batterie mit 2 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh

  Szenario: Jede Stunde hat ihre Kosten, mit ihrem Teil der Grundgebühr
    Bei 744 Stunden im Monat ist das 1 ct je Stunde.

    Angenommen die Grundgebühr beträgt 7,44 €/Monat
    Wenn die Kosten im Modus 10 berechnet werden
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Kosten (€) |
      | 31.12.2024 22:00 | −0,29      |
      | 31.12.2024 23:00 | 0,01       |
      | 01.01.2025 00:00 | 0,31       |

  Szenario: Jeder Monat hat seinen Vorteil und seine Zyklen
    Wenn die Kosten im Modus 10 berechnet werden
    Dann ergeben sich folgende Monatswerte:
      | Monat         | Kostenvorteil (€) | Vollzyklen |
      | Dezember 2024 | 0,10              | 0,5        |
      | Januar 2025   | 0,30              | 0,5        |

  Szenario: Ein einzelnes Jahr beginnt mit leerer Batterie
    Wenn die Kosten im Modus 10 für das Jahr 2025 berechnet werden
    Dann betragen die Kosten 0,60 €

  Szenario: Die Einspeisegrenze gilt auch hier
    Angenommen die Einspeisung ist auf 2 kW begrenzt
    Wenn die Kosten im Modus 10 berechnet werden
    Dann beträgt die Abregelung 1 kWh

  Szenario: Ein Modus lässt sich aus seinen beiden Regeln zusammensetzen
    Angenommen es gelten folgende Angaben:
      | Angabe     | Wert          |
      | Tagpreis   | 35 ct/kWh     |
      | Nachtpreis | 25 ct/kWh     |
      | Preisregel | Tag-Nacht     |
      | Laderegel  | ohne Batterie |
    Wenn die Kosten berechnet werden
    Dann betragen die Kosten 0,25 €
