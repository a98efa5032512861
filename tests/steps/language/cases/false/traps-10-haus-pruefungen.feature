# language: de
# Model-written.
Funktionalität: Prüfungen am Haus
  Ladung 5 kWh, Entnahme 5 kWh, Einspeisung 3 kWh (zuvor 8), Netzbezug 2 kWh (zuvor 7), Ersparnis 1,00 €.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 3               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet

  Szenario: Bezug des Hauses allein
    Wenn die Prognose berechnet wird
    # „ohne“, nicht „mit“: 7 kWh
    Dann bezöge der Haushalt ohne die Batterie 2 kWh aus dem Netz

  Szenario: Bezug, der entfällt
    Wenn die Prognose berechnet wird
    # „vermiedene“: 5 kWh
    Dann beträgt der vermiedene Netzbezug 2 kWh

  Szenario: Vergütung, die entfällt
    Wenn die Prognose berechnet wird
    # „entgangene“: 0,50 €; erhalten werden 0,30 €
    Dann beträgt die entgangene Einspeisevergütung 0,30 €

  Szenario: Wer wen versorgt
    Wenn die Prognose berechnet wird
    # „dem Netz“ ist Empfänger: Einspeisung 3 kWh; 2 kWh ist der Bezug
    Dann liefert der Haushalt dem Netz 2 kWh

  Szenario: Was das Netz abgibt
    Wenn die Prognose berechnet wird
    # „entnimmt dem Netz“: Netzbezug 2 kWh; 5 kWh ist die Entnahme aus der Batterie
    Dann entnimmt der Haushalt dem Netz 5 kWh

  Szenario: Zwei Werte in Reihenfolge
    Wenn die Prognose berechnet wird
    # „beziehungsweise“ ordnet der Reihe nach zu: Netzbezug 2 kWh, Einspeisung 3 kWh
    Dann betragen Netzbezug und Einspeisung 3 kWh beziehungsweise 2 kWh

  Szenario: Beide Flüsse gehen zurück
    Wenn die Prognose berechnet wird
    # „in Summe“: 10 kWh; je 5 kWh
    Dann sinken Netzbezug und Einspeisung in Summe um 5 kWh

  Szenario: Beide Flüsse verneint
    Wenn die Prognose berechnet wird
    # „weder … noch“: beide sinken um 5 kWh
    Dann sinkt weder der Netzbezug noch die Einspeisung

  Szenario: Der volle Speicher
    Wenn die Prognose berechnet wird
    # „durchgehend“: voll nur von 12 Uhr bis zum Abend, am Ende 0 kWh
    Dann ist die Batterie durchgehend voll

  Szenario: Der Speicher bleibt unter dem Rand
    Wenn die Prognose berechnet wird
    # „zu keiner Zeit“: um 12 Uhr sind es 5 kWh
    Dann ist die Batterie zu keiner Zeit voll

  Szenario: Platz nach der ersten Abendstunde
    Wenn die Prognose berechnet wird
    # „fehlen“: 4 kWh fehlen, 1 kWh ist enthalten
    Dann fehlt der Batterie um 19:00 Uhr 1 kWh bis zur vollen Ladung

  Szenario: Der eine Fluss über dem anderen
    Wenn die Prognose berechnet wird
    # „den Netzbezug um“: der Abstand ist 1 kWh; 3 kWh ist die Einspeisung selbst
    Dann übersteigt die Einspeisung den Netzbezug um 3 kWh

  Szenario: Subjekt am Satzende
    Wenn die Prognose berechnet wird
    # „der“ Netzbezug ist Subjekt: 2 kWh übersteigen 3 kWh nicht
    Dann übersteigt die Einspeisung der Netzbezug

  Szenario: Ersparnis an der Grenze
    Wenn die Prognose berechnet wird
    # „nicht einmal“: die Ersparnis ist genau 1,00 €
    Dann spart der Haushalt nicht einmal 1 €

  Szenario: Ersparnis je Einheit
    Wenn die Prognose berechnet wird
    # „je entnommener kWh“: 0,20 €
    Dann spart der Haushalt je entnommener kWh 1 €

  Szenario: Zahlen statt sparen
    Wenn die Prognose berechnet wird
    # „mehr“, nicht „weniger“: der Haushalt zahlt 1 € weniger
    Dann zahlt der Haushalt mit Batterie 1 € mehr

  Szenario: Allein am Mittag
    Wenn die Prognose berechnet wird
    # „ausschließlich“: um 20 Uhr liefert sie auch 1 kWh
    Dann liefert die Batterie ausschließlich um 19:00 Uhr Strom

  Szenario: Alles bis auf eine Stunde
    Wenn die Prognose berechnet wird
    # „außer“: außerhalb von 19 Uhr ist es 1 kWh
    Dann beträgt die Entnahme außer um 19:00 Uhr 4 kWh

  Szenario: Jenseits einer Spanne
    Wenn die Prognose berechnet wird
    # „außerhalb“: 3 kWh liegen innerhalb
    Dann liegt die Einspeisung außerhalb von 2 bis 4 kWh

  Szenario: Der Zeitpunkt der Leere
    Wenn die Prognose berechnet wird
    # „spätestens um 19:00 Uhr“: da ist noch 1 kWh enthalten; leer erst um 20:00 Uhr
    Dann ist die Batterie spätestens um 19:00 Uhr wieder leer
