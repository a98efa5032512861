# language: de
Funktionalität: Was für einen Modus fehlt, wird genannt
  Kein Preis wird geraten.

  Grundlage:
    Angenommen eine Batterie mit 2 kWh Kapazität

  Regel: Die Börsenpreise müssen die Messwerte abdecken, oder wenigstens einen Tag davon

    Szenariogrundriss: Die Preise reichen von 02:00 bis 04:00
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 02:00 | 10                   |
        | 01.06.2024 03:00 | 20                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 <von> | 1               |
        | 01.06.2024 <bis> | 1               |
      Und der Preisaufschlag beträgt 20 ct/kWh
      Wenn die Kosten im Modus 110 berechnet werden
      Dann wird die Berechnung mit dem Hinweis "Es fehlen Börsenpreise <Lücke>. Die Zählerwerte reichen von 01.06.2024 <von>" abgelehnt

      Beispiele:
        | von   | bis   | Lücke                                                                                   |
        | 01:00 | 03:00 | von 01.06.2024 01:00 bis 01.06.2024 02:00                                               |
        | 02:00 | 04:00 | von 01.06.2024 04:00 bis 01.06.2024 05:00                                               |
        | 06:00 | 07:00 | von 01.06.2024 06:00 bis 01.06.2024 08:00                                               |
        | 00:00 | 00:30 | von 01.06.2024 00:00 bis 01.06.2024 01:00                                               |
        | 01:00 | 04:00 | von 01.06.2024 01:00 bis 01.06.2024 02:00 und von 01.06.2024 04:00 bis 01.06.2024 05:00 |

    Szenario: Eine fehlende Stunde kostet nicht null
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 02:00 | 10                   |
      Und eine Dauerlast von 1 kW
      Wenn die Kosten im Modus 110 berechnet werden
      Dann wird die Berechnung mit dem Hinweis "fehlt die Zeile für 01.06.2024 01:00" abgelehnt

  Regel: Jeder Modus braucht seine Preise

    Szenariogrundriss: Ohne Börsenpreise
      Angenommen eine Dauerlast von 1 kW vom 01.06.2024 bis 01.06.2024
      Und <Angabe>
      Wenn die Kosten im Modus <Modus> berechnet werden
      Dann wird die Berechnung mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Modus                     | Angabe                               | Hinweis                                                    |
        | 110                       | der Preisaufschlag beträgt 20 ct/kWh | Für den dynamischen Preis fehlen die Börsenpreise.         |
        | "netto ohne Batterie"     | der Preisaufschlag beträgt 20 ct/kWh | Für den Nettotarif fehlen die Börsenpreise.                |
        | "fest mit Tiefstpreis"    | der Strompreis beträgt 30 ct/kWh     | Für die Laderegel Tiefstpreis fehlen die Börsenpreise.     |
        | 10                        | der Preisaufschlag beträgt 20 ct/kWh | Für den festen Tarif fehlt eine Angabe: der Strompreis.    |
        | "Tag-Nacht ohne Batterie" | der Tagpreis beträgt 30 ct/kWh       | Für den Tag-Nacht-Tarif fehlt eine Angabe: der Nachtpreis. |

    Szenariogrundriss: Mit Börsenpreisen
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 1               | 1                 |
      Und <Angabe>
      Wenn die Kosten im Modus 110 berechnet werden
      Dann wird die Berechnung mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Angabe                               | Hinweis                                                    |
        | der Einspeisetarif beträgt 8 ct/kWh  | Für den Bruttopreis fehlt eine Angabe: der Preisaufschlag. |
        | der Preisaufschlag beträgt 20 ct/kWh | Für die Einspeisung fehlt eine Angabe: der Einspeisetarif. |

    Szenario: Einspeisung zum Börsenpreis braucht ihn auch im festen Tarif
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 1                 |
      Und der Strompreis beträgt 30 ct/kWh
      Und die Vermarktungsgebühr beträgt 1 ct/kWh
      Wenn die Kosten im Modus 10 berechnet werden
      Dann wird die Berechnung mit dem Hinweis "Für die Einspeisung zum Börsenpreis fehlen die Börsenpreise" abgelehnt

    Szenario: Ob die Vergütung entfällt, entscheidet auch im festen Tarif der Börsenpreis
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 1                 |
      Und der Strompreis beträgt 30 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Und die Einspeisung wird bei negativen Preisen nicht vergütet
      Wenn die Kosten im Modus 10 berechnet werden
      Dann wird die Berechnung mit dem Hinweis "keine Vergütung bei negativen Preisen fehlen die Börsenpreise" abgelehnt

    Szenario: Ein Nachtpreis allein fällt im Vergleich nicht unter den Tisch
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
      Und eine Dauerlast von 1 kW
      Und der Strompreis beträgt 30 ct/kWh
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Nachtpreis beträgt 20 ct/kWh
      Wenn die Tarife verglichen werden
      Dann wird die Berechnung mit dem Hinweis "fehlt eine Angabe: der Tagpreis" abgelehnt

  Regel: Die Angaben müssen vollständig sein und zueinander passen

    Szenariogrundriss: Zwei Angaben
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 20                   |
      Und eine Dauerlast von 1 kW
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Und <Modus>
      Und <Angabe>
      Wenn die Kosten berechnet werden
      Dann wird die Berechnung mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Modus                            | Angabe                                  | Hinweis                                                 |
        | der Tarifmodus 110               | die Vorausschau beträgt 30 min          | Die Vorausschau ist kürzer als ein Intervall (60 min).  |
        | der Tarifmodus 110               | die Vermarktungsgebühr beträgt 1 ct/kWh | entweder den Einspeisetarif oder die Vermarktungsgebühr |
        | der Tarifmodus 110               | die Nacht dauert von 0 bis 24 Uhr       | Nachtbeginn und Nachtende sind dieselbe Uhrzeit.        |
        | der Tarifmodus 110               | die Nacht dauert von 25 bis 6 Uhr       | 25 ist keine Uhrzeit                                    |
        | der Tarifmodus 120               | die Vorausschau beträgt 2 h             | Tarifmodus: 120 gibt es nicht                           |
        | die Preisregel "netto"           | die Vorausschau beträgt 2 h             | Für den Modus fehlt eine Angabe: die Laderegel.         |
        | die Laderegel "Optimum"          | die Vorausschau beträgt 2 h             | Für den Modus fehlt eine Angabe: die Preisregel.        |
        | der Strompreis beträgt 30 ct/kWh | die Vorausschau beträgt 2 h             | Es fehlt der Modus                                      |

    Szenario: Messwerte und Dauerlast zugleich
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 1               |
      Und eine Dauerlast von 1 kW
      Wenn die Kosten im Modus 10 berechnet werden
      Dann wird die Berechnung mit dem Hinweis "entweder Messwerte oder eine Dauerlast" abgelehnt

    Szenario: Eine Dauerlast ohne Zeitraum
      Angenommen eine Dauerlast von 1 kW
      Wenn die Kosten im Modus 10 berechnet werden
      Dann wird die Berechnung mit dem Hinweis "Der Dauerlast fehlt ihr Zeitraum" abgelehnt
