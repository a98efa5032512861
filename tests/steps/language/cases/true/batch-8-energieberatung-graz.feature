# language: de
# Model-written.
Funktionalität: Musterfälle für die Energieberatung in der Steiermark
  Diese Fälle rechne ich im Erstgespräch vor.

  Regel: Heimspeicher zur bestehenden PV-Anlage

    Szenario: Einfamilienhaus mit Mittagsüberschuss
      Angenommen der Kunde speist zu Mittag 8 kWh ein
      Und er verbraucht am Abend 6 kWh
      Und er hat einen Stromspeicher mit 10 kWh
      Und sein Strompreis liegt bei 26 ct/kWh
      Und der Einspeisetarif liegt bei 6 ct/kWh
      Wenn die Prognose erstellt wird
      Dann erspart sich der Kunde 1,20 Euro
      Und sein Netzbezug sinkt um 6 kWh

    Szenario: Im Jänner bleibt der Speicher fast ungenutzt
      Angenommen es liegen folgende Messwerte vor:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 15.01.2025 12:00 | 0               | 1                 |
        | 15.01.2025 18:00 | 5               | 0                 |
        | 15.07.2025 12:00 | 0               | 9                 |
        | 15.07.2025 20:00 | 3               | 0                 |
      Und die Kundin besitzt einen Speicher mit 7 kWh
      Wenn die Prognose berechnet wird
      Dann bezieht sie im Jänner 4 kWh aus dem Netz
      Und im Juli beträgt der Netzbezug 0 kWh
      Und im Juli werden 2 kWh eingespeist

    Szenario: Reserve für den Stromausfall
      Viele wollen für einen Blackout etwas zurückbehalten. Das fehlt dann im Alltag.

      Angenommen ein Speicher mit 10 kWh, der anfangs voll ist
      Und der Ladestand darf nicht unter 30 % fallen
      Und die Kundin verbraucht abends 9 kWh
      Wenn die Prognose berechnet wird
      Dann werden dem Speicher 7 kWh entnommen
      Und die Kundin bezieht 2 kWh aus dem Netz

    Szenario: Der Einspeisetarif wird gesenkt
      Angenommen ein Speicher mit 5 kWh
      Und mittags werden 5 kWh eingespeist und abends 5 kWh verbraucht
      Und der Kunde zahlt 25 ct/kWh für Strom
      Und er erhält 15 ct/kWh für die Einspeisung
      Wenn die Prognose berechnet wird
      Dann spart er 50 Cent
      Wenn der Einspeisetarif auf 5 ct/kWh sinkt
      Dann steigt die Ersparnis auf 1 €

    Szenario: Autarkie und Eigenverbrauch am Beispieltag
      Von 10 kWh Erzeugung gehen 2 kWh direkt ins Haus, 4 kWh über den Speicher.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
        | 10.05.2025 12:00 | 10              | 0               | 8                 |
        | 10.05.2025 20:00 | 0               | 6               | 0                 |
      Und der Kunde hat einen Speicher mit 4 kWh
      Wenn die Prognose berechnet wird
      Dann erreicht der Haushalt einen Autarkiegrad von 75 %
      Und der Eigenverbrauchsanteil liegt bei 60 %

    Szenario: Überdimensionierung bringt nichts
      Angenommen die Kundin speist mittags 4 kWh ein
      Und sie verbraucht abends 6 kWh
      Und ihr Speicher fasst 5 kWh
      Wenn die Prognose berechnet wird
      Und die Kapazität auf 15 kWh erhöht wird
      Dann bleibt der Netzbezug bei 2 kWh

  Regel: Fixpreis oder Stundentarif

    Szenario: Stundentarif samt Umsatzsteuer
      Angenommen es gelten folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 10.05.2025 10:00 | 8                    |
        | 10.05.2025 11:00 | 3                    |
      Und der Kunde verbraucht durchgehend 2 kW
      Und der Lieferant verrechnet einen Aufschlag von 2 ct/kWh
      Und die Umsatzsteuer beträgt 20 %
      Und der Fixpreis beträgt 18 ct/kWh
      Wenn die Tarife verglichen werden
      Dann zahlt der Kunde im dynamischen Tarif 0,36 €

    Szenario: Am Winterabend gewinnt der Fixpreis
      Angenommen es gelten folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 20.01.2025 17:00 | 28                   |
        | 20.01.2025 18:00 | 36                   |
      Und der Haushalt verbraucht konstant 1,5 kW
      Und der Aufschlag beträgt 3 ct/kWh
      Und die Kundin hat einen Festpreis von 20 ct/kWh
      Wenn wir die Tarife vergleichen
      Dann ist der Festpreis günstiger
      Und der dynamische Tarif kostet 1,05 €

    Szenario: Boiler heizt zu Mittag
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 10.05.2025 12:00 | 2                    |
        | 10.05.2025 13:00 | 12                   |
      Und um 12 Uhr verbraucht der Kunde 4 kWh
      Und um 13 Uhr verbraucht er 1 kWh
      Und der Aufschlag beträgt 5 ct/kWh
      Und der Festpreis liegt bei 20 ct/kWh
      Wenn beide Tarife verglichen werden
      Dann kostet der dynamische Tarif 45 Cent
      Und der Festpreistarif kostet 1 €

    Szenario: Ein hoher Aufschlag frisst den Vorteil auf
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 11.05.2025 08:00 | 9                    |
        | 11.05.2025 09:00 | 11                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 16 ct/kWh bei einem Aufschlag von 2 ct/kWh im dynamischen Tarif
      Wenn die Tarife verglichen werden
      Dann ist der dynamische Tarif billiger
      Wenn der Aufschlag auf 9 ct/kWh steigt
      Dann ist der dynamische Tarif teurer als der Festpreis
