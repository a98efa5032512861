# language: de
# Model-written.
Funktionalität: Heimspeicher im Kundenportfolio
  Als Product Owner möchte ich wissen, wie Speicher die Lastgänge unserer Kunden verändern.

  Szenario: Residuallastgang im Viertelstundenraster
    Angenommen folgender Lastgang:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 16.09.2025 16:00 | 0               | 1                 |
      | 16.09.2025 16:15 | 0               | 1                 |
      | 16.09.2025 16:30 | 1               | 0                 |
      | 16.09.2025 16:45 | 1,5             | 0                 |
    Und eine Batterie mit 10 kWh und 6 kW
    Wenn die Simulation läuft
    Dann ergibt sich folgender Fahrplan:
      | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
      | 16.09.2025 16:00 | 0               | 1               |
      | 16.09.2025 16:15 | 0               | 2               |
      | 16.09.2025 16:30 | 0               | 1               |
      | 16.09.2025 16:45 | 0,5             | 0               |

  Szenariogrundriss: Die Produktlänge bestimmt die abrufbare Menge
    Angenommen ein Verbrauch von 5 kWh am 16.09.2025 um 18:00 Uhr
    Und die Auflösung beträgt <Raster>
    Und eine Batterie mit 10 kWh Kapazität
    Und die maximale Leistung beträgt 4 kW
    Und der Anfangsladestand beträgt 100 %
    Wenn die Prognose berechnet wird
    Dann werden <Menge> ausgespeichert

    Beispiele:
      | Raster     | Menge |
      | 15 Minuten | 1 kWh |
      | 30 Minuten | 2 kWh |
      | 60 Minuten | 4 kWh |

  Szenario: Ein Großspeicher rechnet in Megawattstunden
    Angenommen folgende Zeitreihe:
      | Zeitpunkt        | Verbrauch (MWh) | Einspeisung (MWh) |
      | 17.09.2025 13:00 | 0               | 2                 |
      | 17.09.2025 19:00 | 2               | 0                 |
    Und ein Speicher mit 2 MWh Kapazität und 1 MW Leistung
    Und der Strompreis beträgt 140 €/MWh
    Und der Einspeisetarif beträgt 40 €/MWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 MWh
    Und die Ersparnis beträgt 100 €

  Regel: Referenzkunde mit Mittagsüberschuss und Abendspitze

    Grundlage:
      Angenommen der Kunde hat folgendes Lastprofil:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 18.09.2025 12:00 | 0               | 6                 |
        | 18.09.2025 18:00 | 5               | 0                 |
        | 18.09.2025 19:00 | 2               | 0                 |
      Und eine Batterie mit 4 kWh Kapazität und 4 kW Leistung

    Szenario: Unsere Liefermenge geht zurück
      Wenn der Forecast berechnet wird
      Dann beträgt der Netzbezug noch 3 kWh
      Und der Netzbezug ist geringer als ohne Speicher

    Szenario: Mittags kommt weniger Rückspeisung im Netz an
      Wenn die Prognose berechnet wird
      Dann beträgt die Netzeinspeisung am 18.09.2025 um 12:00 Uhr 2 kWh
      Und die eingespeicherte Energie beträgt 4 kWh

    Szenario: Ohne Spread kein Ergebnis
      Angenommen Strompreis und Einspeisetarif betragen jeweils 12 ct/kWh
      Wenn die Prognose berechnet wird
      Dann gibt es keine Ersparnis

    Szenario: Der SoC fällt nicht unter die vereinbarte Reserve
      Angenommen der minimale Ladestand beträgt 25 %
      Und der Start-SoC beträgt 25 %
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieentnahme 3 kWh
      Und der Ladestand am 18.09.2025 um 19:00 Uhr liegt bei 1 kWh

    Szenario: Roundtrip-Verluste müssen wir nachbeschaffen
      Wenn die Prognose berechnet wird
      Angenommen der Roundtrip-Wirkungsgrad beträgt 81 %
      Wenn wir erneut rechnen
      Dann ist der Netzbezug größer als im ersten Lauf
      Und die Verluste sind größer als 0 kWh

    Szenario: Die Abendspitze wird um die Speicherleistung gekappt
      Angenommen die Batterieleistung beträgt 2 kW
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug am 18.09.2025 um 18:00 Uhr 3 kWh
      Und die Restladung ist 0 kWh
