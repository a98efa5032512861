# language: de
# Model-written.
Funktionalität: Fallen in den Prüfungen zum Haus

  Szenario: Rückgang um statt auf
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“: Der Bezug sinkt von 7 auf 2 kWh, also um 5 kWh.
    Dann geht der Netzbezug um 2 kWh zurück

  Szenario: Ausgangswert der Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „von“: Die Einspeisung sinkt von 8 kWh auf 3 kWh; 5 kWh ist die Differenz.
    Dann sinkt die Einspeisung von 5 kWh auf 3 kWh

  Szenario: Prozent nach auf
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „auf“: Die Einspeisung sinkt auf 37,5 %, also um 62,5 %.
    Dann sinkt die Einspeisung auf 62,5 %

  Szenario: Nie voll
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nie“: Um 12 Uhr ist die Batterie mit 5 kWh voll.
    Dann ist die Batterie nie voll

  Szenario: Durchgehend geladen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 0               | 3                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „durchgehend“: Um 19 Uhr enthält die Batterie nur 1 kWh.
    Dann enthält die Batterie durchgehend mindestens 3 kWh

  Szenario: Bezug ohne Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ohne“: Ohne Batterie sind es 7 kWh, mit ihr 2 kWh.
    Dann beträgt der Netzbezug ohne Batterie 2 kWh

  Szenario: Ladung aus dem Netz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Netz“: Aus dem Netz lädt sie 0 kWh; die 5 kWh sind Überschuss.
    Dann lädt die Batterie 5 kWh aus dem Netz

  Szenario: Lieferung ins Netz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Netz“: Die 4 kWh gehen ans Haus, ins Netz liefert die Batterie 0 kWh.
    Dann liefert die Batterie 4 kWh ins Netz

  Szenario: Das Netz als Empfänger
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ans“: Ans Netz gehen 3 kWh; 2 kWh kommen vom Netz.
    Dann gehen 2 kWh ans Netz

  Szenario: Bezug vor dem Mittag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 06:00 | 2               | 0                 |
      | 01.06.2025 11:00 | 0               | 3                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 5               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vor“: Vor 12 Uhr werden 2 kWh bezogen, danach 4 kWh.
    Dann werden vor 12 Uhr 4 kWh aus dem Netz bezogen

  Szenario: Ab dem Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 06:00 | 2               | 0                 |
      | 01.06.2025 11:00 | 0               | 3                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 5               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ab“: Ab 19 Uhr sind es 4 kWh; nur um 19 Uhr sind es 0 kWh.
    Dann wird ab 19 Uhr kein Strom aus dem Netz bezogen

  Szenario: Außerhalb des Monats
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 3                 |
      | 30.06.2025 19:00 | 5               | 0                 |
      | 01.07.2025 12:00 | 0               | 9                 |
      | 01.07.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „außerhalb“: Außerhalb des Juni sind es 3 kWh, im Juni 2 kWh.
    Dann beträgt der Netzbezug außerhalb des Juni 2 kWh

  Szenario: Entnahme pro Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 3                 |
      | 30.06.2025 19:00 | 5               | 0                 |
      | 01.07.2025 12:00 | 0               | 9                 |
      | 01.07.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „pro“: Es sind 3 und 5 kWh an den beiden Tagen, 8 kWh nur zusammen.
    Dann liefert die Batterie 8 kWh pro Tag

  Szenario: Jeweils in zwei Monaten
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 3                 |
      | 30.06.2025 19:00 | 5               | 0                 |
      | 01.07.2025 12:00 | 0               | 9                 |
      | 01.07.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „jeweils“: Im Juni sind es 2 kWh, im Juli 3 kWh, 5 kWh nur zusammen.
    Dann werden im Juni und im Juli jeweils 5 kWh aus dem Netz bezogen

  Szenario: An jedem Tag eingespeist
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 3                 |
      | 30.06.2025 19:00 | 5               | 0                 |
      | 01.07.2025 12:00 | 0               | 9                 |
      | 01.07.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „jedem“: Am 30.06. werden 0 kWh eingespeist, nur am 01.07. 4 kWh.
    Dann wird an jedem Tag Strom eingespeist

  Szenario: Ladestand zu Beginn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „anfangs“: Anfangs enthält sie 0 kWh, am Ende 1 kWh.
    Dann enthält die Batterie anfangs 1 kWh

  Szenario: Freier Platz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „frei“: Am Ende sind 4 kWh frei und 1 kWh belegt.
    Dann ist am Ende 1 kWh in der Batterie frei

  Szenario: Zu einem Fünftel leer
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „leer“: Sie ist zu 20 % voll, also zu 80 % leer.
    Dann ist die Batterie am Ende zu 20 % leer

  Szenario: Weniger eingespeist
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „weniger“: Es werden 5 kWh weniger eingespeist; 3 kWh bleiben übrig.
    Dann speist der Haushalt 3 kWh weniger ein

  Szenario: Vermiedener Bezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vermiedene“: Vermieden werden 5 kWh, bezogen 2 kWh.
    Dann beträgt der vermiedene Netzbezug 2 kWh

  Szenario: Mehr bezahlt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „mehr“: Der Haushalt zahlt 0,88 € weniger.
    Dann zahlt der Haushalt 0,88 € mehr als ohne Batterie

  Szenario: Konjunktiv der Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ohne“: Ohne Speicher wären es 8 kWh, mit ihm 3 kWh.
    Dann hätten wir ohne Speicher 3 kWh eingespeist

  Szenario: Weder Bezug noch Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „noch“ verneint auch das zweite Glied: Eingespeist wird 1 kWh.
    Dann wird weder Strom aus dem Netz bezogen noch Strom eingespeist

  Szenario: Erst am Mittag geladen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 06:00 | 2               | 0                 |
      | 01.06.2025 11:00 | 0               | 3                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 5               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „erst“: Schon um 11 Uhr lädt die Batterie 3 kWh, um 12 Uhr weitere 2 kWh.
    Dann lädt die Batterie erst um 12 Uhr

  Szenario: Nur am Abend bezogen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 06:00 | 2               | 0                 |
      | 01.06.2025 11:00 | 0               | 3                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 5               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nur“: Auch um 6 Uhr werden 2 kWh bezogen.
    Dann wird nur um 20 Uhr Strom aus dem Netz bezogen

  Szenario: Verlauf ohne Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ohne“: Ohne Batterie sind es 8 kWh Einspeisung und 7 kWh Bezug.
    Dann ergibt sich ohne Batterie folgender Verlauf:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 3                 |
      | 01.06.2025 19:00 | 2               | 0                 |
