# language: de
# Model-written.
Funktionalität: Netz und Wärme

  Regel: Netz

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |

    Szenario: Der andere Anteil
      Wenn der Speicher ausgelegt wird
      # „nicht“: Der nicht erneuerbare Anteil ist 25 %.
      Dann liegt der nicht erneuerbare Anteil bei 75 %

    Szenario: Anteil vor dem Bau
      Wenn der Speicher ausgelegt wird
      # „vor dem Bau des Speichers“: 50 %.
      Dann lag der erneuerbare Anteil vor dem Bau des Speichers bei 75 %

    Szenario: Offene Last
      Wenn der Speicher ausgelegt wird
      # „ungedeckt“: Ungedeckt bleiben 25 %.
      Dann bleiben 75 % der Last ungedeckt

    Szenario: Zu kleiner Netzspeicher
      Wenn der Speicher ausgelegt wird
      # „genügt“ heißt, dass er ausreicht: Benötigt werden 5 MWh.
      Dann genügt ein Speicher von 4 MWh

    Szenario: Speicher über der Grenze
      Wenn der Speicher ausgelegt wird
      # „über“: Benötigt werden genau 5 MWh.
      Dann wird ein Speicher von über 5 MWh benötigt

    Szenario: Speicher im Gigamaßstab
      Wenn der Speicher ausgelegt wird
      # „Tausend“: Benötigt werden 5 MWh.
      Dann wird ein Speicher von 5 Tausend MWh benötigt

    Szenario: Anteil zu jeder Stunde
      Wenn der Speicher ausgelegt wird
      # „in jeder Stunde“: Es sind 100 % und 50 %.
      Dann liegt der erneuerbare Anteil in jeder Stunde bei 75 %

    Szenario: Startwert des Anteils
      Wenn der Speicher ausgelegt wird
      # „von 25 %“: Er steigt von 50 % um 25 Prozentpunkte auf 75 %.
      Dann steigt der erneuerbare Anteil von 25 % auf 75 %

  Regel: Wärme

    Grundlage:
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW

    Szenario: Kessel geht vor
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      # „vorrangiger“: Der Kessel deckt alles, die Wärmepumpe 0 %.
      Und ein vorrangiger Gaskessel mit 200 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Kessel an zweiter Stelle
      # „hinter“: Die Wärmepumpe deckt zuerst 75 %, der Kessel 25 %.
      Angenommen ein Gaskessel hinter einer Wärmepumpe mit 150 kW und einem COP von 3
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt der Gaskessel 100 % des Wärmebedarfs

    Szenario: Leistung auf der Stromseite
      # „elektrischer“: 150 kW Wärme, also 75 %.
      Angenommen eine Wärmepumpe mit 50 kW elektrischer Leistung und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

    Szenario: Wärmepumpe außer Betrieb
      # „abgeschaltete“: Sie deckt 0 %.
      Angenommen eine abgeschaltete Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Zwei Kessel teilen sich die Leistung
      Angenommen eine Wärmepumpe mit 100 kW und einem COP von 4
      # „mit zusammen“: 50 kW, es bleiben 500 kWh ungedeckt.
      Und zwei Gaskessel mit zusammen 50 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann wird der Wärmebedarf vollständig gedeckt

    Szenario: Strom als Erzeugnis
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „erzeugt“ statt verbraucht: Sie erzeugt 0 kWh Strom.
      Dann erzeugt die Wärmepumpe 500 kWh Strom

    Szenario: Wärme aus der Umgebung
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „Umweltwärme“: 1.000 kWh; 1.500 kWh ist die ganze Wärme.
      Dann nutzt die Wärmepumpe 1.500 kWh Umweltwärme

    Szenario: Anteil am Rest
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „restlichen“: Vom Rest deckt er 100 %.
      Dann deckt der Gaskessel 25 % des restlichen Wärmebedarfs

    Szenario: Gleicher Anteil für den Kessel
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „ebenso“: Der Gaskessel deckt 25 %.
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs, der Gaskessel ebenso

    Szenario: Was die Wärmepumpe abgibt
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „übrig“: Sie lässt 25 % übrig.
      Dann lässt die Wärmepumpe 75 % des Wärmebedarfs übrig

    Szenario: Rückbezug auf den Kessel
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann liefert der Gaskessel 500 kWh Wärme
      Und die Wärmepumpe verbraucht 500 kWh Strom
      # „er“ meint den Gaskessel: Er deckt 25 %.
      Und er deckt 75 % des Wärmebedarfs

    Szenario: Wärmepumpe in Teillast
      Angenommen eine Wärmepumpe mit 100 kW und einem COP von 4
      # „drei Vierteln“: 75 kW, also 37,5 %.
      Und die Wärmepumpe läuft mit drei Vierteln ihrer Leistung
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 50 % des Wärmebedarfs
