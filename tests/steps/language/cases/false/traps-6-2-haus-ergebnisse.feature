# language: de
# Model-written.
Funktionalität: Ergebnisse im Haus

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 07:00 | 2               | 0                 |
      | 01.06.2025 12:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 1               | 0                 |
      | 01.06.2025 20:00 | 3               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet

  Szenario: Einspeisung am späten Tag
    Wenn die Prognose berechnet wird
    Dann beträgt der Ladestand um 19:00 Uhr 4 kWh
    # „danach“: nach 19 Uhr werden 0 kWh eingespeist
    Und danach werden 7 kWh eingespeist

  Szenario: Bezug zur vollen Stunde
    Wenn die Prognose berechnet wird
    Dann ist die Batterie um 13:00 Uhr voll
    # „in dieser Stunde“: um 13 Uhr ist der Netzbezug 0 kWh
    Und in dieser Stunde werden 2 kWh aus dem Netz bezogen

  Szenario: Voll über den Tag
    Wenn die Prognose berechnet wird
    # „bleibt ab“: um 19 Uhr sind es 4 kWh, am Ende 1 kWh
    Dann bleibt die Batterie ab 13:00 Uhr voll

  Szenario: Beginn der Entnahme
    Wenn die Prognose berechnet wird
    # „erst“: sie liefert bereits um 19 Uhr 1 kWh
    Dann liefert die Batterie erst um 20:00 Uhr Strom

  Szenario: Eine Ladestunde
    Wenn die Prognose berechnet wird
    # „nur“: sie lädt auch um 13 Uhr 1 kWh
    Dann lädt die Batterie nur um 12:00 Uhr

  Szenario: Der frühere Bezug
    Wenn die Prognose berechnet wird
    # „ursprünglich“: ohne Batterie waren es 6 kWh
    Dann betrug der Netzbezug ursprünglich 2 kWh

  Szenario: Der andere Fall
    Wenn die Prognose berechnet wird
    Dann werden mit der Batterie 2 kWh aus dem Netz bezogen
    # „sonst“: ohne Batterie wären es 12 kWh
    Und sonst würden 7 kWh eingespeist

  Szenario: Was am Ende hineingeht
    Wenn die Prognose berechnet wird
    # „passt“: frei sind 4 kWh
    Dann passt am Ende noch genau 1 kWh in die Batterie

  Szenario: Herkunft der Einspeisung
    Wenn die Prognose berechnet wird
    Dann lädt die Batterie 5 kWh
    # „aus ihr“: aus der Batterie gehen 0 kWh ins Netz
    Und aus ihr werden 7 kWh ins Netz eingespeist

  Szenario: Lieferung an den Speicher
    Wenn die Prognose berechnet wird
    # „dem“: der Speicher ist der Empfänger, er erhält 5 kWh
    Dann werden dem Speicher 4 kWh geliefert

  Szenario: Wer aus dem Netz bezieht
    Wenn die Prognose berechnet wird
    # „der Akku“: er bezieht 0 kWh aus dem Netz
    Dann bezieht der Akku 2 kWh aus dem Netz

  Szenario: Unterm Strich
    Wenn die Prognose berechnet wird
    # „ärmer“: der Haushalt spart 0,88 €
    Dann macht die Batterie den Haushalt um 0,88 € ärmer

  Szenario: Vermiedener Bezug
    Wenn die Prognose berechnet wird
    # „erspart“: vermieden werden 4 kWh
    Dann bleiben uns 2 kWh Netzbezug erspart

  Szenario: Entfallene Einspeisung
    Wenn die Prognose berechnet wird
    # „weg“: es entfallen 5 kWh
    Dann fallen 7 kWh Einspeisung weg

  Szenario: Zuwachs um eins
    Wenn die Prognose berechnet wird
    # „hinzu“: um 13 Uhr kommt 1 kWh hinzu
    Dann kommen um 13:00 Uhr 5 kWh zum Ladestand hinzu

  Szenario: Ein Sockel im Speicher
    Wenn die Prognose berechnet wird
    # „immer“: um 7 Uhr enthält sie 0 kWh
    Dann enthält die Batterie immer mindestens 1 kWh

  Szenario: Verlauf vor dem Einbau
    Wenn die Prognose berechnet wird
    # „ohne“: ohne Speicher werden 4 und 8 kWh eingespeist
    Dann ergäbe sich ohne Speicher folgender Verlauf:
      | Zeitpunkt        | Einspeisung (kWh) |
      | 01.06.2025 07:00 | 0                 |
      | 01.06.2025 12:00 | 0                 |
      | 01.06.2025 13:00 | 7                 |
      | 01.06.2025 19:00 | 0                 |
      | 01.06.2025 20:00 | 0                 |

  Szenario: Stand beim Eintritt ins Intervall
    Wenn die Prognose berechnet wird
    # „vorher“: vor den Intervallen sind es 0, 0, 4, 5 und 4 kWh
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladestand vorher (kWh) |
      | 01.06.2025 07:00 | 0                      |
      | 01.06.2025 12:00 | 4                      |
      | 01.06.2025 13:00 | 5                      |
      | 01.06.2025 19:00 | 4                      |
      | 01.06.2025 20:00 | 1                      |

  Szenario: Summe am Abend
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie um 20:00 Uhr 3 kWh
    # „bis dahin“: bis dahin wurden 2 kWh bezogen
    Und bis dahin wird kein Strom aus dem Netz bezogen

  Szenario: Der Rest des Tages
    Wenn die Prognose berechnet wird
    # „außer“: in den übrigen Stunden lädt sie 1 kWh
    Dann lädt die Batterie außer um 12:00 Uhr noch 4 kWh
