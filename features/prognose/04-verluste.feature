# language: de
Funktionalität: Verluste

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 0               | 10                |
      | 01.06.2024 13:00 | 10              | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh

  Regel: Beim Laden und beim Entladen gilt je ein Wirkungsgrad

    Szenariogrundriss: 10 kWh hinein und alles wieder heraus
      Angenommen der Ladewirkungsgrad beträgt <Laden>
      Und der Entladewirkungsgrad beträgt <Entladen>
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieentnahme <Entnahme>
      Und die Verluste betragen <Verluste>
      Und die Vollzyklen betragen <Zyklen>

      Beispiele:
        | Laden | Entladen | Entnahme | Verluste | Zyklen |
        | 90 %  | 100 %    | 9 kWh    | 1 kWh    | 0,9    |
        | 100 % | 80 %     | 8 kWh    | 2 kWh    | 1      |
        | 90 %  | 80 %     | 7,2 kWh  | 2,8 kWh  | 0,9    |

    Szenario: Ein Gesamtwirkungsgrad teilt sich in zwei gleiche Wurzeln
      Angenommen der Gesamtwirkungsgrad beträgt 81 %
      Wenn die Prognose berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladestand (kWh) | Batterieentnahme (kWh) | Verluste (kWh) |
        | 01.06.2024 12:00 | 9               | 0                      | 1              |
        | 01.06.2024 13:00 | 0               | 8,1                    | 0,9            |

    Szenario: Zum Füllen braucht es mehr als die Kapazität
      Angenommen eine Batterie mit 4 kWh Kapazität
      Und der Ladewirkungsgrad beträgt 80 %
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung 5 kWh
      Und die Einspeisung beträgt 5 kWh

  Regel: Auch für verlorene Energie entgeht die Einspeisevergütung

    Szenario: 8 kWh geliefert, 2 kWh verloren
      Angenommen der Entladewirkungsgrad beträgt 80 %
      Wenn die Prognose berechnet wird
      Dann beträgt die entgangene Einspeisevergütung 1,00 €
      Und die Ersparnis beträgt 1,40 €

  Regel: Standby kommt aus dem Netz und mindert die Ersparnis

    Szenariogrundriss: 500 W, auch wenn die Batterie voll ist
      Angenommen die Standby-Leistung beträgt 500 W
      Und die Intervalllänge beträgt <Dauer>
      Wenn die Prognose berechnet wird
      Dann beträgt der Standby-Verbrauch <Standby>
      Und der Netzbezug beträgt <Standby>
      Und die Ersparnis beträgt <Ersparnis>

      Beispiele: Der Zeitraum reicht bis zum Ende des letzten Intervalls
        | Dauer  | Standby  | Ersparnis |
        | 1 h    | 1 kWh    | 1,70 €    |
        | 30 min | 0,75 kWh | 1,775 €   |

    Szenario: Ohne Kapazität gibt es keine Batterie und keinen Standby
      Angenommen eine Batterie mit 0 kWh Kapazität
      Und die Standby-Leistung beträgt 500 W
      Und die Batterie hat typische Verluste
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 10 kWh
      Und die Ersparnis beträgt 0 €

  Regel: Typische Verluste hängen von der Auslastung des Wandlers ab
    Je kW Nennleistung verliert der Wandler a·x² + b·x + c Watt, mit x als Auslastung. Beim Laden
    sind a, b und c 35,6, −3,2 und 18,3, beim Entladen 37,5, −3,4 und 19,2. Die Zellen behalten je
    Richtung die Wurzel aus 95 %, also 97,468 %. Die Nennleistung ist ohne Angabe 0,5 C.

    Grundlage:
      Angenommen die Batterie hat typische Verluste

    Szenariogrundriss: Eine Stunde laden mit 5 kW Nennleistung
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung  |
        | 01.06.2024 12:00 | <Überschuss> |
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung <Ladung>
      Und die Restladung beträgt <gespeichert>

      Beispiele: Der Wandler verliert 253,5 W bei voller und 128 W bei halber Last
        | Überschuss | Ladung  | gespeichert |
        | 8 kWh      | 5 kWh   | 4,6263 kWh  |
        | 2,5 kWh    | 2,5 kWh | 2,3119 kWh  |

      Beispiele: Ein Überschuss, der den Verlust von 91 W nicht übertrifft, geht ins Netz
        | Überschuss | Ladung  | gespeichert |
        | 0,09 kWh   | 0 kWh   | 0 kWh       |
        | 0,1 kWh    | 0,1 kWh | 0,0085 kWh  |

    Szenariogrundriss: Eine Stunde entladen aus der vollen Batterie
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch   |
        | 01.06.2024 20:00 | <Verbrauch> |
      Und der Anfangsladestand beträgt 100 %
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 0 kWh
      Und die Restladung beträgt <Rest>

      Beispiele: Der Wandler verliert 266,5 W, 134,4 W und 96 W; jeder Verbrauch wird bedient
        | Verbrauch | Rest       |
        | 5 kWh     | 4,5967 kWh |
        | 2,5 kWh   | 7,2972 kWh |
        | 0,01 kWh  | 9,8913 kWh |
        | 0 kWh     | 10 kWh     |

    Szenario: Ein Balkonspeicher mit 0,5 kW verliert bei voller Last 25,35 W
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0,5               |
      Und eine Batterie mit 1 kWh Kapazität
      Wenn die Prognose berechnet wird
      Dann beträgt die Restladung 0,4626 kWh

    Szenario: In einer Viertelstunde fällt ein Viertel des Verlusts an
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
        | 01.06.2024 12:00 | 0              | 4                |
        | 01.06.2024 12:15 | 2              | 0                |
      Und die Ladeleistung beträgt 4 kW
      Und die Entladeleistung beträgt 2 kW
      Wenn die Prognose berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladestand (kWh) |
        | 01.06.2024 12:00 | 0,9253          |
        | 01.06.2024 12:15 | 0,3849          |

    Szenario: Eine Batterie, die im Intervall voll wird, lädt nur einen Teil der Zeit
      Eine volle Stunde brächte 4,6263 kWh in die Zellen. Frei ist nur 1 kWh.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 5                 |
      Und der Anfangsladestand beträgt 9 kWh
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung 1,0808 kWh

  Regel: Verluste und Zyklen zählen nur, was über der Reserve bewegt wird

    Szenario: Zwischen 1 und 4 kWh ist Platz für 3,75 kWh Überschuss
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 6                 |
        | 01.06.2024 13:00 | 5               | 0                 |
      Und eine Batterie mit 4 kWh Kapazität
      Und der niedrigste Ladestand beträgt 1 kWh
      Und der Ladewirkungsgrad beträgt 80 %
      Wenn die Prognose berechnet wird
      Dann betragen die Verluste 0,75 kWh
      Und die Vollzyklen betragen 0,75
