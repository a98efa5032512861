# language: de
# Model-written.
Funktionalität: Angaben zum Haus

  Szenario: Füllung zu Beginn
    Angenommen abends werden 8 kWh verbraucht
    # „zu einem Viertel“: anfangs 2 kWh, Netzbezug 6 kWh
    Und eine Batterie mit 8 kWh, die anfangs zu einem Viertel geladen ist
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Restplatz im Akku
    Angenommen abends werden 9 kWh verbraucht
    Und eine Batterie mit 10 kWh
    # „frei“: anfangs 7 kWh geladen, Netzbezug 2 kWh
    Und in der Batterie sind anfangs 3 kWh frei
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Anzahl der Module
    Angenommen mittags werden 9 kWh eingespeist
    Und abends werden 8 kWh verbraucht
    # „drei“: zusammen 6 kWh, Netzbezug 2 kWh
    Und eine Batterie aus drei Modulen zu 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Zwei Tageszeiten mit Verbrauch
    Angenommen mittags werden 6 kWh eingespeist
    # „jeweils“: auch morgens 3 kWh bei leerer Batterie, Netzbezug 3 kWh
    Und morgens und abends werden jeweils 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1,5 kWh

  Szenario: Abend im Vergleich zum Morgen
    Angenommen morgens werden 2 kWh verbraucht
    Und mittags werden 4 kWh eingespeist
    # „mehr“: abends 5 kWh, Entnahme 4 kWh
    Und abends werden 3 kWh mehr verbraucht als morgens
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 3 kWh

  Szenario: Uhrzeit mit Tageszeit
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „abends“: 19 Uhr, also nach dem Laden, Netzbezug 0 kWh
    Und um 7 Uhr abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Verbrauch an einem früheren Tag
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „Vortag“: die Batterie ist noch leer, Netzbezug 4 kWh
    Und am Vortag um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Leistung in einer Richtung
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „entladen“: das Laden ist unbegrenzt, Ladung 5 kWh
    Und die Batterie kann mit höchstens 2 kW entladen werden
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 2 kWh

  Szenario: Tiefe der Entladung
    Angenommen abends werden 10 kWh verbraucht
    Und eine anfangs volle Batterie mit 10 kWh
    # „um“: 7 kWh bleiben, Entnahme 3 kWh
    Und die Batterie darf höchstens um 30 % entladen werden
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 7 kWh

  Szenario: Vergütung aus dem Strompreis
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „unter“: Einspeisetarif 20 ct/kWh, Ersparnis 0,40 €
    Und der Einspeisetarif liegt 10 ct/kWh unter dem Strompreis
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,80 €

  Szenario: Alter und neuer Preis
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „statt“: es gelten 40 ct/kWh, Ersparnis 1,28 €
    Und der Strom kostet statt 30 ct/kWh 40 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Kurzer Verbrauch
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „halbe“: 2 kWh Verbrauch, Entnahme 2 kWh
    Und ab 19 Uhr verbraucht der Haushalt eine halbe Stunde lang 4 kW
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Kapazität in Worten
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    # „-einhalb“: 2,5 kWh, Netzbezug 1,5 kWh
    Und eine Batterie mit zweieinhalb kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Teil des Überschusses
    # „Hälfte“: 3 kWh Überschuss, Netzbezug 1 kWh
    Angenommen mittags wird die Hälfte von 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Nutzbarer Teil
    Angenommen mittags werden 12 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    # „nicht“: 8 kWh sind nutzbar, Entnahme 8 kWh
    Und eine Batterie mit 10 kWh, von denen 2 kWh nicht nutzbar sind
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Speicher erweitern
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 9 kWh verbraucht
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 7 kWh
    # „um weitere“: Kapazität 7 kWh, Netzbezug 2 kWh
    Wenn ich die Batterie um weitere 5 kWh vergrößere
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Speicher verkleinern
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 9 kWh verbraucht
    Und eine Batterie mit 9 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh
    # „auf ein Drittel“: Kapazität 3 kWh, Netzbezug 6 kWh
    Wenn ich die Kapazität auf ein Drittel senke
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Noch ein Speicher
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 9 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    # „zusätzliche“: zusammen 7 kWh, Netzbezug 2 kWh
    Wenn ich eine zusätzliche Batterie mit 4 kWh einbaue
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Preis für das Einspeisen
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Und der Strom kostet 30 ct/kWh
    # „zahlt“: Einspeisetarif −5 ct/kWh, Ersparnis 1,40 €
    Und der Haushalt zahlt für die Einspeisung 5 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,00 €

  Szenario: Mehrere Abende
    # „an drei Abenden“: zusammen 6 kWh, Entnahme 6 kWh
    Angenommen an drei Abenden werden je 2 kWh verbraucht
    Und eine anfangs volle Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh
