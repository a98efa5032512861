# language: de
# Model-written.
Funktionalität: Haus, Aussagen über das Ergebnis

  Szenario: Netzbezug verneint
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „mitnichten“. Richtig: Netzbezug 2 kWh
    Dann beträgt der Netzbezug mitnichten 2 kWh

  Szenario: Leere Batterie verneint
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „keineswegs“. Richtig: am Ende 0 kWh, leer
    Dann ist die Batterie am Ende keineswegs leer

  Szenario: Volle Batterie verneint
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „nie“. Richtig: voll nach 12 und 13 Uhr
    Dann ist die Batterie nie voll

  Szenario: Halber Ladestand
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „halb“. Richtig: 5 kWh, ganz voll
    Dann ist die Batterie um 13:00 Uhr halb voll

  Szenario: Deutlicher Abstand
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „deutlich“. Richtig: 5 kWh, nur 0,01 kWh darüber
    Dann liegt die Einspeisung deutlich über 4,99 kWh

  Szenario: Knapper Abstand
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „knapp“. Richtig: 5 kWh, das Fünffache
    Dann liegt die Entnahme knapp über 1 kWh

  Szenario: Netzbezug je Stunde
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „stündlich“. Richtig: 2 kWh insgesamt, nur in einer Stunde
    Dann werden stündlich 2 kWh aus dem Netz bezogen

  Szenario: Rückgang des Bezugs
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „um“. Richtig: sinkt um 5 auf 2 kWh
    Dann sinkt der Netzbezug um 2 kWh

  Szenario: Richtung der Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „steigt“. Richtig: sinkt von 10 auf 5 kWh
    Dann steigt die Einspeisung um 5 kWh

  Szenario: Bezug ohne Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „ohne“. Richtig: ohne Batterie 7 kWh
    Dann beträgt der Netzbezug ohne Batterie 2 kWh

  Szenario: Ladestand vor dem Mittag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „vor“. Richtig: vor 12 Uhr 0 kWh
    Dann enthält die Batterie vor 12:00 Uhr 5 kWh

  Szenario: Beginn der Abendstunde
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „Beginn“. Richtig: zu Beginn 5 kWh, am Ende 2 kWh
    Dann beträgt der Ladestand zu Beginn des Intervalls um 19:00 Uhr 2 kWh

  Szenario: Einspeisung bis zum Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „bis“. Richtig: bis 19 Uhr 5 kWh
    Dann wird bis 19:00 Uhr nichts eingespeist

  Szenario: Entnahme ab dem Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „ab“. Richtig: ab 19 Uhr 5 kWh
    Dann liefert die Batterie ab 19:00 Uhr 3 kWh

  Szenario: Ausgenommene Stunde
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „außer“. Richtig: in den übrigen Stunden 0 kWh
    Dann beträgt der Netzbezug außer um 20:00 Uhr 2 kWh

  Szenario: Dauerhaft leer
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „durchgehend“. Richtig: mittags 5 kWh
    Dann ist die Batterie durchgehend leer

  Szenario: Bereich ausgeschlossen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „außerhalb“. Richtig: 2 kWh, innerhalb
    Dann liegt der Netzbezug außerhalb von 1 bis 3 kWh

  Szenario: Zwei Ladungen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „zweimal“. Richtig: einmal 5 kWh
    Dann lädt die Batterie zweimal 5 kWh

  Szenario: Herkunft der Ladung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „Netz“. Richtig: 0 kWh aus dem Netz, 5 kWh aus Überschuss
    Dann lädt die Batterie 5 kWh aus dem Netz

  Szenario: Ziel der Entnahme
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „Netz“. Richtig: 5 kWh ans Haus, 0 kWh ins Netz
    Dann liefert die Batterie 5 kWh ins Netz

  Szenario: Vermiedener Bezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „vermiedene“. Richtig: 5 kWh vermieden
    Dann beträgt der vermiedene Netzbezug 2 kWh

  Szenario: Freier Platz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „freie“. Richtig: frei sind 3 kWh
    Dann beträgt die freie Kapazität um 19:00 Uhr 2 kWh

  Szenario: Spitze der Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „höchste“. Richtig: höchstens 3 kWh in einem Intervall
    Dann beträgt die höchste Einspeisung 5 kWh

  Szenario: Ersparnis je Einheit
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # Wort: „pro“. Richtig: 0,22 € pro kWh, 1,10 € insgesamt
    Dann spart der Haushalt 1,10 € pro kWh

  Szenario: Der Versorger als Sparer
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # Wort: „Versorger“. Richtig: der Haushalt spart 1,10 €, der Versorger nichts
    Dann spart der Versorger 1,10 €

  Szenario: Vergütung in falscher Richtung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # Wort: „zahlt“. Richtig: der Haushalt erhält 0,40 €
    Dann zahlt der Haushalt 0,40 € Einspeisevergütung

  Szenario: Ersparnis vor Abzug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # Wort: „vor“. Richtig: vor Abzug 1,50 €
    Dann beträgt die Ersparnis vor Abzug der entgangenen Einspeisevergütung 1,10 €
