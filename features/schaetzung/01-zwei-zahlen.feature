# language: de
Funktionalität: Ein Haus aus zwei Zahlen
  Wer keine Messwerte hat, nennt den Jahresverbrauch und die Größe der Anlage. Daraus wird ein
  Jahr in Viertelstunden geschätzt, mit dem jede Berechnung wie mit Messwerten arbeitet.

  Regel: Die genannten Summen stimmen genau

    Szenario: Verbrauch und Ertrag
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel
      Und der spezifische Jahresertrag beträgt 1.000 kWh/kWp
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch 4.000,000 kWh
      Und die Erzeugung beträgt 8.000,000 kWh

    Szenario: Auch ein Schaltjahr braucht nicht mehr
      Angenommen der Jahresverbrauch beträgt 3.650 kWh
      Und die PV-Leistung beträgt 5 kWp
      Wenn der Verlauf für das Jahr 2024 geschätzt wird
      Dann beträgt der Hausverbrauch 3.650,000 kWh

    Szenario: Ein vertipptes Jahr
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp
      Wenn der Verlauf für das Jahr 1925 geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "ein Jahr von 1970 bis 2199" abgelehnt

    Szenario: Ab einem ersten Tag wird ein ganzes Jahr geschätzt
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp
      Und der erste Tag ist "01.07.2022"
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch 4.000,000 kWh
      Und die Erzeugung im Juni 2023 ist größer als die Erzeugung im Dezember 2022

    Szenario: Ebenso bis zu einem letzten Tag
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp
      Und der letzte Tag ist "30.06.2023"
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch 4.000,000 kWh

    Szenario: Zwei Jahre brauchen das Doppelte
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp
      Und der Zeitraum reicht vom 01.07.2022 bis 30.06.2024
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch 8.000,000 kWh

    Szenario: Wärmepumpe und Auto kommen hinzu
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp
      Und der Jahresverbrauch der Wärmepumpe beträgt 3.000 kWh
      Und der Jahresverbrauch des Autos beträgt 2.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch 9.000,000 kWh

    Szenario: Ohne Photovoltaik kommt alles aus dem Netz
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug ohne Batterie 4.000,000 kWh
      Und es erscheint die Warnung "ohne Photovoltaik"

  Regel: Eine Schätzung sagt, dass sie eine ist, und wiederholt sich genau

    Szenario: Die Warnung nennt den Fehler
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel
      Und eine Batterie mit 5 kWh Kapazität
      Wenn die Prognose berechnet wird
      Dann erscheint die Warnung "geschätzt, nicht gemessen"
      Und es erscheint die Warnung "um 5 Prozentpunkte"
      Und es erscheint die Warnung "nur mit zwei echten Häusern"

    Szenario: Zweimal dasselbe
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel
      Wenn der Verlauf geschätzt wird
      Und der Verlauf wird erneut geschätzt
      Dann ist der Netzbezug ohne Batterie so groß wie zuvor

  Regel: Der Autarkiegrad liegt höchstens 5 Prozentpunkte neben dem Unabhängigkeitsrechner
    Der Rechner der HTW Berlin nimmt Wetter aus Brandenburg und ein Süddach mit 35°. Er nennt für
    diese vier Fälle 23,7 %, 47,3 %, 62,8 % und 76,3 %.

    Szenariogrundriss: Vier Anlagen
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und <Anlage> in Potsdam
      Und der spezifische Jahresertrag beträgt 1.024 kWh/kWp
      Und eine Batterie mit <Batterie> Kapazität und 1 C Leistung
      Und der Gesamtwirkungsgrad beträgt 83,9 %
      Wenn die Prognose berechnet wird
      Dann liegt der Autarkiegrad zwischen <von> und <bis>

      Beispiele:
        | Anlage | Batterie | von    | bis    |
        | 2 kWp  | 0 kWh    | 18,7 % | 28,7 % |
        | 5 kWp  | 2 kWh    | 42,3 % | 52,3 % |
        | 5 kWp  | 5 kWh    | 57,8 % | 67,8 % |
        | 8 kWp  | 8 kWh    | 71,3 % | 81,3 % |

  Regel: Eine Wärmepumpe braucht ihren Strom, wenn es kalt ist

    Szenario: Gleichmäßig verteilt wären es 250 kWh im Monat
      Angenommen ein Haushalt mit 1 kWh Jahresverbrauch
      Und der Jahresverbrauch der Wärmepumpe beträgt 3.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch im Januar mehr als 400 kWh
      Und der Hausverbrauch im Juli beträgt weniger als 60 kWh

  Regel: Mit Börsenpreisen gilt deren Kalender, aber nicht deren Wetter

    Szenario: Zwei Nachtstunden des Jahres 2023
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel
      Und ab 10.01.2023 02:00 gelten stündlich die Preise 100 und 100 €/MWh
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten im Modus dynamic-no-battery berechnet werden
      Dann liegt der Netzbezug zwischen 0,1 kWh und 3 kWh
      Und es erscheint die Warnung "ihr Wetter ist nicht das von 2023"

    Szenariogrundriss: Ein paar Stunden im Nachbarjahr machen noch kein zweites Jahr
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel
      Und ab 31.12.2023 18:00 gelten stündlich die Preise <Stunden> × 100 €/MWh
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten im Modus dynamic-no-battery berechnet werden
      Dann erscheint die Warnung "ihr Wetter ist nicht das <Jahre>. Sonnige Tage"

      Beispiele:
        | Stunden | Jahre             |
        | 8       | von 2023          |
        | 9       | von 2023 bis 2024 |

  Regel: Jede Berechnung eines Hauses arbeitet mit der Schätzung

    Szenario: Eine teure Batterie lohnt sich nicht
      Selbst wenn sie den ganzen Verbrauch deckte, sparte sie in 15 Jahren nur
      15 × 4.000 kWh × 22 ct = 13.200 €.

      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel
      Und der Strompreis beträgt 30 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Und die Fixkosten betragen 14.000 €
      Und die Größen 10 kWh stehen zur Wahl
      Und die Batterie altert nicht
      Wenn die beste Größe gesucht wird
      Dann beträgt die beste Größe 0 kWh
      Und es erscheint die Warnung "geschätzt"
