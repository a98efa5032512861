# language: de
Funktionalität: Unbrauchbare Eingaben werden abgelehnt
  Die Meldung nennt immer die Ursache.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 1               | 2                 |
    Und eine Batterie mit 10 kWh Kapazität

  Regel: Jede Angabe braucht die richtige Einheit und einen möglichen Wert

    Szenariogrundriss: Eine einzelne Angabe
      Angenommen <Angabe> beträgt <Wert>
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Angabe                  | Wert      | Hinweis                     |
        | die Kapazität           | 5 kW      | Erwartet wird eine Energie  |
        | die Kapazität           | 5         | fehlt die Einheit           |
        | die Kapazität           | 5 mWh     | Meinten Sie MWh             |
        | die Kapazität           | −5 kWh    | ist negativ                 |
        | die Leistung            | 0 kW      | mehr als 0 kW               |
        | der Strompreis          | 30 ct     | ein Preis je Energie        |
        | der Ladewirkungsgrad    | 0,95      | fehlt die Einheit           |
        | der Entladewirkungsgrad | 101 %     | höchstens 100 %             |
        | der Gemeinschaftsanteil | 150 %     | höchstens 100 %             |

  Regel: Angaben dürfen einander nicht widersprechen

    Szenariogrundriss: Zwei Angaben
      Angenommen <erste>
      Und <zweite>
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | erste                                 | zweite                               | Hinweis                                                                     |
        | der niedrigste Ladestand beträgt 60 % | der höchste Ladestand beträgt 40 %   | Der niedrigste Ladestand (6 kWh) ist größer als der höchste Ladestand (4 kWh) |
        | der niedrigste Ladestand beträgt 60 % | der Anfangsladestand beträgt 40 %    | Der niedrigste Ladestand (6 kWh) ist größer als der Anfangsladestand        |
        | der Anfangsladestand beträgt 60 %     | der höchste Ladestand beträgt 40 %   | Der Anfangsladestand (6 kWh) ist größer als der höchste Ladestand           |
        | die Kapazität beträgt 5 kWh           | der höchste Ladestand beträgt 6 kWh  | Der höchste Ladestand (6 kWh) ist größer als die Kapazität                  |
        | der Gesamtwirkungsgrad beträgt 90 %   | der Ladewirkungsgrad beträgt 95 %    | entweder den Gesamtwirkungsgrad                                             |
        | die Batterie hat typische Verluste    | der Entladewirkungsgrad beträgt 95 % | enthalten schon die Wirkungsgrade                                           |
        | die Batterie hat typische Verluste    | der Gesamtwirkungsgrad beträgt 90 %  | enthalten schon die Wirkungsgrade                                           |
        | der Einspeisetarif beträgt 8 ct/kWh   | der Gemeinschaftsanteil beträgt 10 % | fehlt der Gemeinschaftstarif                                                |

  Regel: Ohne brauchbare Messwerte gibt es keine Prognose

    Szenario: Negative Energie
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 12:00 | −1              |
      Dann wird die Eingabe mit dem Hinweis "negativ" abgelehnt

    Szenario: Zwei Zeilen für ein Intervall
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 12:00 | 1               |
        | 01.06.2024 12:00 | 2               |
      Dann wird die Eingabe mit dem Hinweis "01.06.2024 12:00 kommt doppelt vor" abgelehnt

    Szenario: Ein Jahr ohne Daten
      Wenn die Prognose für das Jahr 2023 berechnet wird
      Dann wird die Eingabe mit dem Hinweis "Für das Jahr 2023 gibt es keine Daten" abgelehnt

    Szenario: Ein Jahr, das nur zwischen den Daten liegt
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2022 12:00 | 1               |
        | 01.06.2024 12:00 | 1               |
      Wenn die Prognose für das Jahr 2023 berechnet wird
      Dann wird die Eingabe mit dem Hinweis "Für das Jahr 2023 gibt es keine Daten" abgelehnt

    Szenario: Eine Datei, die es nicht gibt
      Angenommen die Messwerte aus "verlegt.csv"
      Dann wird die Eingabe mit dem Hinweis "verlegt.csv gibt es nicht" abgelehnt
