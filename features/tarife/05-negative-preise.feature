# language: de
Funktionalität: Negative Preise
  Ein negativer Preis bleibt negativ: Wer dann Strom bezieht, bekommt Geld.

  Grundlage:
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2024 00:00 | −30                  |
      | 01.06.2024 01:00 | −10                  |
      | 01.06.2024 02:00 | 20                   |
    Und eine Dauerlast von 1 kW
    Und eine Batterie mit 2 kWh Kapazität

  Regel: Der Kunde verdient nur, wenn sein eigener Preis negativ ist

    Szenariogrundriss: Mit 20 ct Aufschlag bleibt nur die erste Stunde negativ
      Angenommen der Preisaufschlag beträgt 20 ct/kWh
      Wenn die Kosten im Modus <Modus> berechnet werden
      Dann beträgt der Ertrag bei negativen Preisen <Ertrag>
      Und die Kosten betragen <Kosten>

      Beispiele:
        | Modus                     | Ertrag | Kosten  |
        | "dynamisch ohne Batterie" | 0,10 € | 0,40 €  |
        | 110                       | 0,30 € | −0,20 € |
        | optimal                   | 0,30 € | −0,30 € |

  Regel: Das Optimum lädt gegen Geld, aber nie im selben Intervall, in dem es entlädt

    Szenario: Was übrig bleibt, war trotzdem ein Gewinn
      Angenommen der Preisaufschlag beträgt 0 ct/kWh
      Wenn die Kosten im Modus optimal berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladung (kWh) | Batterieentnahme (kWh) |
        | 01.06.2024 00:00 | 2                | 0                      |
        | 01.06.2024 01:00 | 0                | 0                      |
        | 01.06.2024 02:00 | 0                | 1                      |
      Und die Kosten betragen −1,00 €

    Szenario: Die volle Batterie verheizt keinen Strom
      Gleichzeitig 1 kWh zu entladen und 2 kWh zu laden brächte 30 ct und 10 ct. Nur die Schranke
      rechnet damit.

      Angenommen der Preisaufschlag beträgt 0 ct/kWh
      Und der Anfangsladestand beträgt 100 %
      Und der Ladewirkungsgrad beträgt 50 %
      Wenn die Kosten im Modus optimal berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladung (kWh) | Batterieentnahme (kWh) |
        | 01.06.2024 00:00 | 0                | 0                      |
        | 01.06.2024 01:00 | 0                | 0                      |
        | 01.06.2024 02:00 | 0                | 1                      |
      Und die Kosten betragen −0,40 €
      Und die Kostenschranke beträgt −0,80 €

    Szenario: Sie schafft genau so viel Platz, wie die nächste Stunde füllen kann
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | −10                  |
        | 01.06.2024 01:00 | −100                 |
      Und der Preisaufschlag beträgt 0 ct/kWh
      Und der Anfangsladestand beträgt 100 %
      Und der Ladewirkungsgrad beträgt 50 %
      Und die Ladeleistung beträgt 1 kW
      Wenn die Kosten im Modus optimal berechnet werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzladung (kWh) | Batterieentnahme (kWh) | Ladestand (kWh) |
        | 01.06.2024 00:00 | 0                | 0,5                    | 1,5             |
        | 01.06.2024 01:00 | 1                | 0                      | 2               |
