# language: de
Funktionalität: Eigenschaften, die für jede Messreihe gelten
  Diese Sätze probieren die Batterie des Szenarios an zufälligen Messreihen aus. Findet sich ein
  Gegenbeispiel, erscheint es als Tabelle, die sich in ein Szenario einfügen lässt.

  Grundlage:
    Angenommen eine Batterie mit 5 kWh Kapazität
    Und der niedrigste Ladestand beträgt 10 %
    Und der höchste Ladestand beträgt 90 %
    Und die Standby-Leistung beträgt 20 W

  Regel: Keine Batterie verletzt die Physik

    Szenariogrundriss: Energie, Grenzen und Vorzeichen
      Angenommen <Bauart>
      Dann bleibt die Energie für beliebige Messreihen erhalten
      Und der Ladestand bleibt für beliebige Messreihen in seinen Grenzen
      Und kein Energiefluss ist für beliebige Messreihen negativ
      Und die Leistungsgrenzen werden für beliebige Messreihen eingehalten

      Beispiele:
        | Bauart                              |
        | der Gesamtwirkungsgrad beträgt 80 % |
        | die Batterie hat typische Verluste  |

  Regel: Das Ergebnis hängt nicht davon ab, wie man fragt

    Szenario: Einheiten, Monate und Teilstücke
      Angenommen die Leistung beträgt 3 kW
      Dann ändern andere Einheiten für beliebige Messreihen nichts
      Und die Monate ergeben für beliebige Messreihen zusammen das Jahr
      Und eine geteilte Berechnung ergibt für beliebige Messreihen dasselbe

  Regel: Mehr Kapazität schadet nie, keine bewirkt nichts

    Szenario: Größer und ganz ohne
      Dann liefert eine größere ideale Batterie für beliebige Messreihen nie weniger
      Und eine Batterie ohne Kapazität ändert für beliebige Messreihen nichts
