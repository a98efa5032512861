# language: de
# Model-written.
Funktionalität: Zeiträume und Änderungen

  Regel: Zeiträume

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 30.06.2025 07:00 | 1               | 0                 |
        | 30.06.2025 12:00 | 0               | 6                 |
        | 30.06.2025 19:00 | 7               | 0                 |
        | 01.07.2025 12:00 | 0               | 8                 |
        | 01.07.2025 19:00 | 9               | 0                 |
      Und eine Batterie mit 5 kWh

    Szenario: Ein ausgenommener Monat
      Wenn die Prognose berechnet wird
      # „außer“: ohne den Juni sind es 4 kWh
      Dann beträgt der Netzbezug außer im Juni 3 kWh

    Szenario: Die Tage vor einem Datum
      Wenn die Prognose berechnet wird
      # „vor“: davor ist die Einspeisung 1 kWh
      Dann beträgt die Einspeisung vor dem 01.07.2025 3 kWh

    Szenario: Alles seit einem Datum
      Wenn die Prognose berechnet wird
      # „seit“: beide Tage zählen, es sind 7 kWh
      Dann beträgt der Netzbezug seit dem 30.06.2025 3 kWh

    Szenario: Der Bezug je Tag
      Wenn die Prognose berechnet wird
      # „täglich“: es sind 3 kWh und 4 kWh, nur die Summe ist 7 kWh
      Dann werden täglich 7 kWh aus dem Netz bezogen

    Szenario: Vom Ende her gezählt
      Wenn die Prognose berechnet wird
      # „vor-“: am vorletzten Tag sind es 3 kWh
      Dann beträgt der Netzbezug am vorletzten Tag 4 kWh

    Szenario: Die erste Tageshälfte
      Wenn die Prognose berechnet wird
      # „bis“ statt „ab“: bis 18 Uhr ist es 1 kWh
      Dann werden am 30.06.2025 bis 18 Uhr 2 kWh aus dem Netz bezogen

    Szenario: Der Tag danach
      Wenn die Prognose berechnet wird
      Dann beträgt die Entnahme am 30.06.2025 5 kWh
      # „tags darauf“: am 01.07.2025 sind es 3 kWh
      Und tags darauf beträgt die Einspeisung 1 kWh

    Szenario: Samstag und Sonntag
      Wenn die Prognose berechnet wird
      # „am Wochenende“: gemessen wurden Montag und Dienstag, am Wochenende sind es 0 kWh
      Dann werden am Wochenende 7 kWh aus dem Netz bezogen

  Regel: Änderungen

    Grundlage:
      Angenommen mittags werden 12 kWh eingespeist
      Und abends werden 10 kWh verbraucht
      Und eine Batterie mit 4 kWh

    Szenario: Ein Zuwachs an Kapazität
      Wenn die Prognose berechnet wird
      # „um“ statt „auf“: 9 kWh Kapazität, der Netzbezug ist 1 kWh
      Und ich die Kapazität um 5 kWh erhöhe
      Dann beträgt der Netzbezug 5 kWh

    Szenario: Ein Rest der Kapazität
      Wenn die Prognose berechnet wird
      # „auf“ statt „um“: 1 kWh Kapazität, der Netzbezug ist 9 kWh
      Und ich die Kapazität auf ein Viertel verringere
      Dann beträgt der Netzbezug 7 kWh

    Szenario: Derselbe Schritt mehrmals
      Wenn die Prognose berechnet wird
      # „zweimal“: 8 kWh Kapazität, der Netzbezug ist 2 kWh
      Und ich die Kapazität zweimal um 2 kWh erhöhe
      Dann beträgt der Netzbezug 4 kWh

    Szenario: Eine Batterie kommt dazu
      Wenn die Prognose berechnet wird
      # „zusätzliche“: 7 kWh Kapazität, der Netzbezug ist 3 kWh
      Und ich eine zusätzliche Batterie mit 3 kWh einbaue
      Dann beträgt der Netzbezug 7 kWh

    Szenario: Der Vergleich mit dem Haus ohne Speicher
      Wenn die Prognose berechnet wird
      Und ich die Kapazität auf 7 kWh erhöhe
      # „gegenüber dem Haus ohne Batterie“: er sinkt um 7 kWh
      Dann sinkt der Netzbezug gegenüber dem Haus ohne Batterie um 3 kWh

    Szenario: Der Wert der ersten Rechnung
      Wenn die Prognose berechnet wird
      Und ich die Kapazität auf 7 kWh erhöhe
      # „vorher“: vorher waren es 6 kWh
      Dann betrug der Netzbezug vorher 3 kWh

    Szenario: Der Ausgangswert eines Rückgangs
      Wenn die Prognose berechnet wird
      # „von“: er sinkt von 10 kWh aus, 6 kWh ist der Endwert
      Dann sinkt der Netzbezug von 6 kWh um 4 kWh

    Szenario: Zwei Größen gehen auseinander
      Wenn die Prognose berechnet wird
      Und ich die Kapazität auf 7 kWh erhöhe
      Dann sinkt der Netzbezug um 3 kWh
      # „ebenso“: die Entnahme sinkt nicht, sie steigt um 3 kWh
      Und die Entnahme ändert sich ebenso

    Szenario: Ein Abstand zwischen zwei Anteilen
      Angenommen der niedrigste Ladestand beträgt 0 %
      Und der höchste Ladestand beträgt 50 %
      Wenn die Prognose berechnet wird
      # „Prozentpunkte“: 100 % statt 75 %, die Entnahme ist 4 kWh
      Und ich den höchsten Ladestand um 50 Prozentpunkte erhöhe
      Dann beträgt die Entnahme 3 kWh

    Szenario: Der Strompreis gibt nach
      Angenommen der Strom kostet 30 ct/kWh
      Und die Einspeisung wird mit 10 ct/kWh vergütet
      Wenn die Prognose berechnet wird
      # „billiger“: 25 ct/kWh, die Ersparnis ist 0,60 €
      Und der Strom 5 ct/kWh billiger wird
      Dann spart der Haushalt 1,00 €

    Szenario: Das Vorzeichen der Ersparnis
      Angenommen der Strom kostet 30 ct/kWh
      Und die Einspeisung wird mit 10 ct/kWh vergütet
      Wenn die Prognose berechnet wird
      # „mehr“ statt „weniger“: er zahlt 0,80 € weniger
      Dann zahlt der Haushalt mit der Batterie 0,80 € mehr

    Szenario: Eine unzulässige Eingabe
      Angenommen die Leistung beträgt -2 kW
      Wenn die Prognose berechnet wird
      # „ohne“ statt „mit“: die Ablehnung enthält den Hinweis
      Dann wird die Eingabe ohne den Hinweis "negativ" abgelehnt
