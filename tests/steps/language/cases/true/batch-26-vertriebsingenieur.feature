# language: de
# Model-written.
Funktionalität: Kennzahlen für Kundenangebote

  Szenario: Einstiegsspeicher senkt den Netzbezug des Kunden
    Angenommen der Kunde speist mittags 8 kWh ins Netz ein
    Und er bezieht abends 7 kWh aus dem Netz
    Und wir bieten einen Heimspeicher mit 5 kWh Kapazität an
    Wenn die Anlage mit Speicher simuliert wird
    Dann sinkt der Netzbezug auf 2 kWh
    Und die Resteinspeisung beträgt 3 kWh

  Szenario: Wechselrichter begrenzt die Ladung
    Angenommen beim Kunden wurden ohne Speicher folgende Werte gemessen:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 12.05.2025 12:00 | 0               | 5                 |
      | 12.05.2025 13:00 | 0               | 5                 |
    Und das Speichersystem hat 5 kWh Kapazität und 3 kW Leistung
    Wenn ich die Simulation starte
    Dann beträgt der Speicherinhalt nach dem Intervall um 12:00 Uhr 3 kWh
    Und insgesamt werden 5 kWh eingespeichert
    Und 5 kWh gehen weiterhin ins Netz

  Szenario: Autarkiegrad und Eigenverbrauchsquote für das Angebot
    Angenommen das Einfamilienhaus hat ohne Speicher dieses Profil:
      | Zeitpunkt        | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 03.06.2025 12:00 | 10                 | 8                 | 0               |
      | 03.06.2025 19:00 | 0                  | 0                 | 6               |
    Und ein Batteriespeicher mit 4 kWh nutzbarer Kapazität wird nachgerüstet
    Wenn die Energiebilanz berechnet wird
    Dann erreicht der Kunde einen Autarkiegrad von 75 %
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenario: Ersparnis für das Beratungsgespräch
    Angenommen ein Haushalt mit 9 kWh PV-Überschuss am Mittag und 8 kWh Netzbezug am Abend
    Und ein Speicher mit 6 kWh
    Und der Kunde zahlt 36 ct/kWh und erhält 8 ct/kWh Einspeisevergütung
    Wenn die Ersparnis berechnet wird
    Dann spart der Kunde 1,68 €

  Szenario: Notstromreserve bleibt im Speicher
    Angenommen ein Heimspeicher mit 10 kWh ist zu Beginn zu 80 % geladen
    Und der minimale Ladezustand ist auf 30 % eingestellt
    Und das Haus bezieht ohne Speicher um 19:00 Uhr 7 kWh aus dem Netz
    Wenn der Speicherbetrieb berechnet wird
    Dann liefert der Speicher 5 kWh
    Und der verbleibende Netzbezug beträgt 2 kWh
    Und der Ladezustand liegt am Ende bei 30 %

  Szenario: Dynamischer Tarif für einen Kunden mit Wallbox
    Angenommen es gelten diese Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 08.04.2025 02:00 | 4                    |
      | 08.04.2025 03:00 | 6                    |
    Und der Kunde verbraucht konstant 11 kW
    Und sein bisheriger Festpreis beträgt 32 ct/kWh
    Und der dynamische Tarif hat einen Aufschlag von 15 ct/kWh
    Wenn beide Tarife verglichen werden
    Dann kostet der Festpreistarif 7,04 €
    Und der dynamische Tarif kostet 4,40 €
    Und der dynamische Tarif ist günstiger

  Szenario: Amortisation des Komplettpakets
    Angenommen der Speicher kostet inklusive Montage 5.400 €
    Und der Kunde spart damit 600 € pro Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert sich der Speicher nach 9 Jahren

  Szenario: Keine Empfehlung für die Premiumbaureihe
    Angenommen als Lastprofil dient das synthetische Beispieljahr
    Und der Strompreis beträgt 35 ct/kWh bei 8 ct/kWh Einspeisevergütung
    Und lieferbar sind Speicher mit 5, 10 und 15 kWh
    Und der Systempreis liegt bei 3000 €/kWh
    Wenn die passende Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Hybridheizung mit Spitzenlastkessel
    Angenommen das Gebäude benötigt 10 Stunden lang 12 kW Wärme
    Und an erster Stelle läuft eine Wärmepumpe mit 9 kW Heizleistung und einem COP von 3
    Und den Rest übernimmt ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 90 kWh Wärme
    Und der Gaskessel hat einen Deckungsanteil von 25 %
    Und die Wärmepumpe benötigt 30 kWh Strom

  Szenario: Handelserlös eines Gewerbespeichers
    Angenommen die Strombörse meldet folgende Preise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 15.09.2025 16:00 | 50              |
      | 15.09.2025 17:00 | 200             |
    Und ein verlustfreier Gewerbespeicher mit 200 kWh und 100 kW
    Und es fallen keine Handelsgebühren an
    Wenn der Handel optimiert wird
    Dann werden 100 kWh eingekauft
    Und der Gewinn beträgt 15 €
