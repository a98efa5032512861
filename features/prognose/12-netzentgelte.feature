# language: de
Funktionalität: Netzentgelte nach der Uhrzeit
  Das übliche Netzentgelt steckt schon im Strompreis. In einem Zeitfenster gilt ein anderes.
  Die Batterie ist voll und liefert die eine Kilowattstunde, die das Haus braucht. Ihre Ersparnis
  ist darum der Preis dieser Stunde.

  Grundlage:
    Angenommen eine Batterie mit 1 kWh Kapazität
    Und die Batterie ist zu Beginn voll
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 0 ct/kWh

  Regel: Im Fenster ändert sich der Preis um (Fenster − üblich) × (1 + Mehrwertsteuer)

    Grundlage:
      Angenommen das Netzentgelt beträgt 8 ct/kWh
      Und es gelten folgende Netzentgelte:
        | Monate  | Von   | Bis   | Netzentgelt (ct/kWh) |
        |         | 22:15 | 06:30 | 3                    |
        | Okt-Mär | 17:00 | 20:00 | 18                   |
        | Apr-Sep | 10:00 | 16:00 | 5,5                  |

    Szenariogrundriss: Es zählt die Ortszeit, zu der ein Intervall beginnt
      Angenommen die Mehrwertsteuer beträgt 20 %
      Und es gibt folgende Messpunkte:
        | Zeitpunkt   | Verbrauch (kWh) |
        | <Zeitpunkt> | 1               |
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis <Preis>

      Beispiele: Über Mitternacht
        | Zeitpunkt        | Preis  |
        | 15.01.2024 22:00 | 0,30 € |
        | 15.01.2024 22:15 | 0,24 € |
        | 16.07.2024 06:15 | 0,24 € |
        | 16.07.2024 06:30 | 0,30 € |

      Beispiele: Nur in manchen Monaten
        | Zeitpunkt        | Preis  |
        | 31.03.2024 17:00 | 0,42 € |
        | 01.04.2024 17:00 | 0,30 € |
        | 01.10.2024 19:45 | 0,42 € |
        | 31.03.2024 10:00 | 0,30 € |
        | 30.09.2024 15:45 | 0,27 € |

    Szenario: Ohne Mehrwertsteuer bleibt es beim Unterschied, und eine Warnung sagt das
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 15.01.2024 23:00 | 1               |
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis 0,25 €
      Und es erscheint die Warnung "keine Mehrwertsteuer"

  Regel: Ein Fenster lässt sich so schreiben, wie es im Preisblatt steht

    Szenariogrundriss: Am 15. Januar um 23 Uhr
      Angenommen das Netzentgelt beträgt 8 ct/kWh
      Und das Zeitfenster ist "<Fenster>"
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 15.01.2024 23:00 | 1               |
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis <Preis>

      Beispiele:
        | Fenster                                    | Preis  |
        | 22 bis 6 Uhr = 3 ct/kWh                    | 0,25 € |
        | 23:00–24:00=0,03€/kWh                      | 0,25 € |
        | 0-24=3ct/kWh                               | 0,25 € |
        | 'Dezember BIS Januar 22-6=3ct/kWh'         | 0,25 € |
        | Jänner 00:00-24:00=3ct/kWh                 | 0,25 € |
        | Q1, Q4 22:00-06:00=3ct/kWh                 | 0,25 € |
        | von Dez. bis Jan. 22:00-06:00=3ct/kWh;     | 0,25 € |
        | Q2-Q4 22:00-06:00=3ct/kWh                  | 0,30 € |
        | Februar bis Dezember 22:00-06:00=3ct/kWh   | 0,30 € |
        | 21:00-23:00=3ct/kWh; 23:00-01:00=10 ct/kWh | 0,32 € |

  Regel: Fenster, die sich überschneiden oder nicht zu lesen sind, werden abgelehnt

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 15.01.2024 23:00 | 1               |

    Szenariogrundriss: Die Meldung nennt den Grund
      Angenommen das Netzentgelt beträgt 8 ct/kWh
      Und das Zeitfenster ist "<Fenster>"
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Fenster                                          | Hinweis                              |
        | 22:00-06:00=3ct/kWh; 05:45-08:00=9ct/kWh         | Beide gelten um 05:45 Uhr            |
        | Q1 10:00-16:00=3ct/kWh; Mär-Sep 15-17=9ct/kWh    | Beide gelten im März um 15:00 Uhr    |
        | 22:00=3ct/kWh                                    | ist kein Zeitfenster                 |
        | Jan-Mär-Mai 22:00-06:00=3ct/kWh                  | Mär-Mai ist kein Monat               |
        | 22:00-25:00=3ct/kWh                              | 25:00 ist keine Uhrzeit              |
        | Oktobr 10:00-16:00=3ct/kWh                       | Meinten Sie Oktober?                 |
        | 00:00-00:00=3ct/kWh                              | Der ganze Tag heißt 00:00-24:00      |
        | 22:00-06:00=3ct/kWh; Okt 05:00-08:00=9ct/kWh     | Beide gelten im Oktober um 05:00 Uhr |
        | 10:00-10:00=3ct/kWh                              | Beginn und Ende sind gleich          |
        | Sommer 10:00-16:00=3ct/kWh                       | kein Monat. Möglich sind Namen wie   |
        | 22:00-06:00=2.610ct/kWh                          | 2.610 ct/kWh ist zu groß             |
        | 22:00-06:00=3                                    | fehlt die Einheit                    |

    Szenario: Ohne das übliche Netzentgelt
      Angenommen das Zeitfenster ist "22:00-06:00=3ct/kWh"
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "fehlt das übliche Netzentgelt" abgelehnt
