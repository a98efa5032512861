# language: de
Funktionalität: Biomasse folgt der Last
  Das Gas der Biomasse geht in einen Gasspeicher und wird nur verstromt, wenn die übrigen
  Erneuerbaren nicht reichen. Es zählt als der Strom, den es ergibt. Alle Kennzahlen gelten für das
  zweite Jahr.

  Regel: Gas wird nur gegen positive Restlast verstromt, und nur soweit es vorrätig ist

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Last (GWh) | Wind Onshore (GWh) | Biomasse (GWh) |
        | 10         | 12                 | 2              |
        | 10         | 10                 | 2              |
        | 10         | 3                  | 2              |

    Szenario: Drei Stunden Gas decken 6 von 7 GWh; der Stromspeicher schrumpft von 5 auf 1 GWh
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Kapazität 5 GWh
      Angenommen die Biomasse folgt der Last
      Und die installierte Leistung von Biomasse beträgt 3 GW
      Wenn der Speicher erneut ausgelegt wird
      Dann beträgt der Gasvorrat nacheinander 2; 4; 0 GWh
      Und die verstromte Biomasse beträgt nacheinander 0; 0; 6 GWh
      Und die Restlast beträgt nacheinander −2; 0; 1 GWh
      Und es ergeben sich folgende Werte:
        | Kennzahl                     | Wert     |
        | Größe des Gasspeichers       | 4 GWh    |
        | Spitzenleistung der Biomasse | 6,000 GW |
        | Überbauung der Biomasse      | 2        |
        | Kapazität                    | 1 GWh    |
      Und es gibt keine Warnung

    Szenario: 6 GWh in einer Viertelstunde sind 24 GW; ohne installierte Leistung fehlt der Vergleich
      Angenommen die Biomasse folgt der Last
      Und die Intervalllänge beträgt 15 min
      Wenn der Speicher ausgelegt wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                     | Wert     |
        | Spitzenleistung der Biomasse | 24 GW    |
        | Überbauung der Biomasse      | entfällt |

    Szenario: Erst wird ausgebaut, dann folgt die Biomasse
      Angenommen die Biomasse folgt der Last
      Und der Ausbaufaktor für Wind Onshore beträgt 1,5
      Und der Ausbaufaktor für Biomasse beträgt 0,5
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Restlast nacheinander −8; −5; 2,5 GWh

  Regel: Das Gas geht ins nächste Jahr über

    Szenario: Der Vorrat vom Jahresende deckt den Jahresanfang
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Wind Onshore (MWh) | Biomasse (MWh) |
        | 10         | 4                  | 2              |
        | 10         | 10                 | 2              |
        | 10         | 12                 | 2              |
      Und die Biomasse folgt der Last
      Wenn der Speicher ausgelegt wird
      Dann beträgt die verstromte Biomasse nacheinander 6; 0; 0 MWh
      Und der Gasvorrat beträgt nacheinander 0; 2; 4 MWh
      Und die Kapazität beträgt 0 MWh
      Und es gibt keine Warnung

    Szenario: Bleibt jedes Jahr Gas übrig, wächst der Vorrat, und es gibt eine Warnung
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Wind Onshore (MWh) | Biomasse (MWh) |
        | 10         | 10                 | 2              |
        | 10         | 6,5                | 2              |
      Und die Biomasse folgt der Last
      Wenn der Speicher ausgelegt wird
      Dann beträgt der Gasvorrat nacheinander 2,5; 1 MWh
      Und die Größe des Gasspeichers beträgt 2,5 MWh
      Und es erscheint folgende Warnung:
        """
        Die Biomasse liefert 0,50 MWh mehr Gas, als gebraucht wird. Der Gasspeicher müsste jedes
        Jahr um so viel wachsen.
        """
