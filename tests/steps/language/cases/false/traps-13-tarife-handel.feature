# language: de
# Model-written.
Funktionalität: Tarife und Handel

  Regel: Tarife

    Grundlage:
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 10                   |
        | 01.06.2025 13:00 | 20                   |

    Szenario: Nachlass auf den Börsenpreis
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      # „Abschlag“: 5 ct + 15 ct = 0,20 €
      Und der Abschlag auf den Börsenpreis beträgt 5 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,40 €

    Szenario: Steuer auf den Festpreis
      Angenommen der Haushalt verbraucht konstant 1 kW
      # „zuzüglich“: 36 ct/kWh, also 0,72 €
      Und der Festpreis beträgt 30 ct/kWh zuzüglich 20 % Mehrwertsteuer
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der Festpreistarif 0,60 €

    Szenario: Steuer im Aufschlag
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      # „brutto“: netto 10 ct/kWh, also 0,60 €
      Und der Aufschlag beträgt brutto 12 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,648 €

    Szenario: Kosten vor der Steuer
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 40 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Tarife verglichen werden
      # „netto“: 0,50 €
      Dann kostet der dynamische Tarif netto 0,60 €

    Szenario: Abstand der Tarife
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „weniger“: 0,10 € weniger; 0,50 € sind die Kosten
      Dann kostet der dynamische Tarif 0,50 € weniger

    Szenario: Richtung des Wechsels
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „vom … zum“: dieser Wechsel kostet 0,10 € mehr
      Dann spart der Wechsel vom dynamischen Tarif zum Festpreis 0,10 €

    Szenario: Welcher der beiden Tarife
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „teurere“: der Festpreis mit 0,60 €
      Dann kostet der teurere Tarif 0,50 €

    Szenario: Vorteil zu jeder Zeit
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 28 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „in jeder Stunde“: um 13 Uhr 30 ct gegen 28 ct
      Dann ist der dynamische Tarif in jeder Stunde günstiger als der Festpreis

    Szenario: Befristeter Aufschlag
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      # „erst ab 13 Uhr“: 10 ct + 30 ct = 0,40 €
      Und der Aufschlag von 10 ct/kWh gilt erst ab 13 Uhr
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,50 €

    Szenario: Verweis auf den zweiten Tarif
      Angenommen der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann ist der dynamische Tarif günstiger als der Festpreistarif
      # „Letzterer“: der Festpreistarif kostet 0,60 €
      Und Letzterer kostet 0,50 €

  Regel: Handel

    Grundlage:
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |

    Szenario: Richtung des Geschäfts
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „ver-“: um 12 Uhr kauft er, verkauft werden 0 MWh
      Dann verkauft er um 12:00 Uhr 8 MWh

    Szenario: Einnahmen aus dem Handel
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „Verkaufserlös“: 800 €; 640 € sind der Gewinn
      Dann beträgt der Verkaufserlös 640 €

    Szenario: Vorzeichen des Ergebnisses
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „büßt … ein“: er gewinnt 640 €
      Dann büßt er 640 € ein

    Szenario: Gebühr auf einer Seite
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      # „lediglich beim Verkauf“: 40 € Gebühr, Gewinn 600 €
      Und lediglich beim Verkauf fällt eine Gebühr von 5 €/MWh an
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 560 €

    Szenario: Gewinn und Gebühren
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und die Gebühr beträgt 5 €/MWh
      Wenn der Speicher optimal vermarktet wird
      # „vor Abzug“: 640 €
      Dann verdient er vor Abzug der Gebühren 560 €

    Szenario: Gewinn bezogen auf die Größe
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „je MWh Kapazität“: 64 €
      Dann verdient er je MWh Kapazität 640 €

    Szenario: Stunde des Kaufs
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „teuersten“: um 13 Uhr kauft er nichts
      Dann kauft er in der teuersten Stunde 8 MWh

    Szenario: Zwei gleiche Anlagen
      # „je“: zusammen 20 MWh und 20 MW, Gewinn 1.280 €
      Angenommen zwei verlustfreie Speicher mit je 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn die Speicher optimal vermarktet werden
      Dann beträgt der Gewinn insgesamt 640 €

    Szenario: Gebühr ändern
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und die Gebühr beträgt 5 €/MWh
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 560 €
      # „auf“ (nicht „um“): Gebühr 10 €/MWh, Gewinn 480 €
      Wenn ich die Gebühr auf 10 €/MWh erhöhe
      Dann verdient er 400 €

    Szenario: Reihenfolge der Geschäfte
      Angenommen ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      Dann kauft er um 12:00 Uhr 8 MWh
      # „zuvor“: er verkauft erst danach, um 13 Uhr
      Und zuvor verkauft er 8 MWh
