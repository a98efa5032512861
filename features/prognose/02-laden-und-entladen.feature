# language: de
Funktionalität: Laden und Entladen
  Ohne weitere Angaben ist die Batterie ideal und zu Beginn leer.

  Grundlage:
    Angenommen eine Batterie mit 5 kWh Kapazität

  Regel: In jedem Intervall wird zuerst entladen, dann geladen
    Echte Zähler zeigen oft beide Richtungen in derselben Viertelstunde. Sie werden nie verrechnet.

    Szenario: Überschuss deckt nicht den Verbrauch seines eigenen Intervalls
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 2               | 3                 |
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 2 kWh
      Und die Batterieentnahme beträgt 0 kWh
      Und die Restladung beträgt 3 kWh

    Szenario: Der Platz, den das Entladen frei macht, wird sofort wieder gefüllt
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 5                 |
        | 01.06.2024 13:00 | 2               | 3                 |
      Wenn die Prognose berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                  | Wert  |
        | Netzbezug ohne Batterie   | 2 kWh |
        | Einspeisung ohne Batterie | 8 kWh |
        | Netzbezug                 | 0 kWh |
        | Batterieladung            | 7 kWh |
        | Einspeisung               | 1 kWh |
        | Restladung                | 5 kWh |

  Regel: Was nicht in die volle Batterie passt, geht ins Netz

    Szenariogrundriss: Überschuss am Mittag
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung  |
        | 01.06.2024 12:00 | <Überschuss> |
      Wenn die Prognose berechnet wird
      Dann beträgt die Restladung <Restladung>
      Und die Einspeisung beträgt <Einspeisung>

      Beispiele:
        | Überschuss | Restladung | Einspeisung |
        | 4 kWh      | 4 kWh      | 0 kWh       |
        | 5 kWh      | 5 kWh      | 0 kWh       |
        | 8 kWh      | 5 kWh      | 3 kWh       |

  Regel: Was die leere Batterie nicht liefert, kommt aus dem Netz

    Szenariogrundriss: Verbrauch am Abend nach 3 kWh Überschuss
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 3                 |
        | 01.06.2024 19:00 | <Verbrauch>     | 0                 |
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieentnahme <Entnahme>
      Und der Netzbezug beträgt <Bezug>

      Beispiele:
        | Verbrauch | Entnahme | Bezug |
        | 2 kWh     | 2 kWh    | 0 kWh |
        | 3 kWh     | 3 kWh    | 0 kWh |
        | 7 kWh     | 3 kWh    | 4 kWh |

  Regel: Ein Vollzyklus ist einmal die Kapazität, den Zellen entnommen

    Szenariogrundriss: Zweimal 4 kWh hinein und heraus
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 4                 |
        | 01.06.2024 13:00 | 4               | 4                 |
        | 01.06.2024 14:00 | 4               | 0                 |
      Und eine Batterie mit <Kapazität> Kapazität
      Wenn die Prognose berechnet wird
      Dann betragen die Vollzyklen <Zyklen>
      Und der Netzbezug beträgt <Bezug>

      Beispiele:
        | Kapazität | Zyklen | Bezug |
        | 0 kWh     | 0      | 8 kWh |
        | 2 kWh     | 2      | 4 kWh |
        | 5 kWh     | 1,6    | 0 kWh |
