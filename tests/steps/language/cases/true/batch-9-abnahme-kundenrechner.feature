# language: de
# Model-written.
Funktionalität: Akzeptanzkriterien für den Speicherrechner
  Als Interessentin möchte ich sehen, was mir ein Speicher bringt,
  damit ich mich für ein Angebot entscheiden kann.

  Regel: Der Nutzen im Haushalt ist sichtbar

    Grundlage:
      Angenommen die Kundin hat mittags einen Überschuss von 9 kWh
      Und sie verbraucht abends 7 kWh

    Szenario: Vorher und nachher
      Angenommen sie wählt einen Speicher mit 5 kWh
      Wenn sie die Prognose berechnet
      Dann sinkt ihr Netzbezug um 5 kWh
      Und ihre Einspeisung sinkt auf 4 kWh

    Szenariogrundriss: Ersparnis je Paket
      Angenommen sie hat einen Speicher mit <Größe>
      Und ihr Strom kostet 38 ct/kWh
      Und ihre Einspeisevergütung beträgt 8 ct/kWh
      Wenn die Prognose berechnet wird
      Dann spart die Kundin <Betrag>

      Beispiele:
        | Größe  | Betrag |
        | 3 kWh  | 0,90 € |
        | 6 kWh  | 1,80 € |
        | 12 kWh | 2,10 € |

    Szenario: Geänderter Strompreis wirkt sofort
      Angenommen ein Speicher mit 5 kWh
      Und ein Strompreis von 30 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
      Wenn die Prognose berechnet wird
      Und die Kundin den Strompreis auf 40 ct/kWh ändert
      Dann steigt die Ersparnis um 0,50 €

    Szenario: Ladestand nach der Mittagszeit
      Angenommen die Kundin nutzt einen 12-kWh-Speicher
      Wenn die Prognose berechnet wird
      Dann ist der Speicher um 12:00 Uhr zu 75 % geladen
      Und es wird nichts mehr ins Netz eingespeist

    Szenario: Upgrade auf den stärkeren Wechselrichter
      Angenommen ein Speicher mit 10 kWh und 3 kW
      Wenn die Prognose berechnet wird
      Dann bezieht die Kundin 4 kWh aus dem Netz
      Wenn sie die Leistung auf 6 kW erhöht
      Dann bezieht sie nur noch 1 kWh aus dem Netz

    Szenario: Ein Minus im Größenfeld wird abgefangen
      Angenommen die Kundin gibt eine Kapazität von -5 kWh ein
      Wenn die Prognose berechnet wird
      Dann wird ihre Eingabe mit dem Hinweis "negativ" zurückgewiesen

  Regel: Wir empfehlen nur, was sich rechnet

    Szenario: Das Einstiegspaket zahlt sich aus
      Angenommen die Kundin zahlt 3.500 € für den Speicher
      Und sie spart damit 15 Jahre lang 500 € im Jahr
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann hat sich der Speicher nach 7 Jahren bezahlt gemacht
      Und der Kapitalwert ist größer als 1.500 €

    Szenario: Das Premiumpaket zahlt sich nicht aus
      Angenommen der Speicher kostet 14.000 € und hält 15 Jahre
      Und er spart pro Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann ist der Kapitalwert kleiner als 0 €

    Szenario: Ehrliche Antwort bei zu hohem Preis
      Angenommen die Messwerte stammen aus dem synthetischen Beispieljahr
      Und die Kundin zahlt 29 ct/kWh für Strom und bekommt 9 ct/kWh für die Einspeisung
      Und sie kann zwischen 6 kWh und 9 kWh wählen
      Und der Speicher kostet 3.500 € pro kWh
      Wenn die beste Größe gesucht wird
      Dann lautet die Empfehlung: keine Batterie

    Szenario: Hinweis auf den dynamischen Tarif
      Angenommen die Börsenpreise sind wie folgt:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 07.09.2025 13:00 | 4                    |
        | 07.09.2025 14:00 | 6                    |
      Und die Kundin verbraucht konstant 2 kW
      Und ihr Festpreis beträgt 34 ct/kWh
      Und auf den Börsenpreis kommen 18 ct/kWh Aufschlag
      Wenn sie die Tarife vergleicht
      Dann kostet der dynamische Tarif 0,92 €
      Und der dynamische Tarif ist um 0,44 € günstiger als der Festpreis
