# language: de
# Model-written.
Funktionalität: Angaben zum Haus

  Szenario: Ein Paar Batterien
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 7 kWh verbraucht
    # „zwei“: zusammen 6 kWh Kapazität, der Netzbezug ist 1 kWh
    Und zwei Batterien mit je 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Teilweise gefüllt am Anfang
    Angenommen abends werden 7 kWh verbraucht
    Und eine Batterie mit 8 kWh
    # „zu drei Vierteln“: anfangs 6 kWh, der Netzbezug ist 1 kWh
    Und die Batterie ist anfangs zu drei Vierteln voll
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Der Abstand zur vollen Batterie
    Angenommen abends werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „bis auf“: anfangs 4 kWh, der Netzbezug ist 3 kWh
    Und die Batterie ist anfangs bis auf 1 kWh gefüllt
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Zwei gleiche Abendstunden
    Angenommen mittags werden 6 kWh eingespeist
    # „jeweils“: zusammen 4 kWh, die Entnahme ist 4 kWh
    Und um 19 Uhr und um 20 Uhr werden jeweils 2 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Die zweite Stunde im Verhältnis zur ersten
    Angenommen mittags werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    # „mehr“: um 20 Uhr 6 kWh, der Netzbezug ist 5 kWh
    Und um 20 Uhr werden 2 kWh mehr verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Die Vergütung im Abstand zum Strompreis
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „niedriger“: der Tarif ist 20 ct/kWh, die Ersparnis 0,40 €
    Und die Einspeisung wird 10 ct/kWh niedriger vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,80 €

  Szenario: Ein ungenutzter Teil der Kapazität
    Angenommen mittags werden 12 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    # „gesperrt“: nutzbar sind 8 kWh, der Netzbezug ist 2 kWh
    Und eine Batterie mit 10 kWh, von denen 2 kWh gesperrt sind
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 8 kWh

  Szenario: Wie tief entladen wird
    Angenommen abends werden 10 kWh verbraucht
    Und eine anfangs volle Batterie mit 10 kWh
    # „um“ statt „auf“: die Entnahme ist 3 kWh
    Und die Batterie darf höchstens um 30 % entladen werden
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 7 kWh

  Szenario: Eine Grenze in einer Richtung
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „beim Entladen“: geladen wird unbegrenzt, die Ladung ist 5 kWh
    Und die Leistung ist beim Entladen auf 2 kW begrenzt
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 2 kWh

  Szenario: Eine Kapazität als Bruchwort
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    # „-einhalb“: 2,5 kWh Kapazität, der Netzbezug ist 1,5 kWh
    Und eine Batterie mit zweieinhalb kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Die Kapazität früher und heute
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 7 kWh verbraucht
    # „statt“: es gelten 4 kWh, der Netzbezug ist 3 kWh
    Und die Batterie fasst statt 6 kWh nur 4 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Eine Leistung über mehrere Stunden
    Angenommen mittags werden 6 kWh eingespeist
    # „drei Stunden lang“: 3 kWh Verbrauch, die Entnahme ist 3 kWh
    Und ab 19 Uhr verbrauchen wir drei Stunden lang 1 kW
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 1 kWh

  Szenario: Eine kleine Einheit im Tabellenkopf
    # „Wh“ beim Verbrauch: die Entnahme ist 0,004 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (Wh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0              | 6                 |
      | 01.06.2025 19:00 | 4              | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Leistungen im Halbstundentakt
    # „kW“ bei halben Stunden: 3 kWh Überschuss, 2 kWh Verbrauch, die Entnahme ist 2 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 0              | 6                |
      | 01.06.2025 12:30 | 4              | 0                |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Aufsummierte Messwerte
    # „kumulierte“: um 20 Uhr kommt nur 1 kWh hinzu, die Entnahme ist 3 kWh
    Angenommen es gibt folgende kumulierte Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 01.06.2025 18:00 | 0               |
      | 01.06.2025 19:00 | 2               |
      | 01.06.2025 20:00 | 3               |
    Und eine anfangs volle Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 5 kWh

  Szenario: Der Verbrauch kommt zuerst
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „morgens“: um 7 Uhr ist die Batterie leer, der Netzbezug ist 4 kWh
    Und um 7 Uhr morgens werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Verbrauch an einem anderen Tag
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „am Vortag“: die Batterie ist noch leer, der Netzbezug ist 4 kWh
    Und am Vortag werden um 19 Uhr 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Steuer auf den Strompreis
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „zuzüglich“: 36 ct/kWh, die Ersparnis ist 1,12 €
    Und der Strom kostet 30 ct/kWh zuzüglich 20 % Mehrwertsteuer
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Wer für die Einspeisung zahlt
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „zahlt“ statt „erhält“: der Tarif ist −5 ct/kWh, die Ersparnis 1,40 €
    Und der Haushalt zahlt für die Einspeisung 5 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,00 €

  Szenario: Der Abend im Verhältnis zum Morgen
    Angenommen morgens werden 2 kWh verbraucht
    # „dreimal“: abends 6 kWh, die Entnahme ist 8 kWh
    Und abends wird dreimal so viel verbraucht
    Und eine anfangs volle Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh
