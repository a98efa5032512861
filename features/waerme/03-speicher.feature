# language: de
Funktionalität: BHKW und Biomassekessel mit Wärmespeicher
  Bei 80 °C Vorlauf und 60 °C Rücklauf fassen 4,3 m³ Wasser fast genau 100 kWh.

  Grundlage:
    Angenommen die Vorlauftemperatur beträgt 80 °C
    Und die Rücklauftemperatur beträgt 60 °C

  Regel: Ein Speicher fasst je m³ und Kelvin 4186 / 3600 kWh und kostet 750 € je m³

    Szenario: 20 m³ bei 90 und 60 °C
      Angenommen eine Wärmelast von 100 kW über 1 Stunde
      Und die Vorlauftemperatur beträgt 90 °C
      Und ein BHKW mit 100 kW Leistung und 20 m³ Speicher
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Speicherkapazität 697,67 kWh
      Und das Speichervolumen beträgt 20 m³
      Und die Investition beträgt 165000 €

  Regel: Der Erzeuger läuft mit voller Leistung bis 80 % Füllstand und ruht dann bis 20 %

    Szenariogrundriss: Füllen, Ruhen und ein neuer Start
      In der dritten Stunde ist der Speicher nach 30 Minuten bei 80 kWh, in der fünften nach 30 Minuten bei 20 kWh.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 60             |
        | 01.01.2025 01:00 | 70             |
        | 01.01.2025 02:00 | 80             |
        | 01.01.2025 03:00 | 10             |
        | 01.01.2025 04:00 | 20             |
      Und ein <Erzeuger> mit 100 kW Leistung und 4,3 m³ Speicher
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärme (kWh) | Speicherinhalt (kWh) |
        | 01.01.2025 00:00 | 60          | 40                   |
        | 01.01.2025 01:00 | 70          | 70                   |
        | 01.01.2025 02:00 | 80          | etwa 40,0            |
        | 01.01.2025 03:00 | 10          | etwa 30,0            |
        | 01.01.2025 04:00 | 20          | etwa 60,0            |
      Und die Starts betragen 2
      Und die Betriebsstunden betragen 3 h
      Und der Brennstoff beträgt etwa <Brennstoff>
      Und der Speicherinhalt beträgt etwa 60 kWh
      Und es gibt keine Warnung

      Beispiele:
        | Erzeuger       | Brennstoff |
        | BHKW           | 526 kWh    |
        | Holzgas-BHKW   | 526 kWh    |
        | Biomassekessel | 375 kWh    |

    Szenariogrundriss: Der Anfangsfüllstand entscheidet, ob der Erzeuger zuerst ruht
      Angenommen eine Wärmelast von <Last> über 1 Stunde
      Und ein BHKW mit 50 kW Leistung, 4,3 m³ Speicher und einem Anfangsfüllstand von <Anfang>
      Wenn die Wärmeversorgung berechnet wird
      Dann betragen die Starts <Starts>
      Und der Speicherinhalt beträgt etwa <Ende>
      Und es gibt keine Warnung

      Beispiele:
        | Anfang | Last   | Starts | Ende     |
        | 100 %  | 10 kW  | 0      | 90 kWh   |
        | 35 %   | 10 kW  | 0      | 25 kWh   |
        | 25 %   | 10 kW  | 1      | 40 kWh   |
        | 20 %   | 10 kW  | 1      | 60 kWh   |
        | 20 %   | 50 kW  | 1      | 20 kWh   |
        | 20 %   | 0,5 kW | 1      | 69,5 kWh |

    Szenario: Die Schaltpunkte lassen sich wählen
      Angenommen eine Wärmelast von 0 kW über 2 Stunden
      Und ein BHKW mit 100 kW, 4,3 m³ und einem Ausschaltfüllstand von 100 %
      Und der Einschaltfüllstand des BHKW beträgt 0 %
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt der Speicherinhalt 100 kWh
      Und die Betriebsstunden betragen 1 h

  Regel: Der Speicher hilft bei Spitzen, gibt aber nur, was er hat

    Szenario: 60 kWh im Speicher, zwei Stunden lang 40 kW zu wenig
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 40             |
        | 01.01.2025 01:00 | 140            |
        | 01.01.2025 02:00 | 140            |
      Und ein BHKW mit 100 kW Leistung und 4,3 m³ Speicher
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärme (kWh) | Ungedeckte Wärme (kWh) | Speicherinhalt (kWh) |
        | 01.01.2025 00:00 | 40          | 0                      | 60                   |
        | 01.01.2025 01:00 | 140         | 0                      | 20                   |
        | 01.01.2025 02:00 | 120         | 20                     | 0                    |

  Regel: Geschaltet wird auch mitten im Intervall; dessen Länge ändert nichts

    Szenariogrundriss: Ein zu kleiner Speicher lässt das BHKW takten
      Zwischen den Schaltpunkten liegen 6 kWh: 0,12 h Füllen und 0,12 h Ruhen. In zwei Stunden sind
      das acht ganze Takte und 0,08 h vom neunten.

      Angenommen eine Wärmelast von 50 kW über 2 Stunden
      Und die Intervalllänge beträgt <Intervall>
      Und ein BHKW mit 100 kW, 430 l Speicher und 20 % Anfangsfüllstand
      Wenn die Wärmeversorgung berechnet wird
      Dann betragen die Starts 9
      Und die Betriebsstunden betragen 1,04 h
      Und der Speicherinhalt beträgt 6 kWh
      Und der Brennstoff beträgt 182,46 kWh
      Und die Leistung beträgt 100 kW
      Und es erscheint die Warnung "BHKW: Der Erzeuger taktet: Er läuft je Start nur 7 min"

      Beispiele:
        | Intervall |
        | 60 min    |
        | 15 min    |
        | 5 min     |

  Regel: Ein Speicher kann eigene Temperaturen haben; sonst gelten Vorlauf und Rücklauf

    Grundlage:
      Angenommen eine Wärmelast von 100 kW über 1 Stunde
      Und ein BHKW mit 100 kW Leistung und 30 m³ Speicher

    Szenario: 30 m³ zwischen 90 und 60 °C in einem Netz mit 80 und 50 °C
      Angenommen die Rücklauftemperatur beträgt 50 °C
      Und die obere Speichertemperatur des BHKW beträgt 90 °C
      Und die untere Speichertemperatur des BHKW beträgt 60 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Speicherkapazität 1.046,5 kWh
      Und es gibt keine Warnung

    Szenariogrundriss: Eine eigene Temperatur genügt
      Angenommen die <Welche> Speichertemperatur des BHKW beträgt <Temperatur>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Speicherkapazität <Kapazität>
      Und es gibt keine Warnung

      Beispiele:
        | Welche | Temperatur | Kapazität   |
        | obere  | 90 °C      | 1.046,5 kWh |
        | obere  | 80 °C      | 697,67 kWh  |
        | untere | 70 °C      | 348,83 kWh  |
        | untere | 60 °C      | 697,67 kWh  |

    Szenariogrundriss: Eine Temperatur, die nicht zum Netz passt, bekommt eine Warnung
      Angenommen die <Welche> Speichertemperatur des BHKW beträgt <Temperatur>
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint die Warnung "<Warnung>"

      Beispiele:
        | Welche | Temperatur | Warnung                               |
        | obere  | 79 °C      | unter dem Vorlauf des Netzes (80 °C)  |
        | untere | 59 °C      | unter dem Rücklauf des Netzes (60 °C) |

    Szenario: Ohne Speicher haben seine Temperaturen keine Wirkung
      Angenommen der Speicher des BHKW beträgt 0 m³
      Und die obere Speichertemperatur des BHKW beträgt 90 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint folgende Warnung:
        """
        BHKW: Ohne Speicher (store) haben seine Temperaturen keine Wirkung.
        """

    Szenario: Unten muss es kälter sein als oben
      Angenommen die untere Speichertemperatur des BHKW beträgt 80 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Erzeuger 1 (BHKW): Die Vorlauftemperatur muss über der niedrigsten Speichertemperatur
        liegen.
        """

  Regel: Ein kleiner Speicher lässt den Erzeuger mehrmals in der Stunde starten

    Szenario: Alle 8 Minuten ein Start
      Zwischen 20 % und 80 % liegen 6 kWh. Bei 60 kW Last sind sie mit 240 kW in 2 Minuten gefüllt
      und in 6 Minuten geleert. Das erste Füllen aus dem leeren Speicher dauert 2 min 40 s.

      Angenommen eine Wärmelast von 60 kW über 2 Stunden
      Und ein BHKW mit 240 kW Leistung und 0,43 m³ Speicher
      Wenn die Wärmeversorgung berechnet wird
      Dann betragen die Starts 15
      Und die Betriebsstunden betragen 0,511 h
      Und die Wärme beträgt 120 kWh

    Szenario: Auch eine winzige Last leert den Speicher, nur langsamer
      Zwischen 20 % und 80 % liegen gut 0,06 kWh. Bei 0,4 kW Last sind sie mit 1 kW in 6 Minuten
      gefüllt und in 9 Minuten geleert: vier Starts in der Stunde.

      Angenommen eine Wärmelast von 0,4 kW über 2 Stunden
      Und ein BHKW mit 1 kW Leistung, 4,31 l Speicher und 20 % Anfangsfüllstand
      Wenn die Wärmeversorgung berechnet wird
      Dann betragen die Starts 8
      Und die Betriebsstunden betragen 0,80 h
      Und es erscheint die Warnung "Er läuft je Start nur 6 min"
