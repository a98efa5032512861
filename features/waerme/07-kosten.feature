# language: de
Funktionalität: Was die Wärme kostet
  Die Wärmekosten sind die Annuität nach VDI 2067, geteilt durch die Wärme eines Jahres.

  Grundlage:
    Angenommen die Vorlauftemperatur beträgt 80 °C
    Und der Gaspreis beträgt 70 €/MWh
    Und der Strompreis beträgt 150 €/MWh
    Und der Holzpreis beträgt 60 €/MWh

  Regel: Ohne Zinsen und Preissteigerung kostet ein Jahr Abschreibung, Instandhaltung, Energie und Arbeit

    Grundlage:
      Angenommen eine konstante Wärmelast von 100 kW
      Und der Zinssatz beträgt 0 %
      Und die Preissteigerung beträgt 0 %

    Szenariogrundriss: 876 MWh aus einem Erzeuger
      Angenommen <Erzeuger>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Annuität <Annuität> €
      Und es gibt keine Warnung

      Beispiele: Gaskessel: 3000 € zu 5 + 3 %, 876 MWh Gas, 10 Stunden zu 45 €
        | Erzeuger                                                  | Annuität |
        | ein Gaskessel mit 100 % Wirkungsgrad                      | 61560    |
        | ein Gaskessel mit 100 % Wirkungsgrad und 10 h Arbeitszeit | 62010    |

      Beispiele: Biomasse: 36000 € zu 1/15 + 6 %, 1095 MWh Holz
        | Erzeuger                      | Annuität |
        | ein Biomassekessel mit 100 kW | 70260    |

      Beispiele: BHKW: 1/15 + 8 % der Investition, 1752 MWh Brennstoff, 700,8 MWh Strom als Erlös
        | Erzeuger                                               | Annuität |
        | ein BHKW mit 100 kW und 40 % Stromwirkungsgrad         | 39520    |
        | ein Holzgas-BHKW mit 100 kW und 40 % Stromwirkungsgrad | 27133,33 |

      Beispiele: Wärmepumpe: 100000 € zu 5 + 2,5 %, 219 MWh Strom, die Quelle zu 5 + 1 %
        | Erzeuger                                                            | Annuität |
        | eine Wärmepumpe mit 100 kW, 10 °C und COP 4                         | 40350    |
        | eine Wärmepumpe mit 100 kW, 10 °C, COP 4 und 200 €/kW Quellenkosten | 41550    |
        | eine Flusswärmepumpe mit 100 kW, 10 °C und COP 4                    | 46350    |
        | eine Abwärmepumpe mit 75 kW, 30 °C und COP 4                        | 43350    |

      Beispiele: Erdwärme: 36 Sonden zu 200 m kosten 720000 €, zu 1/30 + 1 %
        | Erzeuger                                               | Annuität |
        | eine Erdwärmepumpe mit 2500 m², 200 m, 10 °C und COP 4 | 71550    |

    Szenario: Der Mix summiert seine Erzeuger
      Angenommen eine Wärmepumpe mit 50 kW, 10 °C und COP 4
      Und ein Gaskessel mit 100 % Wirkungsgrad
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte je Erzeuger:
        | Erzeuger   | Investition (€) | Annuität (€) | CO₂-Ausstoß (t) | Primärenergie (MWh) |
        | Wärmepumpe | 50000           | 20175        | 43,8            | 262,8               |
        | Gaskessel  | 1500            | 30780        | 88,038          | 481,8               |
      Und es ergeben sich folgende Werte:
        | Kennzahl                 | Wert         |
        | Investition              | 51500 €      |
        | Annuität                 | 50955 €      |
        | Wärmekosten              | 58,17 €/MWh  |
        | CO₂-Ausstoß              | 131,838 t    |
        | Spezifischer CO₂-Ausstoß | 0,1505 t/MWh |
        | Primärenergiefaktor      | 0,85         |

    Szenario: Ungedeckte Wärme macht die gelieferte nicht billiger
      20175 € für 438 MWh, nicht für 876.

      Angenommen eine Wärmepumpe mit 50 kW, 10 °C und COP 4
      Wenn die Wärmeversorgung berechnet wird
      Dann betragen die Wärmekosten 46,06 €/MWh
      Und es erscheint folgende Warnung:
        """
        438,0 MWh Wärme bleiben ungedeckt, in 8.760 h und mit bis zu 50,0 kW.
        """

    Szenario: Ein Erzeuger kostet auch, wenn er nie läuft, aber nicht mit der Größe null
      Angenommen ein Biomassekessel mit 0 kW Leistung und 10 h Arbeitszeit
      Und ein BHKW mit 300 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte je Erzeuger:
        | Erzeuger       | Annuität (€) | Wärmekosten | Leistung (kW) |
        | Biomassekessel | 0            | –           | 0             |
        | BHKW           | 66000        | –           | 300           |

    Szenario: Ein kürzerer Zeitraum wird auf das Jahr hochgerechnet
      Angenommen eine Wärmelast von 100 kW über 73 Tage
      Und ein BHKW mit 100 kW und 40 % Stromwirkungsgrad
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 175,2 MWh
      Und die Annuität beträgt 39520 €
      Und die Wärmekosten betragen 45,11 €/MWh
      Und es erscheint die Warnung "hochgerechnet"

  Regel: Ohne Angabe gelten 5 % Zins, 3 % Preissteigerung und 20 Jahre

    Grundlage:
      Angenommen eine Wärmelast, die gleichmäßig von 50 kW auf 400 kW steigt

    Szenariogrundriss: Die Vergleichsrechnung mit 1971 MWh Bedarf
      Angenommen <Erzeuger>
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Wärme (MWh) | Stromverbrauch (MWh) | Stromerzeugung (MWh) | Wärmekosten (€/MWh) |
        | <Wärme>     | <Verbrauch>          | <Erzeugung>          | <Kosten>            |

      Beispiele:
        | Erzeuger                                           | Wärme    | Verbrauch | Erzeugung | Kosten  |
        | ein Gaskessel                                      | 1971     | 0         | 0         | 100,360 |
        | ein BHKW mit 100 kW                                | 814,638  | 0         | 471,633   | 85,008  |
        | ein Biomassekessel mit 200 kW                      | 1456,582 | 0         | 0         | 103,224 |
        | eine Flusswärmepumpe mit 100 kW, 10 °C und COP 2,3 | 844,693  | 367,258   | 0         | 107,854 |

    Szenario: Die Abwärme zählt nicht als Strom
      Angenommen eine Abwärmepumpe mit 50 kW, 30 °C und COP 3,2
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 630,616 MWh
      Und der Stromverbrauch beträgt 197,068 MWh

  Regel: Der Strom eines BHKW bringt den Verkaufspreis; ohne ihn gilt der Einkaufspreis

    Grundlage:
      Angenommen eine konstante Wärmelast von 57 kW
      Und der Zinssatz beträgt 0 %
      Und die Preissteigerung beträgt 0 %
      Und ein BHKW mit 57 kW Leistung und 0 €/kW Investition

    Szenario: Ohne Verkaufspreis nennt das Ergebnis, was angenommen wurde
      Für 57 kWh Wärme kostet das Gas 7 €, und 33 kWh Strom bringen 4,95 €.

      Wenn die Wärmeversorgung berechnet wird
      Dann betragen die Wärmekosten 35,96 €/MWh
      Und der angesetzte Verkaufspreis beträgt 150 €/MWh
      Und es erscheint die Anmerkung "Angenommen wurde der Einkaufspreis von 150 €/MWh;"

    Szenario: Zu 80 €/MWh bringen sie nur 2,64 €; die Wärmepumpe zahlt weiter den Strompreis
      Angenommen der Stromverkaufspreis beträgt 80 €/MWh
      Und eine konstante Wärmelast von 100 kW
      Und eine Wärmepumpe mit 43 kW, 10 °C, COP 3 und 0 €/kW Investition
      Wenn die Wärmeversorgung berechnet wird
      Dann betragen die Wärmekosten des BHKW 76,49 €/MWh
      Und die Wärmekosten der Wärmepumpe betragen 50 €/MWh
      Und der angesetzte Verkaufspreis beträgt 80 €/MWh
      Und es gibt keine Anmerkung "Einkaufspreis"

  Regel: Ohne erzeugten Strom wird kein Verkaufspreis angesetzt

    Szenario: Ein Gaskessel allein
      Angenommen eine Wärmelast von 100 kW über 1 Stunde
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann entfällt der angesetzte Verkaufspreis
      Und es gibt keine Anmerkung "Einkaufspreis"
