# language: de
# Model-written.
Funktionalität: Änderungen zwischen zwei Berechnungen

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 12                |
      | 01.06.2025 19:00 | 10              | 0                 |
    Und eine Batterie mit 4 kWh

  Szenario: Um einen Betrag aufstocken
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    # „um“: Die Kapazität ist dann 9 kWh, der Netzbezug 1 kWh.
    Wenn ich die Kapazität um 5 kWh aufstocke
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Auf ein Viertel verkleinern
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    # „auf“: Die Kapazität ist dann 1 kWh, der Netzbezug 9 kWh.
    Wenn ich die Kapazität auf ein Viertel verringere
    Dann beträgt der Netzbezug 7 kWh

  Szenario: Um die Hälfte vergrößern
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh
    # „um die Hälfte“: Kapazität und Entnahme sind dann 6 kWh.
    Wenn die Batterie um die Hälfte vergrößert wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Zweimal halbieren
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh
    # „zweimal“: Kapazität und Entnahme sind dann 1 kWh.
    Wenn ich die Kapazität zweimal halbiere
    Dann beträgt die Entnahme 2 kWh

  Szenario: Ein weiterer Speicher
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    # „zusätzlich“: Zusammen sind es 7 kWh, der Netzbezug beträgt 3 kWh.
    Wenn ich zusätzlich eine Batterie mit 3 kWh einbaue
    Dann beträgt der Netzbezug 7 kWh

  Szenario: Ein größerer Speicher
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    # „größeren“: Die Kapazität ist dann 6 kWh, der Netzbezug 4 kWh.
    Wenn die Prognose mit einem 2 kWh größeren Speicher berechnet wird
    Dann beträgt der Netzbezug 8 kWh

  Szenario: Die Batterie fällt weg
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    # „ohne Batterie“: Der Netzbezug beträgt dann 10 kWh.
    Wenn die Prognose ohne Batterie wiederholt wird
    Dann bleibt der Netzbezug unverändert

  Szenario: Vom ursprünglichen Wert aus
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh
    Wenn ich die Kapazität auf 5 kWh erhöhe
    Dann beträgt die Entnahme 5 kWh
    # „ursprünglichen“: 2 × 4 kWh; die Entnahme beträgt 8 kWh.
    Wenn ich die Kapazität auf das Doppelte des ursprünglichen Werts erhöhe
    Dann beträgt die Entnahme 10 kWh

  Szenario: Gegenüber der ersten Berechnung
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    Wenn ich die Kapazität auf 6 kWh erhöhe
    Dann beträgt der Netzbezug 4 kWh
    Wenn ich die Kapazität auf 7 kWh erhöhe
    # „ersten“: Gegenüber der ersten Berechnung sinkt er um 3 kWh.
    Dann sinkt der Netzbezug gegenüber der ersten Berechnung um 1 kWh

  Szenario: Gegenüber dem Haus ohne Speicher
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 8 kWh
    Wenn ich die Kapazität auf 6 kWh erhöhe
    # „ohne Speicher“: 6 statt 12 kWh, also 6 kWh weniger.
    Dann ist die Einspeisung 2 kWh niedriger als ohne Speicher

  Szenario: Der Wert zuvor
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 7 kWh erhöhe
    # „zuvor“: Zuvor waren es 6 kWh; 3 kWh sind es jetzt.
    Dann betrug der Netzbezug zuvor 3 kWh

  Szenario: Noch einmal um denselben Betrag
    Wenn die Prognose berechnet wird
    Dann sinkt der Netzbezug um 4 kWh
    Wenn ich die Kapazität auf 6 kWh erhöhe
    # „denselben Betrag“: Er sinkt nur um 2 kWh, nicht um 4 kWh.
    Dann sinkt der Netzbezug noch einmal um denselben Betrag

  Szenario: Nicht weiter sinken
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 8 kWh
    Wenn ich die Kapazität auf 5 kWh erhöhe
    # „nicht weiter“: Die Einspeisung sinkt weiter, auf 7 kWh.
    Dann sinkt die Einspeisung nicht weiter

  Szenario: Um hundertfünfzig Prozent
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh
    Wenn ich die Kapazität auf 6 kWh erhöhe
    # „um“: Die Entnahme steigt auf 150 %, also um 50 %.
    Dann steigt die Entnahme um 150 %

  Szenario: Mehr als halbiert
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    Wenn ich die Kapazität auf 6 kWh erhöhe
    # „mehr als halbiert“ heißt unter 3 kWh; es bleiben 4 kWh, also mehr als die Hälfte.
    Dann wird der Netzbezug mehr als halbiert

  Szenario: Der Preis steigt um Prozent
    Angenommen der Strom kostet 20 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,40 €
    # „%“: Der Preis ist dann 22 ct/kWh, die Ersparnis 0,48 €.
    Wenn der Strompreis um 10 % steigt
    Dann beträgt die Ersparnis 0,80 €

  Szenario: Der Strom wird billiger
    Angenommen der Strom kostet 50 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 1,60 €
    # „billiger“: Der Preis ist dann 30 ct/kWh, die Ersparnis 0,80 €.
    Wenn der Strom 20 ct/kWh billiger wird
    Dann beträgt die Ersparnis 0,40 €

  Szenario: Beide Preise verdoppeln sich
    Angenommen der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,80 €
    # „samt Einspeisetarif“: 4 kWh × (60 − 20) ct/kWh = 1,60 €.
    Wenn ich den Strompreis samt Einspeisetarif verdopple
    Dann beträgt die Ersparnis 2,00 €

  Szenario: Zusätzliche Ersparnis
    Angenommen der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,80 €
    Wenn ich die Kapazität auf 6 kWh erhöhe
    # „weitere“: Es sind weitere 0,40 €, insgesamt 1,20 €.
    Dann spart der Haushalt weitere 1,20 €

  Szenario: Eine Änderung zurücknehmen
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    Wenn ich die Kapazität auf 8 kWh erhöhe
    Dann beträgt der Netzbezug 2 kWh
    # „zur Hälfte“: Die Kapazität ist dann 6 kWh, der Netzbezug 4 kWh.
    Wenn ich die Erhöhung zur Hälfte rückgängig mache
    Dann beträgt der Netzbezug 6 kWh
