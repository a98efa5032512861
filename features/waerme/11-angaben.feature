# language: de
Funktionalität: Angaben zu Netz und Anlage
  Was fehlt oder nicht zusammenpasst, wird mit dem Erzeuger und der Ursache abgelehnt.

  Grundlage:
    Angenommen eine Wärmelast von 100 kW über 2 Stunden

  Regel: Vorlauf und Rücklauf sind fest oder stehen bei der Last; feste Werte gehen vor

    Grundlage:
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) | Vorlauftemperatur (°C) | Rücklauftemperatur (°C) |
        | 01.01.2025 00:00 | 100            | 80                     | 50                      |
        | 01.01.2025 01:00 | 100            | 100                    | 70                      |
      Und eine Flusswärmepumpe mit 100 kW und 10 °C
      Und ein BHKW mit 100 kW und 20 m³ Speicher

    Szenario: Die Wärmepumpe folgt jeder Stunde, der Speicher dem Mittel
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme der Flusswärmepumpe 100 kWh
      Und die Speicherkapazität des BHKW beträgt 697,67 kWh

    Szenario: Ein fester Vorlauf
      Angenommen die Vorlauftemperatur beträgt 75 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme der Flusswärmepumpe 200 kWh
      Und die Speicherkapazität des BHKW beträgt 348,83 kWh

    Szenario: Eine einzelne Stunde ohne Spreizung wärmt nichts vor
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) | Vorlauftemperatur (°C) | Rücklauftemperatur (°C) |
        | 01.01.2025 00:00 | 300            | 70                     | 70                      |
        | 01.01.2025 01:00 | 300            | 70,5                   | 70                      |
      Und das synthetische Wetter
      Und eine Solarthermie mit 10 m², 50 m³ und 100 % Anfangsfüllstand
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ungedeckte Wärme (kWh) |
        | 01.01.2025 00:00 | 100                    |
        | 01.01.2025 01:00 | 0                      |

    Szenario: Der Rücklauf ist kälter als der Vorlauf
      Angenommen die Rücklauftemperatur beträgt 90 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "Der Rücklauf (90 °C) muss kälter sein als der Vorlauf (90 °C)" abgelehnt

  Regel: Ein Erzeuger verlangt nur, was er braucht

    Szenariogrundriss: Dem Erzeuger fehlt eine Angabe
      Angenommen <Erzeuger>
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Erzeuger                                    | Hinweis                                   |
        | ein BHKW                                    | BHKW: Es fehlt eine Angabe: die Leistung  |
        | eine Flusswärmepumpe mit 50 kW              | Es fehlt eine Angabe: die Quelltemperatur |
        | eine Solarthermie mit 500 m² und 51° Breite | gehören zusammen                          |

    Szenariogrundriss: Fehlt etwas vom Netz oder Wetter, nennt die Meldung den Schlüssel der Anlagendatei
      Angenommen eine <Erzeuger> mit <Angaben>
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Erzeuger 1 (<Erzeuger>): Es fehlt <Fehlendes>.
        """

      Beispiele:
        | Erzeuger        | Angaben         | Fehlendes                                                                                     |
        | Flusswärmepumpe | 50 kW und 10 °C | die Vorlauftemperatur des Netzes (flow_temperature)                                           |
        | Wärmepumpe      | 50 kW           | die Quelltemperatur (source_temperature) oder, für Außenluft als Quelle, das Wetter (weather) |
        | Solarthermie    | 500 m²          | das Wetter (weather), etwa ein Testreferenzjahr des DWD                                       |

    Szenario: Ein Speicher braucht den Rücklauf
      Angenommen die Vorlauftemperatur beträgt 80 °C
      Und ein BHKW mit 100 kW und 20 m³ Speicher
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Erzeuger 1 (BHKW): Es fehlt die Rücklauftemperatur des Netzes (return_temperature).
        """

    Szenariogrundriss: Solarthermie braucht Strahlung, einen Ort und Wetter für die ganze Last
      Angenommen die Vorlauftemperatur beträgt 80 °C
      Und die Rücklauftemperatur beträgt 60 °C
      Und es gibt folgendes Wetter:
        | Zeitpunkt        | Lufttemperatur (°C) | Direktstrahlung (W/m²) |
        | 01.01.2025 00:00 | 0                   | 0                      |
        | 01.01.2025 01:00 | 0                   | 0                      |
      Und eine Solarthermie mit <Angaben>
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Erzeuger 1 (Solarthermie): <Ursache>
        """

      Beispiele:
        | Angaben                          | Ursache                                                          |
        | 500 m²                           | Es fehlen Breite (latitude) und Länge (longitude) des Standorts. |
        | 500 m², 51° Breite und 10° Länge | Dem Wetter fehlt die Direktstrahlung oder die Diffusstrahlung.   |

    Szenariogrundriss: Das Wetter muss die ganze Last abdecken
      Angenommen die Vorlauftemperatur beträgt 35 °C
      Und es gibt folgendes Wetter:
        | Zeitpunkt | Lufttemperatur (°C) |
        | <Stunde>  | 0                   |
      Und eine Wärmepumpe mit 100 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "deckt die Wärmelast (01.01.2025 00:00 bis 01.01.2025 02:00) nicht ab" abgelehnt

      Beispiele:
        | Stunde           |
        | 01.01.2025 00:00 |
        | 01.01.2025 01:00 |

  Regel: Ein Wetterjahr passt zu jedem Kalenderjahr

    Szenariogrundriss: Derselbe Tag, dieselbe Stunde, dasselbe Wetter
      Angenommen das synthetische Wetter
      Und die Vorlauftemperatur beträgt 55 °C
      Und eine Wärmepumpe mit 1000 kW
      Und es gibt folgende Wärmelast:
        | Zeitpunkt | Wärmelast (kW) |
        | <erster>  | 1000           |
      Wenn die Wärmeversorgung berechnet wird
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt | Wärmelast (kW) |
        | <zweiter> | 1000           |
      Wenn die Wärmeversorgung erneut berechnet wird
      Dann ist die Arbeitszahl so hoch wie zuvor ± 0,000001

      Beispiele: Der Schalttag wiederholt den 28. Februar; die Sommerzeit beginnt jedes Jahr anders
        | erster           | zweiter          |
        | 28.02.2025 12:00 | 28.02.2024 12:00 |
        | 28.02.2025 12:00 | 29.02.2024 12:00 |
        | 31.12.2025 23:00 | 31.12.2024 23:00 |
        | 29.03.2025 08:00 | 29.03.2021 09:00 |

  Regel: Angaben dürfen einander nicht widersprechen

    Szenariogrundriss: Eine Angabe ist falsch geschrieben
      Angenommen <Erzeuger>
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Erzeuger                         | Hinweis                                |
        | ein BHKW mit −5 kW               | ist negativ                            |
        | ein BHKW mit 100 kWh Leistung    | falsche Einheit                        |
        | ein BHKW mit 100 kW Leistng      | Meinten Sie Leistung                   |
        | ein BHKW mit 100 kW und 90 kW    | steht doppelt                          |
        | ein Gaskessel mit 20 m³ Speicher | Die Angabe Speicher gibt es hier nicht |

    Szenariogrundriss: Die Angaben eines Erzeugers passen nicht zusammen
      Angenommen die Vorlauftemperatur beträgt 80 °C
      Und die Rücklauftemperatur beträgt 60 °C
      Und das synthetische Wetter
      Und <Erzeuger>
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        <Meldung>
        """

      Beispiele:
        | Erzeuger                                                      | Meldung                                                                                            |
        | ein Gaskessel mit 100 kW und einem Auslegungsfaktor von 2     | Nennen Sie entweder die Leistung oder den Auslegungsfaktor.                                        |
        | ein BHKW mit 100 kW und 90 % Stromwirkungsgrad                | Der elektrische Wirkungsgrad muss unter dem Gesamtwirkungsgrad liegen.                             |
        | ein BHKW mit 100 kW und 80 % Einschaltfüllstand               | Der Einschaltfüllstand muss unter dem Ausschaltfüllstand liegen.                                   |
        | ein BHKW mit 100 kW und 0,00001 l Speicher                    | Erzeuger 1 (BHKW): Der Speicher ist zu klein, um etwas zu speichern.                               |
        | eine Wärmepumpe mit 9 kW, COP 3 und 50 % Gütegrad             | Nennen Sie nur eines: COP, COP-Tabelle oder Gütegrad.                                              |
        | eine Solarthermie mit 9 m², 1 m³ und 60 °C Speichertemperatur | Erzeuger 1 (Solarthermie): Die höchste Speichertemperatur muss über der Rücklauftemperatur liegen. |

    Szenario: Zwei Erzeuger mit einem Namen
      Angenommen ein BHKW "Nord" mit 50 kW
      Und ein Gaskessel "nord"
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Erzeuger 2 (nord): Diesen Namen trägt schon ein anderer Erzeuger.
        """

    Szenariogrundriss: Eine unmögliche COP-Tabelle
      Angenommen es gilt folgende COP-Tabelle:
        | Quelle | 60 °C | <Vorlauf> |
        | 10 °C  | 3     | <COP>     |
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Vorlauf | COP | Hinweis                          |
        | 80 °C   | 1   | Ein COP von 1 ist nicht möglich  |
        | 80 °C   | 51  | Ein COP von 51 ist nicht möglich |
        | 60 °C   | 2   | kommt doppelt vor                |

  Regel: Eine Himmelsrichtung darf im Satz des Erzeugers stehen

    Szenariogrundriss: <Angabe>
      Angenommen eine Wärmelast von 100 kW über 24 Stunden
      Und die Vorlauftemperatur beträgt 80 °C
      Und die Rücklauftemperatur beträgt 60 °C
      Und das synthetische Wetter
      Und eine Solarthermie mit 100 m² und <Angabe>
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint die Warnung "Mit 45° zeigen die Kollektoren nach Norden"

      Beispiele:
        | Angabe                           |
        | Ausrichtung Nordost              |
        | einer Ausrichtung nach Nordosten |
        | Nordost-Ausrichtung              |
