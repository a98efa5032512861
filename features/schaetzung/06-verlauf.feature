# language: de
Funktionalität: Wie das geschätzte Jahr verläuft
  Eine Batterie lebt davon, wann Strom anfällt und wann er gebraucht wird. Die Sollwerte stammen
  nicht aus der Schätzung: Sie sind mit pvlib aus dem Potsdamer Testreferenzjahr gerechnet, und aus
  der Tabelle des Haushaltsprofils H25.

  Regel: Die Erzeugung folgt dem Stand der Sonne, dem Wetter und der Lage des Dachs

    Grundlage:
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 10 kWp in Potsdam

    Szenariogrundriss: Eine Fassade bringt im Juni halb so viel wie ein Flachdach, im Dezember fast das Doppelte
      Angenommen das Dach ist "<Dach>"
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung <Jahr> kWh ± 0,3 %
      Und die Erzeugung im März beträgt <März> kWh ± 2 %
      Und die Erzeugung im Juni beträgt <Juni> kWh ± 0,3 %
      Und die Erzeugung im Dezember beträgt <Dezember> kWh ± 1 %

      Beispiele:
        | Dach        | Jahr   | März | Juni  | Dezember |
        | flach       | 8.772  | 609  | 1.406 | 105,7    |
        | 35° Süd     | 10.177 | 793  | 1.377 | 184,1    |
        | 90° Süd     | 7.319  | 651  | 736   | 197,8    |
        | 45° Südwest | 9.373  | 734  | 1.302 | 166,3    |
        | 35° Nord    | 5.583  | 288  | 1.068 | 75,0     |

    Szenario: Ein Ostdach an klaren Tagen
      Die Sonne steht im Februar eine halbe Stunde später im Süden als im November, und im Sommer
      geht die Uhr eine Stunde vor. Jeder Wert gilt für eine Viertelstunde.

      Angenommen das Dach ist "35° Ost"
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung am 25.05.2025 um 07:00 Uhr 1,374 kWh ± 1 %
      Und die Erzeugung am 25.05.2025 um 15:00 Uhr beträgt 0,793 kWh ± 1 %
      Und die Erzeugung am 27.02.2025 um 13:00 Uhr beträgt 0,584 kWh ± 2 %
      Und die Erzeugung am 05.11.2025 um 13:00 Uhr beträgt 0,271 kWh ± 2 %
      Und die Erzeugung am 25.05.2025 um 15:45 Uhr beträgt 0,502 kWh ± 2 %

    Szenario: Ein Schaltjahr verschiebt das Wetter nicht
      Der 29. Februar wiederholt den Vortag. Die anderen Tage geben dafür etwa 0,3 % ab.

      Angenommen das Dach ist "35° Ost"
      Wenn der Verlauf für das Jahr 2024 geschätzt wird
      Dann beträgt die Erzeugung am 27.02.2024 um 13:00 Uhr 0,584 kWh ± 2 %
      Und die Erzeugung am 25.05.2024 um 15:00 Uhr beträgt 0,793 kWh ± 1 %

  Regel: Ein Haushalt braucht im Winter mehr als im Sommer

    Szenario: Die Monate folgen dem Profil H25, trotz der zufälligen Spitzen
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch im Januar 402 kWh ± 3 %
      Und der Hausverbrauch im Februar beträgt 353 kWh ± 3 %
      Und der Hausverbrauch im Juni beträgt 287 kWh ± 3 %
      Und der Hausverbrauch im Oktober beträgt 333 kWh ± 3 %
      Und die Erzeugung beträgt 0,000 kWh

    Szenario: Ein einzelnes Haus hat Spitzen, aber keine unmöglichen
      Das Profil liegt zwischen rund 0,05 und 0,27 kWh je Viertelstunde. Der Zufall macht daraus ein
      Zwanzigstel bis das Neunfache.

      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug in jedem Intervall höchstens 2,43 kWh
      Und der Netzbezug beträgt in jedem Intervall mindestens 0,0025 kWh
      Und der Netzbezug in einem Intervall beträgt mehr als 1 kWh

  Regel: Eine Wärmepumpe braucht 15 % gleichmäßig für Warmwasser, den Rest nach den Graden unter 15 °C

    Grundlage:
      Angenommen ein Haushalt mit 0,001 kWh Jahresverbrauch
      Und der Jahresverbrauch der Wärmepumpe beträgt 3.000 kWh

    Szenario: Ein Sommertag und ein Frosttag
      Für Warmwasser sind es 450 kWh / 35.040 = 12,84 Wh je Viertelstunde. Im Mittel fehlen 6,514 Grad.
      Nach 24 Stunden mit −0,83 °C kommen 2.550 kWh / 35.040 × 15,83 / 6,514 = 176,85 Wh dazu.

      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug am 20.07.2025 um 12:00 Uhr 12,84 Wh ± 0,3 %
      Und der Netzbezug am 01.01.2025 um 12:00 Uhr beträgt 189,7 Wh ± 0,3 %
      Und der Hausverbrauch im April beträgt 227,6 kWh ± 0,5 %

  Regel: Ein Auto lädt abends mit 11 kW

    Szenario: Mittags steht es nicht zu Hause, und die Sonne lädt es im Winter nie
      Angenommen ein Haushalt mit 0,001 kWh Jahresverbrauch und 10 kWp
      Und der Jahresverbrauch des Autos beträgt 2.000 kWh
      Und der Zeitraum reicht vom 01.12.2025 bis 31.12.2025
      Und eine Batterie mit 0 kWh Kapazität
      Wenn die Prognose berechnet wird
      Dann beträgt der Autarkiegrad 0,0 %

    Szenario: Eine volle Batterie mit 5,5 kW deckt gut die Hälfte
      Nur die letzte, angebrochene Viertelstunde jeder Ladung deckt sie zu einem größeren Teil.

      Angenommen ein Haushalt mit 0,001 kWh Jahresverbrauch
      Und der Jahresverbrauch des Autos beträgt 4.000 kWh
      Und eine Batterie mit 4.000 kWh Kapazität und 5,5 kW Leistung
      Und die Batterie ist zu Beginn voll
      Wenn die Prognose berechnet wird
      Dann liegt die Batterieentnahme zwischen 2.000 kWh und 2.120 kWh

    Szenario: In einer vollen Viertelstunde sind das 2,75 kWh
      Angenommen ein Haushalt mit 0,001 kWh Jahresverbrauch
      Und der Jahresverbrauch des Autos beträgt 2.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Netzbezug in einem Intervall 2,75 kWh
      Und der Netzbezug beträgt in jedem Intervall höchstens 2,751 kWh

    Szenario: Die Abende sind zufällig gewählt, aber jedes Mal dieselben
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch
      Und der Jahresverbrauch des Autos beträgt 2.000 kWh
      Wenn der Verlauf geschätzt wird
      Und der Verlauf wird erneut geschätzt
      Dann ist der Hausverbrauch im Januar so groß wie zuvor
      Und der Hausverbrauch im Juli ist so groß wie zuvor
