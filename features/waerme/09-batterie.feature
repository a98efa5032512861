# language: de
Funktionalität: Wärmepumpe und BHKW hinter dem Zähler eines Hauses
  Was spart eine Batterie, wenn das Haus auch mit Strom heizt?

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.03.2025 12:00 | 0               | 8                 |
      | 01.03.2025 13:00 | 1               | 0                 |
    Und eine Batterie mit 10 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und die Vorlauftemperatur beträgt 35 °C
    Und es gibt folgende Wärmelast:
      | Zeitpunkt        | Wärmelast (kW) |
      | 01.03.2025 12:00 | 8              |
      | 01.03.2025 13:00 | 12             |

  Regel: Eine Wärmepumpe nutzt zuerst den Überschuss und bezieht den Rest

    Grundlage:
      Angenommen eine Wärmepumpe mit 12 kW Leistung, 5 °C Quelltemperatur und einem COP von 4

    Szenario: Mit Wärmepumpe spart die Batterie viermal so viel
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis 0,20 €
      Wenn der Strom der Wärmepumpe zu den Messwerten addiert wird
      Und die Prognose erneut berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Verbrauch (kWh) | Überschuss (kWh) | Batterieentnahme (kWh) |
        | 01.03.2025 12:00 | 0               | 6                | 0                      |
        | 01.03.2025 13:00 | 4               | 0                | 4                      |
      Und die Ersparnis beträgt 0,80 €
      Und es gibt keine Warnung
      Und es erscheint die Anmerkung "Der Strom der Wärmeerzeuger ist eingerechnet"

    Szenario: Zweimal gesagt, zählt die Wärmepumpe einmal
      Angenommen die Wärmepumpe hängt am Zähler des Hauses
      Und der COP der Wärmepumpe beträgt 3
      Und die Wärmepumpe hängt am Zähler des Hauses
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug ohne Batterie 5 kWh

    Szenario: Stundenwerte der Wärme verteilen sich auf die Viertelstunden des Zählers
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.03.2025 12:45 | 0               | 0,2               |
        | 01.03.2025 13:00 | 1               | 0                 |
      Und die Wärmepumpe hängt am Zähler des Hauses
      Wenn die Prognose berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Verbrauch (kWh) | Überschuss (kWh) |
        | 01.03.2025 12:45 | 0,3             | 0                |
        | 01.03.2025 13:00 | 1,75            | 0                |
      Und es erscheint die Warnung "überschneiden sich nur von 01.03.2025 12:45 bis 01.03.2025 13:15"

    Szenario: Ungedeckte Wärme bleibt auch hier sichtbar
      Angenommen die Leistung der Wärmepumpe beträgt 8 kW
      Und die Wärmepumpe hängt am Zähler des Hauses
      Wenn die Prognose berechnet wird
      Dann erscheint die Warnung "4,0 kWh Wärme bleiben ungedeckt"

    Szenario: Die Zeiträume müssen sich überschneiden
      Angenommen eine Wärmelast von 8 kW über 2 Stunden
      Und die Wärmepumpe hängt am Zähler des Hauses
      Dann wird die Eingabe mit dem Hinweis "(01.01.2025 00:00 bis 01.01.2025 02:00) überschneiden sich nicht" abgelehnt

  Regel: Ein BHKW deckt zuerst den Verbrauch und speist den Rest ein

    Szenario: 3,3 kWh Strom in jeder Stunde
      Angenommen ein BHKW mit 5,7 kW Leistung
      Und ein Gaskessel
      Und das BHKW hängt am Zähler des Hauses
      Wenn die Prognose berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Verbrauch (kWh) | Überschuss (kWh) |
        | 01.03.2025 12:00 | 0               | 11,3             |
        | 01.03.2025 13:00 | 0               | 2,3              |
