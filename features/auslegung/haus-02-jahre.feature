# language: de
Funktionalität: Die Batterie über ihre Lebensjahre
  An jedem Tag füllt und leert sich die Batterie einmal. Jede kWh Kapazität spart so 73 € im Jahr:
  109,50 € für Strom, abzüglich 36,50 € Einspeisevergütung.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 00:00 | 0               | 0                 |
      | 01.06.2025 12:00 | 0               | 10                |
      | 01.06.2025 23:00 | 10              | 0                 |
    Und die Daten werden auf ein Jahr hochgerechnet
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und eine Batterie mit 10 kWh Kapazität

  Regel: Die Kapazität sinkt gleichmäßig; jedes Jahr rechnet mit dem Wert seiner Mitte

    Szenario: Ohne Angabe gehen 20 % verloren
      Angenommen die Lebensdauer beträgt 2 Jahre
      Wenn die Batterie bewertet wird
      Dann beträgt die Ersparnis 730 €
      Und es ergeben sich folgende Jahreswerte:
        | Jahr | Kapazität (kWh) | Zahlung (€) |
        | 0    | 10              | −5.500      |
        | 1    | 9,5             | 693,50      |
        | 2    | 8,5             | 620,50      |

    Szenario: Die Grenzen des Ladestands schrumpfen mit
      Angenommen die Lebensdauer beträgt 1 Jahr
      Und der Kapazitätsverlust beträgt 100 %
      Und der niedrigste Ladestand beträgt 10 %
      Und der höchste Ladestand beträgt 90 %
      Wenn die Batterie bewertet wird
      Dann beträgt die Ersparnis 584 €
      Und die Zahlung im Jahr 1 beträgt 292 €

    Szenario: Die gealterte Batterie ist früher voll und früher leer
      Neu nimmt sie 4, 4 und 2 kWh auf und liefert 5, 4 und 1 kWh. Mit 5 kWh Kapazität nimmt sie
      4 und 1 kWh auf und ist nach der ersten Stunde am Abend leer.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 00:00 | 0               | 0                 |
        | 01.06.2025 11:00 | 0               | 4                 |
        | 01.06.2025 12:00 | 0               | 4                 |
        | 01.06.2025 13:00 | 0               | 4                 |
        | 01.06.2025 21:00 | 5               | 0                 |
        | 01.06.2025 22:00 | 4               | 0                 |
        | 01.06.2025 23:00 | 4               | 0                 |
      Und die Lebensdauer beträgt 1 Jahr
      Und der Kapazitätsverlust beträgt 100 %
      Wenn die Batterie bewertet wird
      Dann beträgt die Ersparnis 730 €
      Und die Zahlung im Jahr 1 beträgt 365 €

    Szenario: Die Leistung altert nicht
      Angenommen eine Lebensdauer von 1 Jahr
      Und die Leistung beträgt 0,5 C
      Wenn die Batterie bewertet wird
      Dann beträgt die Zahlung im Jahr 1 365 €

  Regel: Sind die Vollzyklen aufgebraucht, endet das Leben früher
    Es zählen die Vollzyklen der neuen Batterie. Der Kapazitätsverlust gilt für das kürzere Leben.

    Szenario: 1.000 Vollzyklen reichen für 2,5 Jahre mit je 400
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 00:00 | 0               | 10                |
        | 01.06.2025 01:00 | 10              | 0                 |
        | 01.06.2025 21:48 | 0               | 0                 |
      Und die Intervalllänge beträgt 6 min
      Und die Batterie hält 1.000 Vollzyklen
      Und der Kapazitätsverlust beträgt 50 %
      Und die Batterie kostet 1.400 €
      Und der Zinssatz beträgt 0 %
      Wenn die Batterie bewertet wird
      Dann betragen die Vollzyklen 400
      Und die erwartete Lebensdauer beträgt 2,5 Jahre
      Und es ergeben sich folgende Jahreswerte:
        | Jahr | Kapazität (kWh) | Zahlung (€) |
        | 0    | 10              | −1.400      |
        | 1    | 9               | 720         |
        | 2    | 7               | 560         |
        | 3    | 5,5             | 220         |
      Und die Amortisationszeit beträgt 2,27 Jahre
      Und die Annuität beträgt −40 €

  Regel: Der Strompreis steigt ab dem zweiten Jahr, der Einspeisetarif nicht

    Szenario: 30 ct, 33 ct und 36,3 ct
      Angenommen die Lebensdauer beträgt 3 Jahre
      Und die Batterie altert nicht
      Und der Strompreis steigt um 10 % pro Jahr
      Wenn die Batterie bewertet wird
      Dann ergeben sich folgende Jahreswerte:
        | Jahr | Zahlung (€) |
        | 0    | −5.500      |
        | 1    | 730         |
        | 2    | 839,50      |
        | 3    | 959,95      |

  Regel: Ohne Angaben gelten 1.500 € plus 400 €/kWh, 15 Jahre, 6.000 Vollzyklen und 3 % Zins

    Szenario: Fünfzehnmal 730 € sind heute das 11,938-Fache wert
      Angenommen die Batterie altert nicht
      Wenn die Batterie bewertet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl              | Wert       |
        | Investition           | 5.500 €    |
        | Erwartete Lebensdauer | 15 Jahre   |
        | Verschleißkosten      | 334,58 €   |
        | Grenzpreis            | 8.714,69 € |
        | Kapitalwert           | 3.214,69 € |

    Szenariogrundriss: Ein genannter Kaufpreis ersetzt beide Teile der Vorgabe
      Angenommen die Batterie kostet <Preis>
      Wenn die Batterie bewertet wird
      Dann beträgt die Investition <Investition>
      Und die Batterie <Urteil>

      Beispiele:
        | Preis                      | Investition | Urteil           |
        | 250 €/kWh                  | 2.500 €     | lohnt sich       |
        | 9.000 €                    | 9.000 €     | lohnt sich nicht |
        | 1.000 € plus 250 € pro kWh | 3.500 €     | lohnt sich       |
