# language: de
Funktionalität: Die Anlagendatei
  Dieselbe Datei rechnet auch der Befehl „battery-forecast heat“.

  Regel: Eine Anlagendatei nennt Last, Preise und Erzeuger

    Szenario: Eine Datei mit BHKW und Gaskessel
      Die synthetische Last hat zwei Stunden: 57 kW und 147 kW.

      Angenommen die Anlage aus "anlage.toml"
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte je Erzeuger:
        | Erzeuger  | Wärme (kWh) | Brennstoff (kWh) |
        | BHKW      | 114         | 200              |
        | Gaskessel | 90          | 100              |

    Szenario: Ein Satz geht der Datei vor
      Angenommen die Anlage aus "anlage.toml"
      Wenn die Wärmeversorgung berechnet wird
      Angenommen der Gaspreis beträgt 90 €/MWh
      Wenn die Wärmeversorgung erneut berechnet wird
      Dann sind die Wärmekosten höher als zuvor

  Regel: Eine Ablehnung nennt die Zeile, den Erzeuger und den Schlüssel

    Szenariogrundriss: Der zweite Erzeuger beginnt in Zeile 8
      Angenommen es gibt folgende Anlagendatei:
        """
        load = "waermelast.csv"
        cop_table = "cop.csv"
        flow_temperature = "80 °C"
        return_temperature = "60 °C"
        [[generator]]
        name = "Kessel"
        type = "gas_boiler"
        [[generator]]
        type = "<Typ>"
        <Zeile 10>
        <Zeile 11>
        """
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "anlage.toml:<Hinweis>" abgelehnt

      Beispiele: Unbekanntes
        | Typ  | Zeile 10       | Zeile 11 | Hinweis                                                                             |
        | bhkw | power = "9 kW" | #        | 9: Erzeuger 2, type: Den Typ bhkw gibt es nicht. Meinten Sie chp?                   |
        | chp  | powr = "9 kW"  | #        | 10: Erzeuger 2 (chp), powr: Diesen Schlüssel gibt es hier nicht. Meinten Sie power? |

      Beispiele: Was nicht zusammenpasst
        | Typ                  | Zeile 10        | Zeile 11                        | Hinweis                                                                                  |
        | chp                  | power = "9 kW"  | name = "Kessel"                 | 11: Erzeuger 2 (Kessel): Diesen Namen                                                    |
        | chp                  | power = "9 kW"  | switch_on_level = "90 %"        | 11: Erzeuger 2 (chp), switch_on_level: Der Einschaltfüllstand                            |
        | chp                  | power = "9 kW"  | electric_efficiency = "95 %"    | 11: Erzeuger 2 (chp), electric_efficiency: Der elektrische                               |
        | chp                  | power = "9 kW"  | store = "0,00001 l"             | 11: Erzeuger 2 (BHKW): Der Speicher ist zu klein                                         |
        | chp                  | power = "9 kW"  | power_bounds = "9 kW"           | 11: Erzeuger 2 (chp), power_bounds: Grenzen sind zwei Werte, zum Beispiel [0 kW, 100 kW] |
        | chp                  | power = "9 kW"  | power_bounds = ["9 kW"]         | 11: Erzeuger 2 (chp), power_bounds: Grenzen sind zwei Werte                              |
        | gas_boiler           | power = "9 kW"  | size_factor = 2                 | 11: Erzeuger 2 (gas_boiler), size_factor: Nennen Sie                                     |
        | gas_boiler           | size_factor = 2 | power_bounds = ["0 kW", "9 kW"] | 11: Erzeuger 2 (gas_boiler), power_bounds: Ein Gaskessel                                 |
        | vacuum_ice_heat_pump | power = "9 kW"  | #                               | 8: Erzeuger 2 (Vakuumeis-Wärmepumpe): Die Quelltemperatur 12 °C                          |
        | solar_thermal        | area = "9 m²"   | latitude = 51                   | 11: Erzeuger 2 (solar_thermal), latitude: Breite                                         |
        | solar_thermal        | area = "9 m²"   | longitude = 10                  | 11: Erzeuger 2 (solar_thermal), longitude: Breite                                        |

      Beispiele: Was fehlt
        | Typ           | Zeile 10       | Zeile 11                     | Hinweis                                                                                                                           |
        | heat_pump     | power = "9 kW" | source_temperature = "20 °C" | 11: Erzeuger 2 (Wärmepumpe): Die Quelltemperatur 20 °C liegt außerhalb der COP-Tabelle (0 °C bis 10 °C). Ergänzen Sie die Tabelle |
        | heat_pump     | power = "9 kW" | #                            | 8: Erzeuger 2 (Wärmepumpe): Es fehlt die Quelltemperatur (source_temperature) oder, für Außenluft als Quelle, das Wetter          |
        | solar_thermal | area = "9 m²"  | #                            | 8: Erzeuger 2 (Solarthermie): Es fehlt das Wetter                                                                                 |

    Szenariogrundriss: Auch beim Optimieren
      Angenommen es gibt folgende Anlagendatei:
        """
        load = "waermelast.csv"
        flow_temperature = "80 °C"
        return_temperature = "<Rücklauf>"
        [prices]
        wood = "60 €/MWh"
        [optimize]
        cost_weight = <Gewicht>
        [[generator]]
        type = "biomass_boiler"
        power = "100 kW"
        power_bounds = ["<von>", "<bis>"]
        """
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Eingabe mit dem Hinweis "anlage.toml:<Hinweis>" abgelehnt

      Beispiele:
        | Rücklauf | Gewicht | von    | bis    | Hinweis                                   |
        | 90 °C    | 1       | 0 kW   | 200 kW | 3: Der Rücklauf                           |
        | 60 °C    | 0       | 0 kW   | 200 kW | 7: [optimize], cost_weight: Mindestens    |
        | 60 °C    | 1       | 0 kW   | 50 kW  | 11: Erzeuger 1 (Biomassekessel): Leistung |
        | 60 °C    | 1       | 100 kW | 100 kW | 8: Diese Anlage hat keine Größe           |
        | 60 °C    | 1       | 99 kW  | 100 kW | 8: Innerhalb der Grenzen                  |

    Szenario: Mehr als elf Größen sind zu viele
      Angenommen es gibt folgende Anlagendatei:
        """
        load = "waermelast.csv"
        prices = { wood = "60 €/MWh" }
        generator = [
          { type = "biomass", power = "9 kW" }, { type = "biomass", power = "9 kW" },
          { type = "biomass", power = "9 kW" }, { type = "biomass", power = "9 kW" },
          { type = "biomass", power = "9 kW" }, { type = "biomass", power = "9 kW" },
          { type = "biomass", power = "9 kW" }, { type = "biomass", power = "9 kW" },
          { type = "biomass", power = "9 kW" }, { type = "biomass", power = "9 kW" },
          { type = "biomass", power = "9 kW" }, { type = "biomass", power = "9 kW" },
        ]
        """
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Eingabe mit dem Hinweis "anlage.toml:3: 12 Größen sind zu viele. Halten Sie einige fest, indem Sie ihnen zwei gleiche Grenzen geben" abgelehnt

    Szenario: Ohne Wärmebedarf nennt die Meldung die Zeile der Last
      Angenommen es gibt folgende Anlagendatei:
        """
        load = "waermelast.csv"
        prices = { wood = "60 €/MWh" }
        generator = [{ type = "biomass", power = "9 kW" }]
        """
      Und eine Wärmelast von 0 kW über 1 Stunde
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Eingabe mit dem Hinweis "anlage.toml:1: Ohne Wärmebedarf" abgelehnt

  Regel: Auch eine unmögliche Speichertemperatur wird mit ihrer Zeile genannt

    Szenariogrundriss: Das Netz hat 80 und 60 °C
      Angenommen es gibt folgende Anlagendatei:
        """
        load = "waermelast.csv"
        flow_temperature = "80 °C"
        return_temperature = "60 °C"
        [[generator]]
        type = "chp"
        power = "9 kW"
        store = "1 m³"
        <Zeile 8>
        """
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "anlage.toml:8: Erzeuger 1 (BHKW): <Hinweis>" abgelehnt

      Beispiele:
        | Zeile 8                         | Hinweis                                                                   |
        | max_store_temperature = "60 °C" | Die höchste Speichertemperatur muss über der Rücklauftemperatur liegen    |
        | min_store_temperature = "80 °C" | Die Vorlauftemperatur muss über der niedrigsten Speichertemperatur liegen |

  Regel: Eine Anlagendatei ohne Erzeuger oder mit falschen Grenzen wird abgelehnt

    Szenario: Kein Erzeuger
      Angenommen es gibt folgende Anlagendatei:
        """
        load = "waermelast.csv"
        generator = []
        """
      Wenn die Wärmeversorgung berechnet wird
      Dann wird die Eingabe mit dem Hinweis "Die Anlage hat keinen Erzeuger" abgelehnt

    Szenario: Ein Wirkungsgrad ist keine Größe
      Angenommen ein BHKW mit 9 kW Leistung
      Und eine Wärmelast von 9 kW über 1 Stunde
      Und die Mindestlast des BHKW darf zwischen 10 % und 50 % liegen
      Wenn die Wärmeversorgung optimiert wird
      Dann wird die Eingabe mit dem Hinweis "keine Größe, die sich optimieren lässt. Möglich ist power oder store" abgelehnt
