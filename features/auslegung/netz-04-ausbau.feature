# language: de
Funktionalität: Der Ausbau bis 2030 und 2035
  Wetter und Gewohnheiten bleiben wie in den Daten. Jede Quelle wächst im Verhältnis von Ziel zu
  installierter Leistung, die Last auf ihre Prognose. Alle übrigen Quellen bleiben.

  Regel: Ein Szenario setzt Deutschlands Ziele; eigene Ziele und Faktoren gehen vor

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (GWh) | Wind Onshore (GWh) | Wind Offshore (GWh) | Photovoltaik (GWh) | Biomasse (GWh) |
        | 01.01.2023 00:00 | 30         | 1                  | 2                   | 0                  | 3              |
        | 31.12.2023 23:00 | 10         | 0                  | 0                   | 5                  | 3              |
      Und folgende installierte Leistungen:
        | Quelle        | Leistung (GW) |
        | Wind Onshore  | 1             |
        | Wind Offshore | 2             |
        | Photovoltaik  | 10            |
        | Biomasse      | 4             |

    Szenariogrundriss: Die beiden Szenarien
      Angenommen es gilt das Ausbauszenario <Jahr>
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle        | Installierte Leistung (GW) | Energie (GWh) |
        | Wind Onshore  | <Onshore>                  | <Onshore>     |
        | Wind Offshore | <Offshore>                 | <Offshore>    |
        | Photovoltaik  | <PV>                       | <PV-Energie>  |
        | Biomasse      | 4                          | 6             |
      Und die Last beträgt <Last>
      Und es gibt keine Warnung

      Beispiele:
        | Jahr | Onshore | Offshore | PV  | PV-Energie | Last      |
        | 2030 | 115     | 30       | 215 | 107,5      | 658 TWh   |
        | 2035 | 157     | 40       | 309 | 154,5      | 670,4 TWh |

    Szenario: Eigene Ziele und Faktoren neben einem Szenario
      Angenommen es gilt das Ausbauszenario 2030
      Und das Ausbauziel für Photovoltaik beträgt 400 GW
      Und das Ausbauziel für Biomasse beträgt 6 GW
      Und der Ausbaufaktor für Wind Offshore beträgt 1,5
      Und der Lastfaktor beträgt 2
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle        | Installierte Leistung (GW) | Energie (GWh) |
        | Wind Onshore  | 115                        | 115           |
        | Wind Offshore | 3                          | 3             |
        | Photovoltaik  | 400                        | 200           |
        | Biomasse      | 6                          | 9             |
        | Last          | entfällt                   | 80            |

    Szenario: Eine Anmerkung nennt die Faktoren, die aus den Zielen folgen
      Aus 40 GWh Last werden 50 GWh, aus 4 GW Biomasse 4,5 GW.

      Angenommen das Ausbauziel für Biomasse beträgt 4,5 GW
      Und die künftige Jahreslast beträgt 50 GWh
      Wenn die Netzdaten beschrieben werden
      Dann erscheint die Anmerkung "Ausbau: Biomasse × 1,125 und Last × 1,250."

  Regel: Ein Faktor braucht keine installierte Leistung

    Szenario: Doppelt so viel Wind macht aus dem Defizitjahr ein Überschussjahr
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Wind Onshore (MWh) |
        | 10         | 11                 |
        | 10         | 2                  |
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Kapazität 1 MWh
      Angenommen der Ausbaufaktor für Wind Onshore beträgt 2
      Wenn der Speicher erneut ausgelegt wird
      Dann beträgt die Restlast nacheinander −12; 6 MWh
      Und die Kapazität beträgt 6 MWh
      Und es gibt keine Warnung

    Szenario: Ein Standort verdreifacht seine Erzeugung
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Erzeugung (MWh) |
        | 10         | 5               |
      Und der Ausbaufaktor für die Erzeugung beträgt 3
      Wenn der Speicher ausgelegt wird
      Dann beträgt der Überschuss 5 MWh

  Regel: Der Ausbaufaktor für die Erzeugung gilt für alle Erneuerbaren ohne eigene Angabe

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Wind Onshore (MWh) | Wasserkraft (MWh) | Erdgas (MWh) | Pumpstrom (MWh) |
        | 10         | 9                  | 2                 | 0            | 1               |
        | 10         | 4                  | 2                 | 7            | 3               |
        | 10         | 1                  | 2                 | 13           | 6               |

    Szenario: Auch die Wasserkraft verdoppelt sich, das Erdgas nicht
      Angenommen der Ausbaufaktor für die Erzeugung beträgt 2
      Wenn die Netzdaten beschrieben werden
      Dann ergeben sich folgende Werte je Quelle:
        | Quelle       | Energie (MWh) |
        | Wind Onshore | 28            |
        | Wasserkraft  | 12            |
        | Erdgas       | 20            |

    Szenario: Der eigene Faktor einer Quelle geht vor
      Angenommen der Ausbaufaktor für die Erneuerbaren beträgt 2
      Und der Ausbaufaktor für Wind Onshore beträgt 3
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Restlast nacheinander −21; −6; 3 MWh

    Szenario: Er geht dem Szenario vor, das dann keine installierte Leistung braucht
      Angenommen es gilt das Ausbauszenario 2030
      Und der Ausbaufaktor für die Erzeugung beträgt 2
      Wenn die Netzdaten beschrieben werden
      Dann beträgt die erneuerbare Erzeugung 40 MWh

    Szenario: Die Last wächst dennoch, wie das Szenario es sagt
      Drei Stunden bekommen 3 von 8.760 Teilen der 658 TWh.

      Angenommen es gilt das Ausbauszenario 2030
      Und der Ausbaufaktor für die Erzeugung beträgt 2
      Wenn die Netzdaten beschrieben werden
      Dann beträgt die Last etwa 225,34 GWh

    Szenario: Mit dem Ausbau fällt mehr Pumpstrom in den Überschuss
      Wenn der Speicher ausgelegt wird
      Dann beträgt der Pumpanteil bei Überschuss 10 %
      Angenommen der Ausbaufaktor für die Erzeugung beträgt 2
      Wenn der Speicher erneut ausgelegt wird
      Dann beträgt der Pumpanteil bei Überschuss 40 %
      Und der Pumpanteil aus Grenzstrom beträgt 60 %

  Regel: Ohne Erneuerbare gibt es nichts auszubauen

    Szenario: Die Daten nennen nur die Restlast
      Angenommen die Restlast beträgt nacheinander −3; 5 MWh
      Und der Ausbaufaktor für die Erzeugung beträgt 2
      Wenn der Speicher ausgelegt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Für den Ausbau fehlt in den Daten die erneuerbare Erzeugung.
        """

  Regel: Die künftige Jahreslast gilt je Jahr

    Szenariogrundriss: Ein Schaltjahr ist ein Jahr, und von Juli bis Juni zählt auch
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt | Last (MWh) | Erzeugung (MWh) |
        | <von>     | 3          | 1               |
        | <bis>     | 1          | 1               |
      Und die künftige Jahreslast beträgt 100 MWh
      Wenn die Netzdaten beschrieben werden
      Dann beträgt die Last <Last>
      Und es gibt keine Warnung

      Beispiele:
        | von              | bis              | Last    |
        | 01.01.2024 00:00 | 31.12.2024 23:00 | 100 MWh |
        | 01.07.2022 00:00 | 30.06.2024 23:00 | 200 MWh |

    Szenario: Zwei Stunden bekommen 2 von 8.760 Teilen, in ihrem alten Verhältnis
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Erzeugung (MWh) |
        | 3          | 0               |
        | 1          | 0               |
      Und die künftige Jahreslast beträgt 876 GWh
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Restlast nacheinander 150; 50 MWh
      Und es erscheint folgende Warnung:
        """
        Die Daten umfassen keine vollen Jahre. Die künftige Jahreslast gilt anteilig nach der Dauer,
        ohne Rücksicht auf die Jahreszeit.
        """
