# language: de
Funktionalität: Eigenschaften, die in jedem Tarifmodus gelten
  Diese Sätze probieren zufällige Messreihen und Börsenpreise aus, auch negative.

  Grundlage:
    Angenommen eine Batterie mit 5 kWh Kapazität und 3 kW Leistung
    Und der Gesamtwirkungsgrad beträgt 81 %
    Und der niedrigste Ladestand beträgt 10 %
    Und die Standby-Leistung beträgt 20 W
    Und der Preisaufschlag beträgt 10 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh

  Regel: Kein Modus verletzt die Physik

    Szenario: Alle Modi bei beliebigen Preisen
      Dann erhält jeder Tarifmodus für beliebige Preise die Energie

    Szenario: Ein Modus bei den Preisen des Szenarios
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | −20                  |
        | 01.06.2024 01:00 | 30                   |
        | 01.06.2024 02:00 | 10                   |
      Und eine Dauerlast von 1 kW
      Wenn die Kosten im Modus 110 berechnet werden
      Dann ändert eine Batterie ohne Kapazität für beliebige Messreihen nichts

  Regel: Bei denselben Preisen ist keine Laderegel günstiger als die Schranke des Optimums

    Szenario: Beliebige Preise
      Dann unterbietet keine Laderegel für beliebige Preise die Kostenschranke
