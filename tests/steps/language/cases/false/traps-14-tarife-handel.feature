# language: de
# Model-written.
Funktionalität: Tarife und Handel

  Regel: Tarife

    Grundlage:
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 10                   |
        | 01.06.2025 13:00 | 20                   |

    Szenario: Unter dem Börsenpreis
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      # „Abschlag“ statt Aufschlag: Der dynamische Tarif kostet 0,20 €.
      Und der Abschlag auf den Börsenpreis beträgt 5 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,40 €

    Szenario: Mehrkosten des festen Tarifs
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „mehr“: Es sind 0,10 € mehr; 0,60 € sind die ganzen Kosten.
      Dann kostet der Festpreistarif 0,60 € mehr

    Szenario: Verneinter Preisvorteil
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „weniger“: Der dynamische Tarif ist mit 0,50 € gegen 0,60 € günstiger.
      Dann ist der dynamische Tarif weniger günstig als der Festpreis

    Szenario: Kosten vor Steuer
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Tarife verglichen werden
      # „netto“: 0,50 €; 0,60 € ist brutto.
      Dann kostet der dynamische Tarif netto 0,60 €

    Szenario: Steuer im Aufschlag
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      # „inklusive“: netto 25 ct/kWh, der dynamische Tarif kostet 0,96 €.
      Und der Aufschlag beträgt 30 ct/kWh inklusive Mehrwertsteuer
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 1,08 €

    Szenario: Verbrauch endet früh
      # „bis 13 Uhr“: Nur die erste Stunde zählt, das sind 0,20 €.
      Angenommen der Haushalt verbraucht bis 13 Uhr konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,50 €

    Szenario: Aufschlag je Megawattstunde
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      # „Euro je Megawattstunde“: 1 ct/kWh, der dynamische Tarif kostet 0,32 €.
      Und der Aufschlag beträgt 10 Euro je Megawattstunde
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,50 €

    Szenario: Wechsel in die teure Richtung
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „vom“ statt zum: Dieser Wechsel kostet 0,10 €.
      Dann spart der Haushalt beim Wechsel vom dynamischen Tarif 0,10 €

    Szenario: Kosten einer Stunde
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „stündlich“: Es sind 0,20 € und 0,30 €; 0,50 € ist die Summe.
      Dann kostet der dynamische Tarif stündlich 0,50 €

    Szenario: Aufschlag vervielfacht
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „um 200 %“: 30 ct/kWh Aufschlag, der dynamische Tarif kostet 0,90 €.
      Und ich den Aufschlag um 200 % erhöhe
      Dann kostet der dynamische Tarif 0,70 €

  Regel: Handel

    Grundlage:
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW

    Szenario: Richtung des Geschäfts
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „ab“ in abgeben: Um 12 Uhr nimmt er 8 MWh auf und gibt 0 MWh ab.
      Dann gibt der Speicher um 12:00 Uhr 8 MWh ab

    Szenario: Erlös aus dem Verkauf
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „Umsatz“ statt Gewinn: Der Umsatz ist 800 €.
      Dann macht der Speicher 640 € Umsatz

    Szenario: Ergebnis mit falschem Vorzeichen
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „Minus“: Er gewinnt 640 €.
      Dann erwirtschaftet der Speicher ein Minus von 640 €

    Szenario: Einseitige Gebühr
      # „nur beim Verkauf“: 40 € Gebühr, der Gewinn ist 600 €.
      Angenommen die Gebühr von 5 €/MWh fällt nur beim Verkauf an
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 560 €

    Szenario: Gewinn vor den Gebühren
      Angenommen die Gebühr beträgt 5 €/MWh
      Wenn der Speicher optimal vermarktet wird
      # „vor“: 640 €; 560 € bleiben nach Gebühren.
      Dann beträgt der Gewinn vor Gebühren 560 €

    Szenario: Gewinn auf die Menge bezogen
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „pro verkaufter MWh“: 80 €.
      Dann verdient er 640 € pro verkaufter MWh

    Szenario: Verkauf in der Stunde davor
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      Dann kauft er um 12:00 Uhr 8 MWh
      # „vorher“: Vorher verkauft er 0 MWh, die 8 MWh erst danach.
      Und vorher verkauft er 8 MWh

    Szenario: Mehrere Käufe
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „zweimal“: Er kauft einmal 8 MWh.
      Dann kauft er zweimal 8 MWh

    Szenario: Obergrenze gesenkt
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „Prozentpunkte“: von 90 % auf 40 %, also 3 MWh und 240 €; bei 45 % wären es 280 €.
      Und ich den höchsten Ladestand um 50 Prozentpunkte senke
      Dann verdient er 280 €

    Szenario: Knapp unter dem Gewinn
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „nicht einmal“: Er verdient genau 640 €.
      Dann verdient er nicht einmal 640 €
