# language: de
Funktionalität: Kleinere Speicher
  Die letzten Megawattstunden eines Speichers werden selten gebraucht. Die Kappung zeigt, was ein
  Teil der vollen Größe im zweiten Jahr leistet.

  Regel: Ein kleinerer Speicher nimmt weniger auf und dreht sich öfter

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Erzeugung (MWh) |
        | 10         | 20              |
        | 10         | 0               |
        | 10         | 15              |
        | 10         | 5               |

    Szenario: Ohne Angabe geht es in Zehnteln bis zur Hälfte
      Wenn der Speicher ausgelegt wird
      Dann ergibt sich folgende Kappung:
        | Relative Größe (%) | Kapazität (MWh) | Eingespeicherte Energie (MWh) | Entgangene Energie (MWh) | Vollzyklen im zweiten Jahr | Erneuerbarer Anteil (%) | Reserveleistung (MW) |
        | 100                | 10              | 15                            | 0                        | 1,5                        | 100                     | 0,00                 |
        | 90                 | 9               | 14                            | 1                        | 1,556                      | 97,5                    | 1,00                 |
        | 80                 | 8               | 13                            | 2                        | 1,625                      | 95                      | 2,00                 |
        | 70                 | 7               | 12                            | 3                        | 1,714                      | 92,5                    | 3,00                 |
        | 60                 | 6               | 11                            | 4                        | 1,833                      | 90                      | 4,00                 |
        | 50                 | 5               | 10                            | 5                        | 2                          | 87,5                    | 5,00                 |

    Szenariogrundriss: Eigene Größen, in Prozent oder als Bruchteil; jede zählt einmal
      Angenommen die relativen Größen sind <Größen>
      Wenn der Speicher ausgelegt wird
      Dann ergibt sich folgende Kappung:
        | Relative Größe (%) | Kapazität (MWh) |
        | 20                 | 2               |
        | 2,5                | 0,25            |
      Und die eingespeicherte Energie bei 2,5 % der Größe beträgt 0,5 MWh

      Beispiele:
        | Größen           |
        | 20 % und 2,5 %   |
        | 0,2; 0,025       |
        | 20, 2,5 und 20 % |

    Szenario: Eine einzelne Größe
      Wenn der Speicher ausgelegt wird
      Dann beträgt der erneuerbare Anteil bei 20 % der Größe 72,5 %
      Und die Reserveleistung bei 20 % der Größe beträgt 8,00 MW
      Und die Vollzyklen im zweiten Jahr bei halber Größe sind größer als bei voller Größe

  Regel: Die entgangene Energie zählt im Speicher, die abgeregelte im Netz

    Szenario: Volle 5 MWh und 40 % davon, bei 50 % und 80 % Wirkungsgrad
      Angenommen die Restlast beträgt nacheinander 4; −20 MWh
      Und der Ladewirkungsgrad beträgt 50 %
      Und der Entladewirkungsgrad beträgt 80 %
      Wenn der Speicher auf 40 % gekappt wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                | Wert    |
        | Kapazität               | 2 MWh   |
        | Eingespeicherte Energie | 2 MWh   |
        | Entgangene Energie      | 3 MWh   |
        | Abgeregelte Energie     | 16 MWh  |
        | Gelieferte Energie      | 1,6 MWh |
        | Ungedeckte Energie      | 2,4 MWh |
        | Reserveleistung         | 2,40 MW |
      Und der Ladestand im zweiten Jahr beträgt nacheinander 0; 2 MWh
      Und die abgeregelte Energie beträgt nacheinander 0; 16 MWh

    Szenario: Verglichen wird das zweite Jahr, auch wenn das erste mehr aufnimmt
      Angenommen die Restlast beträgt nacheinander −10; 4; −10 MWh
      Wenn der Speicher auf 25 % gekappt wird
      Dann beträgt die eingespeicherte Energie 1 MWh
      Und die entgangene Energie beträgt 3 MWh
      Und die abgeregelte Energie beträgt 19 MWh
