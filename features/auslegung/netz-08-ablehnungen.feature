# language: de
Funktionalität: Unbrauchbare Netzdaten werden abgelehnt
  Die Meldung nennt immer, was fehlt oder nicht zusammenpasst.

  Regel: Jede Berechnung braucht ihre Reihen, und keine darf doppelt zählen

    Szenariogrundriss: Eine Reihe fehlt
      Angenommen es gibt folgende Netzdaten:
        | <erste> (MWh) | <zweite> (MWh) |
        | 10            | 5              |
      Wenn <Berechnung>
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        <Meldung>
        """

      Beispiele:
        | erste | zweite       | Berechnung                       | Meldung                                                    |
        | Wind  | Photovoltaik | der Speicher ausgelegt wird      | Für die Auslegung fehlt die Last, also der Stromverbrauch. |
        | Last  | Erdgas       | der Speicher ausgelegt wird      | Für die Auslegung fehlt die erneuerbare Erzeugung.         |
        | Last  | Pumpstrom    | die Netzdaten beschrieben werden | In den Daten fehlt die Erzeugung.                          |

    Szenariogrundriss: Eine Summe steht neben ihrem Teil
      Angenommen es gibt folgende Netzdaten:
        | <Summe> (MWh) | <Teil> (MWh) |
        | 10            | 5            |
      Wenn die Netzdaten beschrieben werden
      Dann wird die Eingabe mit dem Hinweis "Die <Summe> enthält schon <Teil>. Geben Sie nur eines" abgelehnt

      Beispiele:
        | Summe     | Teil         |
        | Restlast  | Last         |
        | Restlast  | Wind Onshore |
        | Erzeugung | Biomasse     |

    Szenariogrundriss: Biomasse, die der Last folgen soll
      Angenommen es gibt folgende Netzdaten:
        | Wind (MWh) | <vorhanden> (MWh) |
        | 10         | 5                 |
      Und die Biomasse folgt der Last
      Wenn der Speicher ausgelegt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Damit die Biomasse der Last folgen kann, fehlt die Reihe <fehlend>.
        """

      Beispiele:
        | vorhanden | fehlend  |
        | Last      | Biomasse |
        | Biomasse  | Last     |

    Szenario: Negative Erzeugung
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Photovoltaik (MWh) |
        | 10         | −5                 |
      Dann wird die Eingabe mit dem Hinweis "ist negativ" abgelehnt

  Regel: Angaben müssen möglich sein und zu den Daten passen

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Wind Onshore (MWh) | Photovoltaik (MWh) |
        | 10         | 5                  | 0                  |
      Und die installierte Leistung von Photovoltaik beträgt 0 MW

    Szenariogrundriss: Eine Angabe
      Angenommen <Angabe>
      Wenn der Speicher ausgelegt wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Angabe                                        | Hinweis                                                                                            |
        | es gilt das Ausbauszenario 2040               | Möglich ist 2030 oder 2035                                                                         |
        | es gilt das Ausbauszenario 2030               | fehlt die installierte Leistung von Wind Onshore. Geben Sie die installierte Erzeugungsleistung an |
        | das Ausbauziel für Wind Offshore beträgt 5 GW | fehlt in den Daten die Reihe Wind Offshore                                                         |
        | der Ausbaufaktor für Biomasse beträgt 2       | fehlt in den Daten die Reihe Biomasse                                                              |
        | das Ausbauziel für Photovoltaik beträgt 5 GW  | Photovoltaik: Von null aus                                                                         |
        | das Ausbauziel für Photovoltaik beträgt 5 GWh | Erwartet wird eine Leistung                                                                        |
        | der Ausbaufaktor für Photovoltaik beträgt −1  | ist negativ                                                                                        |
        | der Lastfaktor beträgt 0                      | mehr als 0                                                                                         |
        | der Ladewirkungsgrad beträgt 0,9              | fehlt die Einheit                                                                                  |
        | die relativen Größen sind 100 % und 0 %       | mehr als 0 %                                                                                       |
        | die relativen Größen sind 1 und 50            | höchstens 100 %                                                                                    |
        | die relativen Größen sind 5 MWh               | falsche Einheit                                                                                    |

    Szenariogrundriss: Zwei Angaben, die einander widersprechen
      Angenommen <erste>
      Und <zweite>
      Wenn der Speicher ausgelegt wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | erste                                        | zweite                                      | Hinweis                                                     |
        | das Ausbauziel für Wind Onshore beträgt 5 GW | der Ausbaufaktor für Wind Onshore beträgt 2 | Wind Onshore: Geben Sie entweder ein Ziel oder einen Faktor |
        | die künftige Jahreslast beträgt 5 TWh        | der Lastfaktor beträgt 2                    | Last: Geben Sie entweder ein Ziel oder einen Faktor         |
        | der Gesamtwirkungsgrad beträgt 80 %          | der Ladewirkungsgrad beträgt 90 %           | entweder den Gesamtwirkungsgrad                             |

    Szenario: Ohne Angabe beginnt die Grundlast bei 5.000 Stunden, die Mittellast also nicht darüber
      Angenommen die Mittellastgrenze beträgt 5.001 h
      Wenn die Netzdaten beschrieben werden
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Die Mittellastgrenze liegt über der Grundlastgrenze.
        """
