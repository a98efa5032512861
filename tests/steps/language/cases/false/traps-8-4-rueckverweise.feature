# language: de
# Model-written.
Funktionalität: Wörter verweisen auf einen früheren Schritt

  Szenario: Zwei Erhöhungen nacheinander
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 5 kWh erhöhe
    # „um weitere“: 8 kWh Kapazität, der Netzbezug beträgt 1 kWh
    Und ich sie um weitere 3 kWh erhöhe
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Derselbe Schritt ein zweites Mal
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität um 2 kWh erhöhe
    # „um denselben Betrag“: 8 kWh Kapazität, der Netzbezug beträgt 1 kWh
    Und ich die Kapazität noch einmal um denselben Betrag erhöhe
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Der Vergleich mit dem Anfang
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    Und ich die Kapazität auf 7 kWh erhöhe
    # „gegenüber der ersten Berechnung“: von 5 kWh auf 2 kWh, also um 3 kWh
    Dann sinkt der Netzbezug gegenüber der ersten Berechnung um 1 kWh

  Szenario: Der Vergleich mit dem Haus allein
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    # „gegenüber dem Haus ohne Batterie“ gilt für beide: sie sinken um je 6 kWh
    Dann sinkt gegenüber dem Haus ohne Batterie der Netzbezug um 6 kWh und die Einspeisung um 2 kWh

  Szenario: Der frühere Wert
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    # „zuvor“: vor der Änderung waren es 5 kWh
    Dann betrug der Netzbezug zuvor 3 kWh

  Szenario: Die Änderung wird zurückgenommen
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 8 kWh erhöhe
    # „rückgängig“: wieder 4 kWh Kapazität, der Netzbezug beträgt 5 kWh
    Und ich diese Änderung rückgängig mache
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Eine Erhöhung anstelle der anderen
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität um 1 kWh erhöhe
    # „stattdessen“: 6 kWh Kapazität, der Netzbezug beträgt 3 kWh
    Und ich die Kapazität stattdessen um 2 kWh erhöhe
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Die Verdopplung des Ausgangswerts
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 3 kWh erhöhe
    # „ursprünglichen“: 4 kWh Kapazität, der Netzbezug beträgt 5 kWh
    Und ich die Kapazität auf das Doppelte des ursprünglichen Werts erhöhe
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Eine Änderung für zwei Angaben
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh und 3 kW
    Wenn die Prognose berechnet wird
    # „und Leistung“: 8 kWh und 6 kW, der Netzbezug beträgt 3 kWh
    Und ich Kapazität und Leistung verdopple
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Der Wert aus der Prüfung davor
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh
    # „höher“: die Einspeisung liegt mit 3 kWh nur 1 kWh darüber
    Und die Einspeisung liegt 3 kWh höher

  Szenario: Die Prüfung gilt noch einmal
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme im Juni 5 kWh
    # „dasselbe“: im Juli beträgt die Entnahme 4 kWh, nur die Ladung 5 kWh
    Und dasselbe gilt im Juli

  Szenario: Eine Größe bleibt stehen
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    # „weiterhin“: die Einspeisung war 6 kWh und ist jetzt 4 kWh
    Dann beträgt der Netzbezug 3 kWh und die Einspeisung weiterhin 6 kWh

  Szenario: Ein zweiter Speicher kommt dazu
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    # „eine zweite, gleich große“: zusammen 8 kWh, der Netzbezug beträgt 1 kWh
    Und dazu eine zweite, gleich große Batterie
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Der Abend hängt vom Mittag ab
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „halb“: 3 kWh Verbrauch, die Entnahme beträgt 3 kWh
    Und um 19 Uhr wird halb so viel verbraucht
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 6 kWh

  Szenario: Die Vergütung hängt vom Strompreis ab
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „einem Drittel“: 10 ct/kWh, die Ersparnis beträgt 0,80 €
    Und die Einspeisung wird mit einem Drittel dieses Preises vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,00 €

  Szenario: Der zuletzt genannte Preis
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strompreis beträgt 30 ct/kWh und der Einspeisetarif 10 ct/kWh
    Wenn die Prognose berechnet wird
    # „Letzteren“ ist der Einspeisetarif: 15 ct/kWh, die Ersparnis beträgt 0,60 €
    Und ich Letzteren um 5 ct/kWh erhöhe
    Dann spart der Haushalt 1,00 €

  Szenario: Der Gewinn aus der Änderung
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    # „zusätzlich“: 1,32 € statt 0,88 €, also 0,44 €
    Dann spart der Haushalt dadurch zusätzlich 1,32 €

  Szenario: Eine Aussage über zwei Berechnungen
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 9 kWh erhöhe
    # „in beiden Fällen“: in der ersten Berechnung werden 5 kWh bezogen
    Dann wird in beiden Fällen kein Strom aus dem Netz bezogen

  Szenario: Die Richtung kehrt sich um
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und um 19 Uhr werden 9 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    Dann steigt die Entnahme um 2 kWh
    # „ebenso“ heißt hier steigen: der Netzbezug sinkt um 2 kWh
    Und der Netzbezug ebenso

  Szenario: Die Tabelle zeigt den alten Verlauf
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    # „vor dieser Änderung“: Einspeisung 1 und 0 kWh, Ladestand 5 und 1 kWh
    Dann ergab sich vor dieser Änderung folgender Verlauf:
      | Zeitpunkt | Einspeisung (kWh) | Ladestand (kWh) |
      | 12:00     | 0                 | 6               |
      | 19:00     | 0                 | 2               |
