# language: de
# Model-written.
Funktionalität: Flexibilitätsprodukte der Stadtwerke

  Szenario: Mittagsspitze verschwindet im Speicher
    Angenommen der Endkunde speist um 11 Uhr 2 kWh und um 12 Uhr 3 kWh ein
    Und er betreibt einen Speicher mit 6 kWh und 3 kW
    Wenn die Prognose berechnet wird
    Dann wird der gesamte Überschuss gespeichert
    Und um 12:00 Uhr enthält der Speicher 5 kWh

  Szenario: Entgangene Vergütung wird ausgewiesen
    Angenommen ein Haushalt mit 6 kWh Einspeisung am Mittag und 6 kWh Bezug am Abend
    Und ein Speicher mit 6 kWh
    Und unser Tarif hat einen Arbeitspreis von 32 ct/kWh, die EEG-Vergütung beträgt 7 ct/kWh
    Wenn die Prognose berechnet wird
    Dann entgehen dem Kunden 0,42 € Einspeisevergütung
    Und unterm Strich spart er 1,50 €

  Szenario: Monatsauswertung im Portal
    Angenommen folgende Zählerwerte:
      | Beginn | Bezug in kWh | Einspeisung in kWh |
      | 30.06.2025 12:00 | 0 | 5 |
      | 30.06.2025 20:00 | 2 | 0 |
      | 01.07.2025 06:00 | 4 | 0 |
    Und der Kunde nutzt einen 5-kWh-Speicher
    Wenn die Prognose berechnet wird
    Dann werden im Juni 2 kWh und im Juli 3 kWh aus dem Speicher entnommen

  Szenario: Größeres Ladefenster
    Angenommen ein Heimspeicher mit 10 kWh, der nur bis 70 % geladen wird
    Und mittags gibt es 10 kWh Überschuss und abends 10 kWh Bedarf
    Wenn die Prognose berechnet wird
    Und wir den höchsten Ladestand auf 90 % anheben
    Dann steigt die Entnahme um 2 kWh auf 9 kWh

  Szenario: Gleicher Preis in beide Richtungen
    Angenommen Strompreis und Einspeisevergütung liegen beide bei 20 ct/kWh
    Und der Kunde speist mittags 4 kWh ein und bezieht abends 4 kWh
    Und sein Speicher hat eine Kapazität von 4 kWh
    Wenn die Prognose berechnet wird
    Dann spart der Kunde nichts

  Szenario: Arbitrage am Day-Ahead-Markt
    Angenommen folgende Day-Ahead-Preise:
      | Lieferstunde | Preis (EUR/MWh) |
      | 03.09.2025 16:00 | 30 |
      | 03.09.2025 17:00 | 130 |
    Und ein verlustfreier Großspeicher mit 5 MWh und 5 MW, der ohne Gebühren handelt
    Wenn der Fahrplan optimiert wird
    Dann kauft er um 16:00 Uhr 4 MWh ein und verkauft sie um 17:00 Uhr
    Und der Gewinn liegt bei 400 €

  Szenario: Handelsgebühren schmälern das Ergebnis
    Angenommen folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 03.09.2025 16:00 | 40 |
      | 03.09.2025 17:00 | 90 |
    Und ein Speicher mit 10 MWh, 10 MW und 100 % Wirkungsgrad
    Und wir zahlen keine Handelsgebühren
    Wenn der Speicher optimal vermarktet wird
    Dann verdienen wir 400 €
    Wenn die Gebühr auf 5 €/MWh steigt
    Dann verdienen wir 80 € weniger

  Szenario: Negative Preise bringen doppelt Geld
    Angenommen die Auktion ergibt diese Preise:
      | Zeitpunkt | Strompreis (€/MWh) |
      | 03.09.2025 13:00 | -20 |
      | 03.09.2025 14:00 | 50 |
    Und unser Speicher hat 10 MWh und 2 MW und arbeitet verlustfrei und gebührenfrei
    Wenn wir ihn optimal vermarkten
    Dann erwirtschaftet er 140 €

  Szenario: Quartiersspeicher aus dem Überschuss
    Angenommen im Netzgebiet sehen Last und Erzeugung so aus:
      | Zeitpunkt | Netzlast (MW) | EE-Erzeugung (MW) |
      | 03.09.2025 12:00 | 20 | 26 |
      | 03.09.2025 13:00 | 20 | 6 |
    Wenn der Speicherbedarf ermittelt wird
    Dann beträgt die nötige Kapazität 6 MWh
    Und der Anteil der Erneuerbaren erreicht 80 %
