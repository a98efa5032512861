# language: de
# Model-written.
Funktionalität: Angaben zum Haus

  Szenario: Ein Fünftel Platz im Speicher
    Angenommen eine Batterie mit 10 kWh
    # „frei“: anfangs sind 8 kWh enthalten, nicht 2; Netzbezug 1 kWh
    Und anfangs sind 20 % der Kapazität frei
    Und um 19 Uhr werden 9 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 7 kWh

  Szenario: Fast voll am Start
    Angenommen eine Batterie mit 5 kWh
    # „bis auf“: anfangs 4 kWh, nicht 5; Netzbezug 2 kWh
    Und die Batterie ist anfangs bis auf 1 kWh voll
    Und um 19 Uhr werden 6 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Anfangsfüllung als Bruch
    Angenommen eine Batterie mit 8 kWh
    # „drei“ Viertel: anfangs 6 kWh, nicht 2; Netzbezug 1 kWh
    Und die Batterie ist anfangs zu drei Vierteln geladen
    Und um 19 Uhr werden 7 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Zwei gleiche Akkus
    Angenommen mittags werden 8 kWh eingespeist
    # „zusammen“: 3 kWh Kapazität, nicht 6; Einspeisung 5 kWh
    Und zwei Akkus mit zusammen 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 2 kWh

  Szenario: Die Leistung gilt für eine Richtung
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „entlädt“, nicht „lädt“: geladen werden 5 kWh; Einspeisung 1 kWh
    Und die Batterie entlädt mit höchstens 2 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 4 kWh

  Szenario: Entladetiefe
    Angenommen eine Batterie mit 10 kWh
    Und die Batterie ist anfangs voll
    # „um“, nicht „bis“: 3 kWh sind entnehmbar; Netzbezug 5 kWh
    Und die Batterie darf höchstens um 30 % entladen werden
    Und um 19 Uhr werden 8 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Vergütung im Abstand zum Strompreis
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „unter dem Strompreis“: Tarif 20 ct/kWh; Ersparnis 0,40 €
    Und der Einspeisetarif liegt 10 ct/kWh unter dem Strompreis
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,80 €

  Szenario: Alter und neuer Strompreis
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „statt“: es gelten 40 ct/kWh; Ersparnis 1,20 €
    Und der Strom kostet statt 30 ct/kWh 40 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,80 €

  Szenario: Verbrauch über mehrere Stunden
    # „stündlich“: 3 mal 2 kWh, nicht 2 kWh; Entnahme 6 kWh
    Angenommen von 18 bis 21 Uhr werden stündlich 2 kWh verbraucht
    Und eine Batterie mit 10 kWh
    Und die Batterie ist anfangs voll
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Überschuss über mehrere Stunden
    # „insgesamt“: 3 kWh, nicht 3 kWh je Stunde; Ladung 3 kWh
    Angenommen von 11 bis 14 Uhr werden insgesamt 3 kWh eingespeist
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 9 kWh

  Szenario: Verbrauch zur Tageszeit
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „früh“: 7 Uhr liegt vor dem Überschuss; Netzbezug 4 kWh
    Und um 7 Uhr früh werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Verbrauch im Abstand zum Mittag
    Angenommen um 12 Uhr werden 5 kWh eingespeist
    # „zuvor“, nicht „danach“: der Speicher ist um 10 Uhr leer; Entnahme 0 kWh
    Und zwei Stunden zuvor werden 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 3 kWh

  Szenario: Verbrauch an einem anderen Tag
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „am Vortag“: der Verbrauch kommt vor dem Überschuss; Ladestand am Ende 5 kWh
    Und am Vortag werden um 19 Uhr 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann enthält die Batterie am Ende 1 kWh

  Szenario: Kapazität in Worten
    Angenommen mittags werden 6 kWh eingespeist
    # „-einhalb“: 2,5 kWh, nicht 2; Einspeisung 3,5 kWh
    Und die Batterie fasst zweieinhalb kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 4 kWh

  Szenario: Leistung aus der Ladedauer
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und eine Batterie mit 6 kWh
    # „drei“ Stunden: 2 kW; Ladung 2 kWh
    Und die Batterie braucht für eine volle Ladung drei Stunden
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 6 kWh

  Szenario: Zwei Verbräuche am Abend
    Angenommen eine Batterie mit 10 kWh
    Und die Batterie ist anfangs voll
    Und um 18 Uhr werden 3 kWh verbraucht
    # „mehr“: um 19 Uhr sind es 5 kWh; Entnahme 8 kWh
    Und um 19 Uhr werden 2 kWh mehr verbraucht
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 5 kWh

  Szenario: Ein Verbrauch für zwei Uhrzeiten
    Angenommen eine Batterie mit 5 kWh
    Und die Batterie ist anfangs voll
    # „jeweils“: zusammen 8 kWh; Netzbezug 3 kWh
    Und um 18 Uhr und um 19 Uhr werden jeweils 4 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Gealterter Speicher
    Angenommen mittags werden 10 kWh eingespeist
    Und eine Batterie mit 10 kWh
    # „verloren“: 6 kWh bleiben, nicht 4; Ladung 6 kWh
    Und die Batterie hat 40 % ihrer Kapazität verloren
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 4 kWh

  Szenario: Das Haus bleibt ohne Vergütung
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „nicht mehr“: keine Vergütung; Ersparnis 1,20 €
    Und die Einspeisung wird nicht mehr mit 8 ct/kWh vergütet, sondern gar nicht
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Einspeisegrenze als Kürzung
    Angenommen um 12 Uhr werden 10 kWh eingespeist
    Und eine Batterie mit 1 kWh
    # „halb“: die Grenze ist 3 kW, nicht 6; Einspeisung höchstens 3 kWh
    Und die Einspeisegrenze ist halb so hoch wie 6 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 6 kWh
