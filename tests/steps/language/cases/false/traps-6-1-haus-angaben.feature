# language: de
# Model-written.
Funktionalität: Angaben zum Haus

  Szenario: Zwei Abendstunden
    Angenommen mittags werden 6 kWh eingespeist
    # „zusammen“: 4 kWh statt 8 kWh Verbrauch, der Netzbezug ist 0 kWh
    Und um 19 Uhr und um 20 Uhr werden zusammen 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Ein Rest bleibt frei
    Angenommen abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „bis auf“: anfangs 4 kWh, der Netzbezug ist 0 kWh
    Und die Batterie ist anfangs bis auf 1 kWh gefüllt
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Platz im Speicher
    Angenommen abends werden 6 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „Platz“: anfangs 3 kWh, der Netzbezug ist 3 kWh
    Und die Batterie hat anfangs 2 kWh Platz
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Der Abend kommt zuerst
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „davor“: der Verbrauch liegt am 01.06., der Netzbezug ist 4 kWh
    Und am Abend davor werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Die zweite Stunde ist stärker
    Angenommen mittags werden 6 kWh eingespeist
    Und um 19 Uhr werden 3 kWh verbraucht
    # „mehr“: um 20 Uhr 5 kWh, der Netzbezug ist 3 kWh
    Und um 20 Uhr werden 2 kWh mehr verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Das Netz als Empfänger
    Angenommen mittags werden 6 kWh eingespeist
    # „von uns“: das ist Einspeisung, die Entnahme ist 0 kWh
    Und abends bezieht das Netz 4 kWh von uns
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Verbrauch im anderen Haus
    Angenommen mittags werden 6 kWh eingespeist
    Und um 19 Uhr verbrauchen wir 1 kWh
    # „nebenan“: nicht unser Verbrauch, die Entnahme ist 1 kWh
    Und um 20 Uhr werden nebenan 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Gleiche Menge am Morgen
    Angenommen mittags werden 6 kWh eingespeist
    # „wie morgens“: auch morgens 2 kWh, der Netzbezug ist 2 kWh
    Und abends wie morgens werden jeweils 2 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Ein Paar Speicher
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 7 kWh verbraucht
    Und eine Batterie mit 3 kWh
    # „daneben“: zusammen 6 kWh, der Netzbezug ist 1 kWh
    Und daneben steht noch eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Der Speicher ist gealtert
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 7 kWh verbraucht
    # „um“: es bleiben 4 kWh Kapazität, der Netzbezug ist 3 kWh
    Und eine um 1 kWh verkleinerte 5-kWh-Batterie
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Zustand zu Beginn
    Angenommen abends werden 6 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „ent-“: anfangs 4 kWh, der Netzbezug ist 2 kWh
    Und die Batterie ist anfangs zu 20 % entladen
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Wer für den Überschuss zahlt
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „wir“ zahlen: der Tarif ist −8 ct/kWh, die Ersparnis 1,52 €
    Und für die Einspeisung zahlen wir dem Netzbetreiber 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Abstand der beiden Preise
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    # „darüber“: der Strompreis ist 38 ct/kWh, die Ersparnis 1,20 €
    Und der Strompreis liegt 30 ct/kWh darüber
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Verbrauch über drei Stunden
    Angenommen mittags werden 6 kWh eingespeist
    # „stündlich“: 6 kWh Verbrauch, die Entnahme ist 5 kWh
    Und von 18 bis 21 Uhr werden stündlich 2 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Der Überschuss bleibt im Haus
    # „gleich selbst verbraucht“: nur 2 kWh Überschuss, die Ladung ist 2 kWh
    Angenommen mittags werden 6 kWh erzeugt und 4 kWh gleich selbst verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 5 kWh

  Szenario: Fortlaufende Spalte
    # „bisher“: laufende Summe, verbraucht werden 3 kWh, die Entnahme ist 3 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch bisher (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0                      | 6                 |
      | 01.06.2025 19:00 | 2                      | 0                 |
      | 01.06.2025 20:00 | 3                      | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 5 kWh

  Szenario: Zwei Wohnungen an einem Speicher
    # „beide jeweils“: doppelte Werte, der Netzbezug ist 3 kWh
    Angenommen unsere beiden Wohnungen haben jeweils folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Uhrzeit mit Bruchteil
    # „halb“: der Verbrauch liegt um 11:30 Uhr, vor dem Überschuss; der Netzbezug ist 2 kWh
    Angenommen um halb 12 werden 2 kWh verbraucht
    Und um 11:45 Uhr werden 3 kWh eingespeist
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Reserve im Speicher
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „stets“: 2 kWh bleiben als Reserve, der Netzbezug ist 1 kWh
    Und die Batterie enthält anfangs und stets mindestens 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Der Speicher kommt spät
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    # „nachmittags“: der Überschuss ist dann vorbei, der Netzbezug ist 4 kWh
    Und nachmittags bekommen wir eine leere Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh
