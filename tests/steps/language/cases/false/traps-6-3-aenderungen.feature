# language: de
# Model-written.
Funktionalität: Änderungen und Rückverweise

  Grundlage:
    Angenommen mittags werden 12 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Und eine Batterie mit 4 kWh

  Szenario: Ein Anbau
    Wenn die Prognose berechnet wird
    # „dazu“: zusammen 7 kWh, der Netzbezug ist 3 kWh
    Und ich eine Batterie mit 3 kWh dazu nehme
    Dann beträgt der Netzbezug 7 kWh

  Szenario: Ein Modul weniger
    Wenn die Prognose berechnet wird
    # „heraus“: es bleiben 3 kWh, der Netzbezug ist 7 kWh
    Und ich 1 kWh Kapazität herausnehme
    Dann beträgt der Netzbezug 9 kWh

  Szenario: Derselbe Schritt ein zweites Mal
    Wenn die Prognose berechnet wird
    Und ich die Kapazität um 2 kWh erhöhe
    # „diese Erhöhung“: nun 8 kWh, der Netzbezug ist 2 kWh
    Und ich diese Erhöhung wiederhole
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Die eine oder die andere Änderung
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 8 kWh erhöhe
    # „stattdessen“: die Kapazität ist wieder 4 kWh, die Ersparnis 1,28 €
    Und ich stattdessen den Strompreis auf 40 ct/kWh erhöhe
    Dann beträgt die Ersparnis 2,56 €

  Szenario: Rechnung für das leere Haus
    Wenn die Prognose mit der Batterie berechnet wird
    # „ohne sie“: der Netzbezug ist 10 kWh
    Und die Prognose ohne sie berechnet wird
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Ein kurzer Zeitraum
    # „bis 15 Uhr“: der Abend fehlt, die Entnahme ist 0 kWh
    Wenn die Prognose bis 15 Uhr berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Start mit Vorrat
    # „voller“: sie nimmt nichts auf, die Einspeisung ist 12 kWh
    Wenn die Prognose bei anfangs voller Batterie berechnet wird
    Dann beträgt die Einspeisung 8 kWh

  Szenario: Ein anderer baut aus
    Wenn die Prognose berechnet wird
    # „der Nachbar seine“: unser Netzbezug bleibt 6 kWh
    Und der Nachbar seine Kapazität auf 8 kWh erhöht
    Dann beträgt unser Netzbezug 2 kWh

  Szenario: Ausbau am Abend
    Wenn die Prognose berechnet wird
    # „abends“: geladen wurden nur 4 kWh, der Netzbezug bleibt 6 kWh
    Und ich abends die Kapazität auf 8 kWh erhöhe
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Hin und her
    Wenn die Prognose berechnet wird
    # „und zurück“: am Ende 4 kWh, der Netzbezug ist 6 kWh
    Und ich die Kapazität auf 8 kWh und zurück stelle
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Ein höherer Preis
    Wenn die Prognose berechnet wird
    # „drauf“: 40 ct/kWh, die Ersparnis ist 1,28 €
    Und ich beim Strompreis 10 ct/kWh drauflege
    Dann beträgt die Ersparnis 0,08 €

  Szenario: Der zweite Preis zieht mit
    Wenn die Prognose berechnet wird
    # „samt“: 60 und 16 ct/kWh, die Ersparnis ist 1,76 €
    Und ich den Strompreis samt Einspeisetarif verdopple
    Dann beträgt die Ersparnis 2,08 €

  Szenario: Rückverweis auf die Größe
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 5 kWh und den Strompreis auf 40 ct/kWh erhöhe
    # „sie“ ist die Kapazität: 10 × 0,32 € = 3,20 €
    Und ich sie verdopple
    Dann beträgt die Ersparnis 3,60 €

  Szenario: Grenze in einer Richtung
    Wenn die Prognose berechnet wird
    # „beim Entladen“: geladen werden weiter 4 kWh
    Und ich die Leistung beim Entladen auf 2 kW begrenze
    Dann beträgt die Ladung 2 kWh

  Szenario: Preis für einen anderen Tagesteil
    Wenn die Prognose berechnet wird
    # „Mittags-“: abends gelten weiter 30 ct/kWh, die Ersparnis bleibt 0,88 €
    Und ich den Mittagsstrompreis auf 50 ct/kWh erhöhe
    Dann beträgt die Ersparnis 1,68 €

  Szenario: Grenze für den Ladestand
    Wenn die Prognose berechnet wird
    # „nach unten“: 3 kWh sind nutzbar, der Netzbezug ist 7 kWh
    Und ich den Ladestand nach unten auf 25 % begrenze
    Dann beträgt der Netzbezug 9 kWh

  Szenario: Zwei Stufen
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    Und ich die Kapazität auf 9 kWh erhöhe
    # „seit der ersten Berechnung“: von 6 auf 1 kWh, also um 5 kWh
    Dann sinkt der Netzbezug seit der ersten Berechnung um 3 kWh

  Szenario: Blick auf den Lauf davor
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 8 kWh erhöhe
    # „zuvor“: vor der Änderung waren es 6 kWh
    Dann wurden zuvor 2 kWh aus dem Netz bezogen

  Szenario: Erhöhung in Raten
    Wenn die Prognose berechnet wird
    # „zweimal“: 6 kWh, der Netzbezug ist 4 kWh
    Und ich die Kapazität zweimal um 1 kWh erhöhe
    Dann beträgt der Netzbezug 5 kWh
