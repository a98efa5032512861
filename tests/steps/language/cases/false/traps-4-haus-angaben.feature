# language: de
# Model-written.
Funktionalität: Haus, Angaben, Änderungen und Tabellen

  Szenario: Zwei Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    # Wort: „zwei“. Richtig: 10 kWh Kapazität, Netzbezug 0 kWh
    Und zwei Batterien mit je 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Halb voll gestartet
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    # Wort: „halb“. Richtig: Start 2,5 kWh, Ladung 2,5 kWh
    Und die Batterie ist anfangs halb voll
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 0 kWh

  Szenario: Verlust statt Wirkungsgrad
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    # Wort: „Verlust“. Richtig: Wirkungsgrad 10 %, Netzbezug mindestens 6 kWh
    Und eine Batterie mit 5 kWh und 90 % Verlust
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug weniger als 3 kWh

  Szenario: Nur das Entladen begrenzt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    # Wort: „Entladeleistung“. Richtig: Ladung unbegrenzt, 5 kWh
    Und die Entladeleistung beträgt 1 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 2 kWh

  Szenario: Nur das Laden begrenzt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    # Wort: „Ladeleistung“. Richtig: Entnahme um 19 Uhr 2 kWh
    Und die Ladeleistung beträgt 1 kW
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie um 19:00 Uhr 1 kWh

  Szenario: Entladetiefe
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    # Wort: „Entladetiefe“. Richtig: nur 1 kWh nutzbar, Entnahme 1 kWh
    Und die Entladetiefe beträgt höchstens 20 %
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Haushalt zahlt fürs Einspeisen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # Wort: „kostet“. Richtig: Tarif −8 ct/kWh, Ersparnis 1,90 €
    Und die Einspeisung kostet 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Negativer Einspeisetarif
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # Wort: „minus“. Richtig: Ersparnis 1,90 €
    Und der Einspeisetarif beträgt minus 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Strompreis als Abstand
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    # Wort: „über“. Richtig: Strompreis 38 ct/kWh, Ersparnis 1,50 €
    Und der Strompreis liegt 30 ct/kWh über dem Einspeisetarif
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Verbrauch in jeder Stunde
    Angenommen mittags werden 8 kWh eingespeist
    # Wort: „jeweils“. Richtig: 6 kWh Verbrauch, Netzbezug 1 kWh
    Und um 19 Uhr und um 20 Uhr werden jeweils 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Verbrauch am Vortag
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # Wort: „Vortag“. Richtig: Batterie noch leer, Netzbezug 4 kWh
    Und am Vortag um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Halbe Stunde Last
    Angenommen mittags werden 6 kWh eingespeist
    # Wort: „halbe“. Richtig: 2 kWh Verbrauch, Entnahme 2 kWh
    Und um 19 Uhr werden eine halbe Stunde lang 4 kW verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Kapazität um einen Betrag erhöht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „um“. Richtig: 11 kWh Kapazität, Netzbezug 0 kWh
    Und ich die Kapazität um 6 kWh erhöhe
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Kapazität um einen Anteil gesenkt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „um“. Richtig: 4 kWh Kapazität, Netzbezug 3 kWh
    Und ich die Kapazität um 20 % senke
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Zusätzlicher Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „weitere“. Richtig: 6 kWh Kapazität, Netzbezug 1 kWh
    Und ich eine weitere Batterie mit 1 kWh einbaue
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Bezug vor der Änderung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    # Wort: „vorher“. Richtig: vorher 2 kWh, danach 1 kWh
    Dann betrug der Netzbezug vorher 1 kWh

  Szenario: Zusätzliche Ersparnis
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
    Und ich die Kapazität auf 6 kWh erhöhe
    # Wort: „zusätzlich“. Richtig: zusätzlich 0,22 €, insgesamt 1,32 €
    Dann spart der Haushalt zusätzlich 1,32 €

  Szenario: Vergleich mit dem Haus ohne Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 6 kWh erhöhe
    # Wort: „ohne“. Richtig: gegenüber ohne Batterie 6 kWh weniger
    Dann sinkt der Netzbezug gegenüber dem Haus ohne Batterie um 1 kWh

  Szenario: Viertelstunden in Leistung
    # Wort: „kW“. Richtig: 4 kW über 15 Minuten sind 1 kWh Entnahme
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 12:15 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Aufsummierte Messwerte
    # Wort: „kumulierte“. Richtig: 8 kWh Überschuss insgesamt, Einspeisung 3 kWh
    Angenommen es gibt folgende kumulierte Messwerte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0 | 0 |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 3 | 8 |
      | 01.06.2025 14:00 | 4 | 8 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung mehr als 10 kWh

  Szenario: Verlauf ohne Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „ohne“. Richtig: ohne Batterie 3 und 4 kWh
    Dann ergibt sich ohne Batterie folgender Verlauf:
      | Zeitpunkt | Netzbezug (kWh) |
      | 01.06.2025 12:00 | 0 |
      | 01.06.2025 13:00 | 0 |
      | 01.06.2025 19:00 | 0 |
      | 01.06.2025 20:00 | 2 |

  Szenario: Ladestand davor in der Spalte
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „vorher“. Richtig: vorher 0, 5, 5 und 2 kWh
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt | Ladestand vorher (kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 5 |
      | 01.06.2025 19:00 | 2 |
      | 01.06.2025 20:00 | 0 |

  Szenario: Grenze in einer Zelle
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „unter“. Richtig: Netzbezug genau 2 kWh
    Dann ergeben sich folgende Werte:
      | Kennzahl | Wert |
      | Entnahme | 5 kWh |
      | Netzbezug | unter 2 kWh |

  Szenario: Mittelwert im Namen einer Zeile
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0 | 8 |
      | 01.06.2025 13:00 | 0 | 2 |
      | 01.06.2025 19:00 | 3 | 0 |
      | 01.06.2025 20:00 | 4 | 0 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Wort: „mittlere“. Richtig: 5 kWh insgesamt, kein Intervall über 3 kWh
    Dann ergeben sich folgende Werte:
      | Kennzahl | Wert |
      | Netzbezug | 2 kWh |
      | mittlere Entnahme je Intervall | 5 kWh |
