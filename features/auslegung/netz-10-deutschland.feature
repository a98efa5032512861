# language: de
@echtdaten
Funktionalität: Deutschland 2023, 2030 und 2035
  Die Viertelstunden des Jahres 2023 von Bundesnetzagentur | SMARD.de (CC BY 4.0). Die Zahlen mit
  „± 1 %“ stammen aus dem Anwendungsbaustein Energiedatenanalyse (Maik Poetzsch, Bausteine
  Computergestützter Datenanalyse, 2025, CC BY 4.0). SMARD hat Wasserkraft und Pumpspeicher seither
  berichtigt; deshalb stimmen sie nicht genau.

  Grundlage:
    Angenommen die Netzdaten aus "grid/Realisierte_Erzeugung_202301010000_202401010000_Viertelstunde.xlsx", "grid/Realisierter_Stromverbrauch_202301010000_202401010000_Viertelstunde.csv" und "grid/Installierte_Erzeugungsleistung_202301010000_202401010000_Jahr.csv"

  Regel: 2023 gab es kaum Überschuss

    Szenario: Die Daten
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte:
        | Kennzahl                      | Wert               |
        | Last                          | 458.271.100,75 MWh |
        | Überschuss                    | 1.005.358,25 MWh   |
        | Wirkungsgrad der Pumpspeicher | 76,27 %            |
        | Pumpanteil bei Überschuss     | 9,63 %             |
      Und der Überschuss beträgt 1.002.976 MWh ± 1 %
      Und es ergeben sich folgende Werte je Quelle:
        | Quelle       | Volllaststunden (h) |
        | Biomasse     | etwa 4.467,4        |
        | Wind Onshore | etwa 2.062,6        |
        | Photovoltaik | etwa 883,5          |
      Und der letzte Betrieb von Kernenergie ist 16.04.2023 00:00
      Und die Lastart von Kernenergie ist "Grundlast"
      Und die Energie der Konventionellen beträgt etwa 186,07 TWh
      Und die Energie von Pumpspeicher beträgt etwa 10,75 TWh
      Und es gibt keine Warnung

    Szenariogrundriss: Der Speicher
      Angenommen der Ladewirkungsgrad beträgt <Wirkungsgrad>
      Und der Entladewirkungsgrad beträgt <Wirkungsgrad>
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Kapazität <Kapazität> MWh
      Und die Kapazität beträgt <veröffentlicht> MWh ± 1 %
      Und die Vollzyklen im ersten Jahr betragen <Zyklen>
      Und die Vollzyklen im zweiten Jahr betragen <Zyklen>
      Und die Vollzyklen im zweiten Jahr betragen <Zyklen veröffentlicht> ± 1 %

      Beispiele:
        | Wirkungsgrad | Kapazität  | veröffentlicht | Zyklen | Zyklen veröffentlicht |
        | 100 %        | 119.403,25 | 119.667,0      | 8,42   | 8,38                  |
        | 90 %         | 102.423,23 | 102.674,54     | 8,83   | 8,79                  |

    Szenario: Der halbe Speicher
      Wenn der Speicher auf 50 % gekappt wird
      Dann betragen die Vollzyklen im zweiten Jahr 15,10
      Und die Vollzyklen im zweiten Jahr betragen 15,03 ± 1 %

  Regel: Nach dem Ausbau bringt ein Fünftel des Speichers den größten Teil des Nutzens

    Grundlage:
      Angenommen der Ladewirkungsgrad beträgt 90 %
      Und der Entladewirkungsgrad beträgt 88 %

    Szenario: 2030
      Angenommen es gilt das Ausbauszenario 2030
      Und die relativen Größen sind 100 %, 20 %, 4 % und 1 %
      Wenn der Speicher ausgelegt wird
      Dann ist die Art des Jahres "Defizitjahr"
      Und die Kapazität beträgt 6.173.294,96 MWh
      Und die Kapazität beträgt 6.170.038,04 MWh ± 1 %
      Und die Vollzyklen im ersten Jahr betragen 11,99
      Und die Vollzyklen im ersten Jahr betragen 11,99 ± 1 %
      Und die Vollzyklen im zweiten Jahr betragen 12,44
      Und es ergibt sich folgende Kappung:
        | Relative Größe (%) | Erneuerbarer Anteil (%) |
        | 100                | 83,62                   |
        | 20                 | 82,39                   |
        | 4                  | 79,03                   |
        | 1                  | 75,35                   |
      Und die Reserveleistung bei 20 % der Größe beträgt 87,57 GW
      Und die Reserveleistung bei 20 % der Größe beträgt 87,64 GW ± 1 %

    Szenario: 2035
      Angenommen es gilt das Ausbauszenario 2035
      Und die relativen Größen sind 100 %, 20 %, 4 % und 1 %
      Wenn der Speicher ausgelegt wird
      Dann ist die Art des Jahres "Überschussjahr"
      Und die Kapazität beträgt 23.744.082,96 MWh
      Und die Kapazität beträgt 23.829.823,85 MWh ± 1 %
      Und die Vollzyklen im ersten Jahr betragen 5,85
      Und die Vollzyklen im ersten Jahr betragen 5,84 ± 1 %
      Und die Vollzyklen im zweiten Jahr betragen 6,01
      Und es ergibt sich folgende Kappung:
        | Relative Größe (%) | Erneuerbarer Anteil (%) |
        | 100                | 100                     |
        | 20                 | 95,41                   |
        | 4                  | 91,92                   |
        | 1                  | 86,85                   |
      Und die Reserveleistung bei 20 % der Größe beträgt 87,47 GW
      Und die Reserveleistung bei 20 % der Größe beträgt 87,53 GW ± 1 %

    Szenario: 2035, wenn die Biomasse der Last folgt
      Angenommen es gilt das Ausbauszenario 2035
      Und die Biomasse folgt der Last
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Größe des Gasspeichers etwa 1.970.022 MWh
      Und die Spitzenleistung der Biomasse beträgt 78,93 GW
      Und die Kapazität beträgt etwa 21.083.540 MWh

  Regel: Die englischen Dateien ergeben dasselbe

    Szenario: 2030 aus beiden Sprachen
      Angenommen es gilt das Ausbauszenario 2030
      Wenn der Speicher ausgelegt wird
      Angenommen die Netzdaten aus "grid/Actual_consumption_202301010000_202401010000_Quarterhour.csv", "grid/Installed_generation_capacity_202301010000_202401010000_Year.csv" und "grid/Realisierte_Erzeugung_202301010000_202401010000_Viertelstunde.xlsx"
      Wenn der Speicher erneut ausgelegt wird
      Dann ist die Kapazität so groß wie zuvor
      Und der erneuerbare Anteil ist so groß wie zuvor
