# language: de
Funktionalität: Ein Plan bei festen Preisen
  Auch ohne Börsenpreise gibt es etwas zu planen: eine Einspeisegrenze oder ein günstiges
  Zeitfenster. Der Plan erwartet, dass ein Tag verläuft wie die letzten. Am ersten Tag kennt er
  noch keinen, und die Batterie speichert nur Überschuss.

  Grundlage:
    Angenommen eine Batterie mit 2 kWh Kapazität
    Und die Batterie lädt nach Plan
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh

  Regel: Der Plan lässt Platz für den Überschuss, der sonst abgeregelt würde

    Szenario: Am zweiten Tag geht der Vormittag ins Netz und die Mittagsspitze in die Batterie
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 |
        | 01.06.2024 10:00 | 0               | 1                 |
        | 01.06.2024 12:00 | 0               | 3                 |
        | 01.06.2024 20:00 | 2               | 0                 |
        | 02.06.2024 10:00 | 0               | 1                 |
        | 02.06.2024 12:00 | 0               | 3                 |
        | 02.06.2024 20:00 | 2               | 0                 |
      Und die Einspeisung ist auf 1 kW begrenzt
      Wenn die Prognose berechnet wird
      Dann beträgt die Abregelung am 01.06.2024 um 12:00 Uhr 1 kWh
      Und der Ladestand am 02.06.2024 um 10:00 Uhr beträgt 0 kWh
      Und die Abregelung am 02.06.2024 um 12:00 Uhr beträgt 0 kWh
      Und der Netzbezug beträgt 0 kWh
      Und die Ersparnis beträgt 1,12 €
      Und die Energie bleibt für beliebige Messreihen erhalten

    Szenariogrundriss: In einer Viertelstunde darf bei 4 kW eine Kilowattstunde ins Netz
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 |
        | 01.06.2024 10:00 | 0               | 1                 |
        | 01.06.2024 12:00 | 0               | 4                 |
        | 01.06.2024 20:00 | 2               | 0                 |
        | 02.06.2024 10:00 | 0               | 1                 |
        | 02.06.2024 12:00 | 0               | 4                 |
        | 02.06.2024 20:00 | 2               | 0                 |
      Und die Intervalllänge beträgt 15 min
      Und die Einspeisung ist auf 4 kW begrenzt
      Und <Angabe>
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung am 02.06.2024 um 10:00 Uhr <vormittags>
      Und die Abregelung am 02.06.2024 um 12:00 Uhr beträgt <mittags abgeregelt>
      Und die Abregelung ohne Batterie beträgt 6 kWh

      Beispiele:
        | Angabe                            | vormittags | mittags abgeregelt |
        | die Ladeleistung beträgt 8 kW     | 0,0 kWh    | 1,0 kWh            |
        | die Ladeleistung beträgt 6 kW     | 0,5 kWh    | 1,5 kWh            |
        | eine Batterie mit 0 kWh Kapazität | 0,0 kWh    | 3,0 kWh            |

  Regel: Gibt es nichts zu gewinnen, speichert die Batterie Überschuss wie ohne Plan

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 |
        | 01.06.2024 10:00 | 0               | 0,5               |
        | 02.06.2024 10:00 | 0               | 0,5               |
        | 03.06.2024 10:00 | 0               | 0,5               |

    Szenario: Nur am Ende der Messwerte ist die Vergütung mehr wert als die Restladung
      Wenn die Prognose berechnet wird
      Dann beträgt der Ladestand am 02.06.2024 um 10:00 Uhr 1,0 kWh
      Und die Einspeisung am 03.06.2024 um 10:00 Uhr beträgt 0,5 kWh

    Szenario: Ein einzelner Tag bleibt ohne Plan
      Angenommen der erste Tag ist "03.06.2024"
      Wenn die Prognose berechnet wird
      Dann beträgt die Restladung 0,5 kWh

  Regel: Der Plan richtet sich nach den Tagen, die so begannen wie der heutige

    Szenariogrundriss: Nach einem sonnigen und einem trüben Tag entscheidet der Morgen
      Von 10 bis 11 Uhr kostet der Strom 15 ct. Am trüben Tag lohnt es, dann für den Abend zu laden.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 |
        | 01.06.2024 09:00 | 0               | 0,5               |
        | 01.06.2024 12:00 | 0               | 3                 |
        | 01.06.2024 20:00 | 2               | 0                 |
        | 02.06.2024 20:00 | 2               | 0                 |
        | 03.06.2024 09:00 | 0               | <Morgen>          |
        | 03.06.2024 20:00 | 2               | 0                 |
      Und das Netzentgelt beträgt 15 ct/kWh
      Und das Zeitfenster ist "10:00-11:00=0ct/kWh"
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug am 03.06.2024 um 10:00 Uhr <Netzladung>

      Beispiele:
        | Morgen | Netzladung |
        | 0,5    | 0 kWh      |
        | 0      | 2 kWh      |

  Regel: Was die Batterie aus dem Netz lädt, kostet seinen Preis und keine Vergütung

    Szenario: Eine Kilowattstunde für 25 ct statt für 30 ct
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 20:00 | 1               |
        | 02.06.2024 20:00 | 1               |
      Und das Netzentgelt beträgt 8 ct/kWh
      Und das Zeitfenster ist "02:00-05:00=3ct/kWh"
      Wenn die Prognose berechnet wird
      Dann beträgt die Netzladung 1 kWh
      Und die entgangene Einspeisevergütung beträgt 0,00 €
      Und die Ersparnis beträgt 0,05 €

    Szenario: Erst die Mehrwertsteuer macht das Fenster günstig genug
      Bei 80 % Wirkungsgrad lohnt das Laden unter 24 ct. Es kostet 30 − 5,5 × 1,2 = 23,4 ct.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 20:00 | 1               |
        | 02.06.2024 20:00 | 1               |
      Und der Ladewirkungsgrad beträgt 80 %
      Und das Netzentgelt beträgt 8 ct/kWh
      Und das Zeitfenster ist "02:00-05:00=2,5ct/kWh"
      Wenn die Prognose berechnet wird
      Dann beträgt die Netzladung 0,00 kWh
      Angenommen die Mehrwertsteuer beträgt 20 %
      Wenn die Prognose erneut berechnet wird
      Dann beträgt die Netzladung 1,25 kWh

    Szenario: Strom aus dem Netz macht auch aus der Batterie nicht autark
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 | 0               |
        | 01.06.2024 12:00 | 0               | 0                 | 2               |
        | 01.06.2024 20:00 | 1               | 0                 | 0               |
        | 02.06.2024 20:00 | 1               | 0                 | 0               |
      Und das Netzentgelt beträgt 8 ct/kWh
      Und das Zeitfenster ist "02:00-05:00=3ct/kWh"
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Prognose berechnet wird
      Dann beträgt der Autarkiegrad 50 %
      Und der Eigenverbrauchsanteil beträgt 100 %
      Und es erscheint keine Warnung
