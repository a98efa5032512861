# language: de
# Model-written.
Funktionalität: Regression Heimspeicher

  Grundlage:
    Angenommen folgende Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 03.07.2025 11:00 | 0               | 3                 |
      | 03.07.2025 12:00 | 0               | 5                 |
      | 03.07.2025 18:00 | 4               | 0                 |
      | 03.07.2025 19:00 | 3               | 0                 |
    Und eine Batterie mit einer Kapazität von 6 kWh

  Szenario: TF01 Summen mit Standardwerten
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 6 kWh
    Und die Entnahme beträgt 6 kWh
    Und der Netzbezug beträgt 1 kWh
    Und die Einspeisung beträgt 2 kWh
    Und es entstehen keine Verluste

  Szenario: TF02 Werte je Intervall
    Wenn die Prognose berechnet wird
    Dann sieht der Verlauf so aus:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) | Ladestand (kWh) |
      | 03.07.2025 11:00 | 0               | 0                 | 3               |
      | 03.07.2025 12:00 | 0               | 2                 | 6               |
      | 03.07.2025 18:00 | 0               | 0                 | 2               |
      | 03.07.2025 19:00 | 1               | 0                 | 0               |

  Szenariogrundriss: TF03 Grenzwerte Kapazität
    Angenommen die Kapazität ist <Kapazität> kWh
    Wenn die Prognose berechnet wird
    Dann werden <Bezug> kWh bezogen und <Einspeisung> kWh eingespeist

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 0,5       | 6,5   | 7,5         |
      | 7         | 0     | 1           |
      | 8         | 0     | 0           |
      | 20        | 0     | 0           |

  Szenariogrundriss: TF04 Leistungsgrenze
    Angenommen die Leistung der Batterie ist auf <Leistung> begrenzt
    Wenn die Prognose berechnet wird
    Dann sollte der Netzbezug <Bezug> betragen

    Beispiele:
      | Leistung | Bezug |
      | 500 W    | 6 kWh |
      | 2 kW     | 3 kWh |
      | 3 kW     | 1 kWh |

  Szenariogrundriss: TF05 Anfangsladestand
    Angenommen der Ladestand beträgt zu Beginn <Start>
    Wenn die Prognose berechnet wird
    Dann werden <Ladung> in die Batterie geladen
    Und um 12:00 Uhr ist die Batterie voll

    Beispiele:
      | Start | Ladung |
      | 0 %   | 6 kWh  |
      | 50 %  | 3 kWh  |
      | 100 % | 0 kWh  |

  Szenario: TF06 Obere Ladegrenze
    Angenommen der maximale Ladestand ist 75 %
    Wenn die Prognose berechnet wird
    Dann liegt der Ladestand um 12:00 Uhr bei 4,5 kWh
    Und der Netzbezug liegt bei 2,5 kWh

  Szenariogrundriss: TF07 Preiseinheiten sind gleichwertig
    Angenommen der Strompreis ist <Preis>
    Und der Einspeisetarif ist <Tarif>
    Wenn die Prognose berechnet wird
    Dann muss die Ersparnis 1,50 € betragen

    Beispiele:
      | Preis      | Tarif      |
      | 32 ct/kWh  | 7 ct/kWh   |
      | 0,32 €/kWh | 0,07 €/kWh |
      | 320 €/MWh  | 70 €/MWh   |

  Szenario: TF08 Negative Kapazität
    Angenommen die Kapazität beträgt -6 kWh
    Wenn die Prognose berechnet wird
    Dann wird die Eingabe abgelehnt

  Szenario: TF09 Wirkungsgrad über hundert Prozent
    Angenommen die Batterie hat einen Wirkungsgrad von 120 %
    Wenn die Prognose berechnet wird
    Dann erscheint eine Fehlermeldung

  Szenario: TF10 Energieerhaltung mit Verlusten
    Angenommen der Wirkungsgrad liegt bei 85 %
    Dann bleibt die Energie bei beliebigen Messreihen erhalten
