# language: de
# Model-written.
Funktionalität: Haus mit Batterie – Rollen, Reihenfolge und Vergleiche

  Szenario: Das Netz bezieht vom Haushalt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vom Haushalt“: Das Netz erhält 3 kWh; 2 kWh bezieht der Haushalt.
    Dann bezieht das Netz 2 kWh vom Haushalt

  Szenario: Das Netz liefert dem Haus
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „dem Haus“: Das Netz liefert 2 kWh; 3 kWh liefert das Haus.
    Dann liefert das Netz dem Haus 3 kWh

  Szenario: Der Versorger kauft ab
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „dem Haushalt … ab“: Der Versorger kauft 3 kWh; 2 kWh kauft der Haushalt.
    Dann kauft der Versorger dem Haushalt 2 kWh ab

  Szenario: Dem Speicher wird geliefert
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Dem“: Der Speicher erhält 5 kWh; 4 kWh liefert er.
    Dann werden dem Speicher 4 kWh geliefert

  Szenario: Das Haus nimmt aus dem Speicher auf
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „aus“: Aus dem Speicher kommen 4 kWh; 5 kWh nimmt er auf.
    Dann nimmt das Haus 5 kWh aus dem Speicher auf

  Szenario: Die Batterie als Bezieherin
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „die Batterie“ als Subjekt: Sie bezieht 0 kWh aus dem Netz; 2 kWh bezieht das Haus.
    Dann bezieht die Batterie 2 kWh aus dem Netz

  Szenario: Einspeisung aus dem Akku
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „aus“: Aus dem Akku werden 0 kWh eingespeist; die 3 kWh gehen an ihm vorbei.
    Dann werden 3 kWh aus dem Akku eingespeist

  Szenario: Zwei Größen und zwei Zahlen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Reihenfolge der Zahlen: Netzbezug 2 kWh, Einspeisung 3 kWh.
    Dann betragen Netzbezug und Einspeisung 3 kWh und 2 kWh

  Szenario: Entnahme beziehungsweise Ladung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „bzw.“ ordnet der Reihe nach zu: Entnahme 4 kWh, Ladung 5 kWh.
    Dann liegen Entnahme und Ladung bei 5 bzw. 4 kWh

  Szenario: Um und auf beim Netzbezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“ und „auf“: Der Netzbezug sinkt um 5 kWh auf 2 kWh.
    Dann sinkt der Netzbezug um 2 kWh auf 5 kWh

  Szenario: Statt vor dem richtigen Wert
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „statt“: Die Einspeisung beträgt 3 kWh statt 8 kWh.
    Dann werden statt 3 kWh 8 kWh eingespeist

  Szenario: Die Ladung wird übertroffen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „von“: Die Ladung (5 kWh) übertrifft die Entnahme (4 kWh).
    Dann wird die Ladung von der Entnahme übertroffen

  Szenario: Der Vergleichspartner steht vorn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „als“ gehört zur Einspeisung: Sie ist mit 3 kWh höher als der Netzbezug mit 2 kWh.
    Dann ist höher als die Einspeisung der Netzbezug

  Szenario: Ohne Batterie weniger als mit
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Reihenfolge von „ohne“ und „mit“: ohne Batterie 7 kWh, mit Batterie 2 kWh.
    Dann ist der Netzbezug ohne Batterie niedriger als mit Batterie

  Szenario: Der zweite Tag gegen den ersten
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Reihenfolge der Tage: am 02.06. 0 kWh, am 01.06. 3 kWh Einspeisung.
    Dann wird am 02.06.2025 mehr eingespeist als am 01.06.2025

  Szenario: Doppelt so viel in falscher Richtung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # Seiten von „wie“: Der Netzbezug (6 kWh) ist doppelt so hoch wie die Einspeisung (3 kWh).
    Dann ist die Einspeisung doppelt so hoch wie der Netzbezug

  Szenario: Der Haushalt zahlt die Ersparnis
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „mehr“: Der Haushalt zahlt mit Batterie 1,10 € weniger.
    Dann zahlt der Haushalt mit Batterie 1,10 € mehr

  Szenario: Preis und Tarif der Reihe nach
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    # Reihenfolge: Tarif 30 ct, Preis 8 ct; die Ersparnis ist 5 × (8 − 30) ct = −1,10 €.
    Und Einspeisetarif und Strompreis betragen 30 ct/kWh und 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Erhöhung um statt auf
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“: Die Kapazität wird 11 kWh, der Netzbezug 0 kWh; 1 kWh gälte bei 6 kWh Kapazität.
    Wenn ich die Kapazität um 6 kWh erhöhe
    Und die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Der Versorger bekommt vom Haus
    Angenommen mittags werden 8 kWh eingespeist
    # „von uns“: Auch abends wird eingespeist; der Netzbezug ist 0 kWh.
    Und abends bezieht das Netz 7 kWh von uns
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Tabelle ohne Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ohne“: Ohne Batterie sind es 8 kWh Einspeisung und 7 kWh Netzbezug.
    Dann ergibt sich ohne Batterie folgender Verlauf:
      | Zeitpunkt        | Einspeisung (kWh) | Netzbezug (kWh) |
      | 01.06.2025 12:00 | 3                 | 0               |
      | 01.06.2025 19:00 | 0                 | 2               |

  Szenario: Spalte mit dem Ladestand davor
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vorher“: Vor den Intervallen sind es 0 kWh und 5 kWh.
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladestand vorher (kWh) |
      | 01.06.2025 12:00 | 5                      |
      | 01.06.2025 19:00 | 1                      |

  Szenario: Erste Spalte mit vor
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vor“: Vor 19:00 Uhr ist der Netzbezug 0 kWh.
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt            | Netzbezug (kWh) |
      | vor 01.06.2025 19:00 | 2               |

  Szenario: Spalte mit vermiedenem Bezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Vermiedener“: Um 19:00 Uhr werden 5 kWh vermieden; 2 kWh bleiben.
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Vermiedener Netzbezug (kWh) |
      | 01.06.2025 12:00 | 0                           |
      | 01.06.2025 19:00 | 2                           |

  Szenario: Tabelle der Änderungen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“: Der Ladestand ändert sich um +5 kWh und −4 kWh; 5 und 1 sind die Stände.
    Dann ändert sich der Ladestand um folgende Werte:
      | Zeitpunkt        | Ladestand (kWh) |
      | 01.06.2025 12:00 | 5               |
      | 01.06.2025 19:00 | 1               |
