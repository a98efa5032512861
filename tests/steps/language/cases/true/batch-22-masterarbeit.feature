# language: de
# Model-written.
Funktionalität: Modellrechnungen für die Masterarbeit in Energiewirtschaft

  Szenario: Autarkiegrad und Eigenverbrauchsanteil eines Prosumers
    Angenommen die Zeitreihe des Haushalts ohne Speicher lautet:
      | Zeit             | Erzeugung in kWh | Überschuss in kWh | Netzbezug in kWh |
      | 2025-04-10 12:00 | 8                | 6                 | 0                |
      | 2025-04-10 19:00 | 0                | 0                 | 8                |
    Und die Speicherkapazität beträgt 4 kWh
    Wenn ich das Modell rechne
    Dann ergibt sich ein Autarkiegrad von 60 %
    Und der Eigenverbrauchsanteil beträgt 75 %

  Szenario: Ersparnis unter Berücksichtigung des Round-Trip-Wirkungsgrads
    Angenommen der PV-Überschuss beträgt mittags 10 kWh
    Und die Residuallast beträgt abends 10 kWh
    Und der Speicher hat 10 kWh Kapazität bei einem Round-Trip-Wirkungsgrad von 90 %
    Und der Endkundenpreis beträgt 30 ct/kWh
    Und die EEG-Vergütung beträgt 8 ct/kWh
    Wenn ich den Speichereinsatz simuliere
    Dann beträgt die ausgespeicherte Energie 9 kWh
    Und die Verluste belaufen sich auf 1 kWh
    Und die Ersparnis beträgt 1,90 €

  Szenariogrundriss: Sensitivität der Ersparnis gegenüber dem Strompreis
    Angenommen ein Prosumer speist um 12 Uhr 6 kWh ein und bezieht um 19 Uhr 5 kWh
    Und die Speicherkapazität beträgt 4 kWh
    Und der Strompreis liegt bei <Strompreis> ct/kWh
    Und die Einspeisevergütung liegt bei 10 ct/kWh
    Wenn ich das Modell rechne
    Dann ergibt sich eine Kostenersparnis von <Ersparnis> €

    Beispiele:
      | Strompreis | Ersparnis |
      | 25         | 0,60      |
      | 35         | 1,00      |
      | 45         | 1,40      |

  Szenario: Nutzbares SoC-Fenster
    Angenommen mittags fällt ein Überschuss von 9 kWh an
    Und abends besteht ein Netzbezug von 8 kWh
    Und ein Speicher mit 10 kWh wird zwischen 20 % und 90 % SoC betrieben
    Und der initiale SoC beträgt 40 %
    Wenn ich den Speichereinsatz simuliere
    Dann werden 5 kWh geladen und 7 kWh entladen
    Und der SoC am Ende des Zeitraums beträgt 20 %

  Szenario: Abnehmender Grenznutzen der Kapazität
    Angenommen der Überschuss um 12:00 Uhr beträgt 7 kWh
    Und der Netzbezug um 19:00 Uhr beträgt 6 kWh
    Und im Basisfall hat der Speicher 4 kWh
    Wenn ich das Modell rechne
    Dann beträgt der Netzbezug 2 kWh
    Wenn ich die Kapazität auf 8 kWh erhöhe und erneut rechne
    Dann beträgt der Netzbezug 0 kWh
    Und die Netzeinspeisung beträgt 0 kWh

  Szenario: Arbitrage bei negativen Preisen
    Angenommen die stündlichen Spotmarktpreise sind:
      | Zeit             | Preis in €/MWh |
      | 2025-04-10 13:00 | -20            |
      | 2025-04-10 14:00 | 10             |
      | 2025-04-10 15:00 | 60             |
      | 2025-04-10 16:00 | 80             |
    Und ein Batteriespeicher hat 2 MWh Kapazität und 1 MW Leistung
    Und der Wirkungsgrad beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh
    Wenn ich die gewinnmaximale Handelsstrategie bestimme
    Dann beträgt die verkaufte Menge 1,6 MWh
    Und der Arbitragegewinn beträgt 130 €

  Szenario: Diskontierung konstanter Rückflüsse
    Angenommen die Anfangsinvestition beträgt 2000 €
    Und die jährliche Einsparung beträgt 500 € über 5 Jahre
    Und der Diskontsatz beträgt 4 %
    Wenn ich die Investition bewerte
    Dann beträgt der Nettobarwert ungefähr 225,91 €
    Und die statische Amortisationsdauer beträgt 4 Jahre

  Szenario: Dynamischer Tarif mit Umsatzsteuer bei Bandlast
    Angenommen die stündlichen Spotmarktpreise sind:
      | Zeit             | Preis in €/MWh |
      | 2025-04-10 02:00 | 60             |
      | 2025-04-10 03:00 | 140            |
    Und die Last beträgt konstant 2 kW
    Und der Aufschlag auf den Spotpreis beträgt 15 ct/kWh
    Und die Umsatzsteuer beträgt 19 %
    Und der Fixpreis beträgt 32 ct/kWh
    Wenn ich die Kosten beider Tarife berechne
    Dann betragen die Kosten im dynamischen Tarif 1,19 €
    Und die Kosten im Fixpreistarif betragen 1,28 €

  Szenario: Speicherbedarf in einem stilisierten Stromsystem
    Angenommen Last und erneuerbare Erzeugung verlaufen wie folgt:
      | Zeit             | Last in MW | Erneuerbare Erzeugung in MW |
      | 2025-04-10 11:00 | 50         | 60                          |
      | 2025-04-10 12:00 | 50         | 70                          |
      | 2025-04-10 13:00 | 50         | 30                          |
      | 2025-04-10 14:00 | 50         | 20                          |
    Wenn ich den Speicherbedarf bestimme
    Dann werden 30 MWh Speicherkapazität benötigt
    Und der Anteil erneuerbarer Energien mit Speicher liegt bei 90 %

  Szenario: Deckungsanteile in einem bivalenten Heizsystem
    Angenommen die Wärmenachfrage beträgt 20 kW für 3 Stunden
    Und an erster Stelle der Einsatzreihenfolge steht eine Wärmepumpe mit 14 kW und einem COP von 3,5
    Und an zweiter Stelle steht ein Gaskessel
    Wenn ich die Wärmebereitstellung berechne
    Dann beträgt der Deckungsanteil der Wärmepumpe 70 %
    Und auf den Gaskessel entfallen 18 kWh
    Und der Strombedarf der Wärmepumpe beträgt 12 kWh
