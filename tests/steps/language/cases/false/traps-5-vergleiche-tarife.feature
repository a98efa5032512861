# language: de
# Model-written.
Funktionalität: Änderungen, Vergleiche und Tarife

  Szenario: Kapazität aufstocken
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 1 kWh
    Wenn die Prognose berechnet wird
    # „um“ statt „auf“: 3 kWh Kapazität, der Netzbezug beträgt 1 kWh
    Und ich die Kapazität um 2 kWh aufstocke
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Kapazität um einen Bruchteil kürzen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    # „auf ein Viertel“ statt „um ein Viertel“: 1 kWh Kapazität, der Netzbezug beträgt 3 kWh
    Und ich die Kapazität auf ein Viertel verringere
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Wiederholt vergrößern
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 1 kWh
    Wenn die Prognose berechnet wird
    # „zweimal“: 4 kWh Kapazität, der Netzbezug beträgt 0 kWh
    Und ich die Kapazität zweimal verdopple
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Neue Größe zuerst genannt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    # „statt“: jetzt gelten 2 kWh, der Netzbezug beträgt 2 kWh
    Und ich eine Batterie mit 2 kWh statt 3 kWh nehme
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Blick zurück
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 3 kWh erhöhe
    # „vorher“: vorher waren es 2 kWh
    Dann betrug der Netzbezug vorher 1 kWh

  Szenario: Vergleich mit dem Haus ohne Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 3 kWh erhöhe
    # „gegenüber dem Haus ohne Batterie“: er sinkt um 3 kWh
    Dann sinkt der Netzbezug gegenüber dem Haus ohne Batterie um 1 kWh

  Szenario: Mehr gespart als zuvor
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 2 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 4 kWh erhöhe
    # „zusätzlich“: zusätzlich sind es 0,44 €
    Dann spart der Haushalt zusätzlich 0,88 €

  Szenario: Ausgangswert des Rückgangs
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    # „von“: er sinkt von 4 kWh auf 1 kWh
    Dann sinkt der Netzbezug von 3 kWh auf 1 kWh

  Szenario: Zwei Größen bleiben gleich
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 5 kWh erhöhe
    Dann bleibt der Netzbezug gleich
    # „ebenfalls unverändert“: die Einspeisung sinkt von 2 kWh auf 1 kWh
    Und die Einspeisung bleibt ebenfalls unverändert

  Szenario: Gültige Eingabe
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit -5 kWh
    Wenn die Prognose berechnet wird
    # „keineswegs“: die negative Kapazität wird abgelehnt
    Dann wird die Eingabe keineswegs abgelehnt

  Szenario: Abschlag auf den Börsenpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # „Abschlag“ statt „Aufschlag“: 3 ct + 13 ct = 0,16 €
    Und auf den Börsenpreis gibt es einen Abschlag von 2 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,24 €

  Szenario: Steuer im Festpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    # „zuzüglich“: 36 ct/kWh, der Festpreistarif kostet 0,72 €
    Und der Festpreis beträgt 30 ct/kWh zuzüglich 20 % Mehrwertsteuer
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der Festpreistarif 0,60 €

  Szenario: Verbrauch endet früher
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    # „bis 13 Uhr“: nur eine Stunde, der dynamische Tarif kostet 0,15 €
    Und der Haushalt verbraucht bis 13 Uhr konstant 1 kW und danach nichts
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Unterschied der Tarife
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „weniger“: der Unterschied ist 0,20 €
    Dann kostet der dynamische Tarif 0,40 € weniger als der Festpreis

  Szenario: Der unterlegene Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „ungünstiger“: er ist mit 0,40 € gegen 0,60 € günstiger
    Dann ist der dynamische Tarif ungünstiger als der Festpreis

  Szenario: Rückverweis auf einen Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann ist der dynamische Tarif günstiger als der Festpreistarif
    # „Letzterer“: der Festpreistarif kostet 0,60 €
    Und Letzterer kostet 0,40 €

  Szenario: Preise samt Aufschlag
    # „bereits enthalten“: 15 ct + 25 ct = 0,40 €
    Angenommen es gibt folgende Börsenpreise, in denen der Aufschlag bereits enthalten ist:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 15                   |
      | 01.06.2025 13:00 | 25                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,60 €

  Szenario: Kosten je Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „stündlich“: 0,15 € und 0,25 €, nur die Summe ist 0,40 €
    Dann kostet der dynamische Tarif stündlich 0,40 €

  Szenario: Aufschlag für eine Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # „erst ab 13 Uhr“: 5 ct + 25 ct = 0,30 €
    Und der Aufschlag von 10 ct/kWh gilt erst ab 13 Uhr
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Tarife im Verhältnis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 40 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „teurer“ mit dem dynamischen Tarif als Bezug: 0,80 € sind 100 % mehr als 0,40 €
    Dann ist der Festpreis um 50 % teurer als der dynamische Tarif
