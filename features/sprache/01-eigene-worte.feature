# language: de
Funktionalität: Szenarien in eigenen Worten
  Wortstellung und Wortwahl sind frei. Jedes Wort, das etwas bedeutet, wirkt.

  Regel: Das Haus lässt sich in Sätzen beschreiben

    Grundlage:
      Angenommen mittags speisen wir 6 kWh ein und abends verbrauchen wir 4 kWh
      Und im Keller steht ein 3-kWh-Akku

    Szenario: Geprüft wird mit Verben
      Angenommen wir zahlen 30 Cent pro kWh und bekommen 8 Cent pro kWh fürs Einspeisen
      Wenn ich die Prognose starte
      Dann kommen 3 kWh aus dem Speicher und 1 kWh aus dem Netz
      Und wir sparen 66 Cent
      Und Ladung und Entnahme sind gleich groß
      Und der höchste Ladestand liegt bei 3 kWh

    Szenario: Ein Vergleich gilt erst dem Haus ohne Batterie, dann der Berechnung zuvor
      Wenn die Prognose berechnet wird
      Dann sinkt der Netzbezug um 3 kWh
      Wenn wir den Speicher auf 5 kWh erweitern
      Dann sinkt der Netzbezug von 1 kWh auf 0 kWh

    Szenario: Was zusätzlich fließt, kommt zum genannten Wert hinzu
      Wenn abends zusätzlich 500 Wh verbraucht werden
      Dann beträgt der Netzbezug 1,5 kWh

    Szenario: Eine neue Leistung ersetzt die beider Richtungen
      Angenommen die Ladeleistung beträgt 1 kW und die Entladeleistung 2 kW
      Wenn die Prognose berechnet wird
      Und ich die Leistung auf 5 kW setze
      Dann steigt die Entnahme von 1 kWh auf 3 kWh

    Szenario: Eine Grenze der Leistung lässt sich aufheben
      Angenommen der Akku leistet 1 kW
      Wenn die Prognose berechnet wird
      Dann liefert er 1 kWh
      Wenn die Leistung unbegrenzt ist
      Dann liefert er 3 kWh

    Szenario: Eine Tabelle stellt zwei Fälle nebeneinander
      Wenn die Prognose berechnet wird
      Dann zeigt der Vergleich:
        | Kennzahl    | ohne Batterie | mit Batterie |
        | Netzbezug   | 4 kWh         | 1 kWh        |
        | Einspeisung | 6 kWh         | 3 kWh        |

  Regel: Tabellen dürfen aussehen wie die eigenen

    Szenario: Das Ende jeder Zeile nennt die Länge der Intervalle
      Mit 4 kW lädt die Batterie in einer Viertelstunde 1 kWh.

      Angenommen der Zähler misst:
        | von   | bis   | Bezug (kWh) | Einspeisung (kWh) |
        | 12:00 | 12:15 | 0           | 2                 |
        | 19:00 | 19:15 | 2           | 0                 |
      Und ein Speicher mit 5 kWh und 4 kW
      Wenn die Prognose berechnet wird
      Dann lädt der Speicher 1 kWh

    Szenario: Verbrauch und Börsenpreis stehen in einer Tabelle
      Dynamisch kostet das 1 kWh × 20 ct + 3 kWh × 40 ct, fest 4 kWh × 30 ct.

      Angenommen Verbrauch und Börsenpreis verlaufen so:
        | Zeitpunkt        | Verbrauch (kWh) | Börsenpreis (ct/kWh) |
        | 01.06.2025 17:00 | 1               | 10                   |
        | 01.06.2025 18:00 | 3               | 30                   |
      Und der Festpreis beträgt 30 ct/kWh und der Aufschlag 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 1,40 €
      Und der Festpreis ist um 20 Cent günstiger

  Regel: Eine Änderung wiederholt die letzte Berechnung, wie sie war

    Szenario: Der Handel bleibt optimal
      In einer Stunde lassen sich erst 4 MWh, dann 8 MWh handeln, mit 80 €/MWh Gewinn.

      Angenommen um 12 Uhr kostet der Strom an der Börse 20 €/MWh und um 13 Uhr 100 €/MWh
      Und ein verlustfreier Speicher mit 10 MWh und 4 MW
      Und der Handel ist gebührenfrei
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 320 €
      Wenn ich die Leistung verdopple
      Dann steigt der Gewinn auf 640 €
      Wenn ich die Leistung auf 2 MW senke und neu rechne
      Dann sinkt der Gewinn auf 160 €

  Regel: Auch ein Netz braucht keine Tabelle

    Szenario: Eine ständige Last gilt in jeder genannten Stunde
      Angenommen die Netzlast beträgt konstant 10 MW
      Und um 12 Uhr werden 15 MW erzeugt und um 13 Uhr 0 MW
      Wenn der Speicher ausgelegt wird
      Dann braucht das Netz einen Speicher mit 5 MWh
      Und der erneuerbare Anteil liegt bei 75 %

  Regel: Die Erzeuger einer Wärmeversorgung haben eine Reihenfolge

    Szenario: Wer zuerst läuft, deckt so viel er kann
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und ein Gaskessel
      Und zuerst läuft eine Wärmepumpe mit 150 kW und COP 3
      Wenn die Wärmeversorgung berechnet wird
      Dann liefert der Gaskessel 500 kWh
      Wenn der Wärmebedarf auf 300 kW steigt
      Dann liefert der Gaskessel 1.500 kWh
