# language: de
# Model-written.
Funktionalität: Werbeversprechen zu Heimspeichern nachrechnen

  Szenario: Ohne Überschuss nützt der Speicher nichts
    Angenommen ein Haushalt mit diesen Messwerten:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.12.2025 12:00 | 1               | 0                 |
      | 10.12.2025 18:00 | 3               | 0                 |
    Und ein Speicher mit einer Kapazität von 10 kWh
    Und der Speicher ist zu Beginn leer
    Wenn die Prognose berechnet wird
    Dann bleibt der Netzbezug bei 4 kWh
    Und die Batterieentnahme beträgt 0 kWh

  Szenario: Die entgangene Vergütung gehört in die Rechnung
    Angenommen der Haushalt speist am 03.07.2025 um 13:00 Uhr 3 kWh ein
    Und er verbraucht am 03.07.2025 um 20:00 Uhr 3 kWh
    Und eine Batterie mit 5 kWh Kapazität
    Und der Arbeitspreis beträgt 32 ct/kWh
    Und die Einspeisevergütung beträgt 12 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis nur 60 Cent

  Szenario: Frühstücksstrom kommt nicht aus der späteren Mittagssonne
    Angenommen am 08.04.2025 um 06:00 Uhr werden 2 kWh aus dem Netz bezogen
    Und am 08.04.2025 um 12:00 Uhr werden 4 kWh eingespeist
    Und es gibt einen leeren Speicher mit 5 kWh
    Wenn gerechnet wird
    Dann müssen weiterhin 2 kWh zugekauft werden
    Und die Restladung beträgt 4 kWh

  Szenario: Eine verwechselte Einheit im Angebot fällt auf
    Angenommen ein Speicher mit 8 kW Kapazität
    Dann wird die Angabe mit dem Hinweis "falsche Einheit" zurückgewiesen

  Regel: Ein gewöhnlicher Sommertag im Reihenhaus

    Grundlage:
      Angenommen der Zähler zeigt ohne Speicher folgende Werte:
        | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
        | 20.06.2025 13:00 | 0               | 4                 |
        | 20.06.2025 19:00 | 2               | 0                 |
        | 20.06.2025 20:00 | 2               | 0                 |
      Und der Haushalt hat einen Speicher mit 5 kWh

    Szenario: Es kommt weniger heraus, als hineingeht
      Angenommen der Gesamtwirkungsgrad liegt bei 81 %
      Wenn die Prognose berechnet wird
      Dann gibt die Batterie 3,24 kWh ab
      Und die Verluste betragen 0,76 kWh
      Und der Netzbezug beträgt 0,76 kWh

    Szenario: Der Eigenbedarf des Geräts geht zulasten der Ratsuchenden
      Wenn die Prognose berechnet wird
      Angenommen der Standby-Verbrauch beträgt 20 W
      Wenn die Prognose erneut berechnet wird
      Dann ist der Netzbezug höher als zuvor

    Szenario: Doppelt so groß bringt hier keinen Cent mehr
      Angenommen der Strom kostet 30 ct/kWh
      Und für die Einspeisung gibt es 8 ct/kWh
      Wenn die Prognose berechnet wird
      Angenommen die Kapazität beträgt 10 kWh
      Wenn die Prognose wiederholt wird
      Dann bleibt die Ersparnis unverändert

    Szenariogrundriss: Je höher die alte Vergütung, desto kleiner der Vorteil
      Angenommen der Strompreis liegt bei 30 ct/kWh
      Und der Einspeisetarif liegt bei <Vergütung>
      Wenn die Prognose berechnet wird
      Dann ergibt sich eine Ersparnis von <Vorteil>

      Beispiele:
        | Vergütung | Vorteil |
        | 8 ct/kWh  | 0,88 €  |
        | 20 ct/kWh | 0,40 €  |
        | 30 ct/kWh | 0,00 €  |

    Szenario: Bei einer Altanlage zahlt man sogar drauf
      Angenommen der Strompreis beträgt 0,30 €/kWh
      Und die Einspeisung wird mit 0,43 €/kWh vergütet
      Wenn die Prognose berechnet wird
      Dann ist die Ersparnis negativ
      Und die Ersparnis beträgt -0,52 €

    Szenario: Ein Gerät mit 800 Watt schafft nur einen Bruchteil
      Angenommen die Leistung ist auf 800 W begrenzt
      Wenn die Prognose berechnet wird
      Dann werden 0,8 kWh gespeichert
      Und 3,2 kWh gehen weiterhin ins Netz
      Und der Netzbezug liegt bei 3,2 kWh
