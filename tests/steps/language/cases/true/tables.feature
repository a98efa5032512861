# language: de
# Model-written.
Funktionalität: Tabellen in vielen Formen

  Szenario: Messwerte mit ISO-Zeitstempel
    Angenommen der Zähler hat folgende Werte aufgezeichnet:
      | Zeitstempel      | Netzbezug (kWh) | Einspeisung (kWh) |
      | 2025-06-01 12:00 | 0               | 6                 |
      | 2025-06-01 19:00 | 4               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Datum und Uhrzeit in getrennten Spalten
    Angenommen diese Messwerte liegen vor:
      | Datum      | Uhrzeit | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.05.2025 | 13:00   | 0               | 5                 |
      | 11.05.2025 | 06:00   | 2               | 0                 |
    Und ein Akku mit 8 kWh
    Wenn die Prognose berechnet wird
    Dann enthält der Akku am Ende 3 kWh

  Szenario: Nur Uhrzeiten und Einheiten in den Zellen
    Angenommen unser Tag sieht so aus:
      | Uhrzeit | Bezug    | Überschuss |
      | 11 Uhr  | 0 kWh    | 4 kWh      |
      | 20 Uhr  | 2.500 Wh | 0 kWh      |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2,5 kWh

  Szenario: Viertelstundenwerte als Leistung
    Angenommen der Smart Meter liefert folgenden Lastgang:
      | Beginn           | Bezug [kW] | Einspeisung [kW] |
      | 01.06.2025 12:00 | 0          | 8                |
      | 01.06.2025 12:15 | 4          | 0                |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 2 kWh
    Und die Entnahme beträgt 1 kWh

  Szenario: Leere Zellen und zweistelliges Jahr
    Angenommen folgende Zählerdaten:
      | Zeit           | Verbrauch in Wh | Einspeisung in Wh |
      | 01.06.25 12:00 |                 | 3000              |
      | 01.06.25 18:00 | 2000            |                   |
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 1 kWh

  Szenario: Intervalle mit von und bis
    Angenommen gemessen wurde:
      | von              | bis              | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 01.06.2025 13:00 | 0               | 4                 |
      | 01.06.2025 13:00 | 01.06.2025 14:00 | 3               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Batteriedaten als Name und Wert
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit folgenden Eigenschaften:
      | Eigenschaft | Wert  |
      | Kapazität   | 5 kWh |
      | Leistung    | 2 kW  |
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Datenblatt in einer Zeile
    Angenommen mittags werden 10 kWh eingespeist
    Und der Speicher hat laut Datenblatt diese Werte:
      | Kapazität (kWh) | Anfangsladestand (%) | Höchster Ladestand (%) |
      | 10              | 20                   | 80                     |
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 4 kWh

  Szenario: Preise ohne Kopfzeile
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und es gelten diese Preise:
      | Strompreis     | 35 ct/kWh |
      | Einspeisetarif | 10 ct/kWh |
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,00 €

  Szenario: Ergebnisse als Kennzahl und Wert
    Angenommen mittags werden 7 kWh eingespeist
    Und abends werden 6 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann ergeben sich folgende Kennzahlen:
      | Kennzahl    | Wert  |
      | Netzbezug   | 1 kWh |
      | Einspeisung | 2 kWh |
      | Entnahme    | 5 kWh |
      | Verluste    | 0 kWh |

  Szenario: Ladestand in Prozent je Uhrzeit
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr verbrauchen wir 3 kWh
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann entwickelt sich der Ladestand wie folgt:
      | Uhrzeit | Ladestand (%) |
      | 12:00   | 80            |
      | 19:00   | 50            |

  Szenario: Monatsbilanz mit Monatsnamen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 20:00 | 2               | 0                 |
      | 01.07.2025 06:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann sieht die Monatsbilanz so aus:
      | Monat | Entnahme (kWh) | Netzbezug (kWh) |
      | Juni  | 2              | 0               |
      | Juli  | 3              | 1               |

  Szenario: Gegenüberstellung mit und ohne Batterie
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann zeigt der Vergleich:
      | Größe       | ohne Batterie | mit Batterie |
      | Netzbezug   | 4 kWh         | 1 kWh        |
      | Einspeisung | 6 kWh         | 3 kWh        |

  Szenario: Messwerte mit Erzeugung und Tageszeiten
    Angenommen für das Haus sind diese Werte bekannt:
      | Tageszeit | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | mittags   | 8                  | 6                 | 0               |
      | abends    | 0                  | 0                 | 8               |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Autarkiegrad 70 %

  Szenario: Änderung nach der Berechnung als Tabelle
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 6 kWh verbraucht
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh
    Wenn ich folgende Werte ändere:
      | Angabe    | Neuer Wert |
      | Kapazität | 5 kWh      |
    Dann sinkt der Netzbezug auf 1 kWh

  Szenario: Spotpreise in Euro je Megawattstunde
    Angenommen der Spotmarkt notiert wie folgt:
      | Lieferbeginn     | Spotpreis (EUR/MWh) |
      | 03.03.2025 08:00 | 120                 |
      | 03.03.2025 09:00 | 80                  |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Preis und Verbrauch in einer Tabelle
    Angenommen Verbrauch und Börsenpreis verlaufen so:
      | Zeitpunkt        | Verbrauch (kWh) | Börsenpreis (ct/kWh) |
      | 01.06.2025 17:00 | 1               | 10                   |
      | 01.06.2025 18:00 | 3               | 30                   |
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 1,40 €

  Szenario: Tarifkonditionen mit Einheitenspalte
    Angenommen um 12 Uhr beträgt der Börsenpreis 10 ct/kWh
    Und um 12 Uhr verbrauchen wir 10 kWh
    Und der Vertrag hat folgende Konditionen:
      | Position       | Wert | Einheit |
      | Festpreis      | 30   | ct/kWh  |
      | Aufschlag      | 10   | ct/kWh  |
      | Mehrwertsteuer | 20   | %       |
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 2,40 €

  Szenario: Kosten je Tarif
    Angenommen um 12 Uhr beträgt der Börsenpreis 5 ct/kWh
    Und um 12 Uhr verbrauchen wir 4 kWh
    Und der Festpreis beträgt 30 ct/kWh und der Aufschlag 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kosten die Tarife:
      | Tarif     | Kosten |
      | Festpreis | 1,20 € |
      | dynamisch | 0,60 € |

  Szenario: Stundenbereiche mit negativem Preis
    Angenommen die Day-Ahead-Preise lauten:
      | Stunde      | Preis     |
      | 12:00-13:00 | -5 ct/kWh |
      | 13:00-14:00 | 3 ct/kWh  |
    Und der Haushalt verbraucht konstant 2 kW
    Und der Festpreis beträgt 30 ct/kWh und der Aufschlag 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,36 €

  Szenario: Zwei getrennte Tabellen für Preis und Verbrauch
    Angenommen die Strombörse meldet folgende Preise:
      | Datum/Uhrzeit         | ct/kWh |
      | 02.10.2025, 18:00 Uhr | 25     |
      | 02.10.2025, 19:00 Uhr | 35     |
    Und die Kundin verbraucht:
      | Datum/Uhrzeit         | kWh |
      | 02.10.2025, 18:00 Uhr | 2   |
      | 02.10.2025, 19:00 Uhr | 2   |
    Und der Festpreis beträgt 30 ct/kWh und der Aufschlag 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann ist der Festpreis günstiger als der dynamische Tarif

  Szenario: Eckdaten der Investition
    Angenommen die Investition hat folgende Eckdaten:
      | Parameter           | Wert     |
      | Anschaffungskosten  | 8.000 €  |
      | Jährliche Ersparnis | 1.000 €  |
      | Nutzungsdauer       | 15 Jahre |
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert sich der Speicher nach 8 Jahren

  Szenario: Business Case in einer Zeile
    Angenommen wir rechnen mit diesen Annahmen:
      | Investition (€) | Ersparnis pro Jahr (€) | Laufzeit (Jahre) | Zins (%) |
      | 5.000           | 600                    | 10               | 0        |
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt der Kapitalwert 1.000 €

  Szenario: Sollwerte der Investitionsrechnung
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann erwarte ich folgende Ergebnisse:
      | Ergebnis          | Soll     |
      | Amortisationszeit | 10 Jahre |
      | Kapitalwert       | 227,79 € |

  Szenario: Ergebnisse mit Toleranzspalte
    Angenommen der Speicher kostet 10.000 €
    Und er spart 20 Jahre lang jedes Jahr 1.000 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann stimmen diese Werte:
      | Kennzahl           | Erwartet | Toleranz |
      | Kapitalwert        | 2.460 €  | ± 5 €    |
      | Amortisationsdauer | 10 Jahre | ± 1 %    |

  Szenario: Ergebnisse mit Vergleichswörtern
    Angenommen der Speicher kostet 9.000 €
    Und er spart 12 Jahre lang jedes Jahr 900 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann gilt:
      | Kapitalwert       | negativ                  |
      | Amortisationszeit | zwischen 9 und 11 Jahren |

  Szenario: Einheit beim Namen der Angabe
    Angenommen das Controlling gibt vor:
      | Bezeichnung                    | Betrag |
      | Investitionskosten in EUR      | 2.000  |
      | Einsparung in EUR pro Jahr     | 1.210  |
      | Betrachtungszeitraum in Jahren | 2      |
      | Kalkulationszins in %          | 10     |
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt der Kapitalwert 100 €

  Szenariogrundriss: Varianten des Kaufpreises als Beispiele
    Angenommen ein Angebot mit diesen Daten:
      | Kaufpreis          | <Preis>  |
      | Ersparnis pro Jahr | 500 €    |
      | Lebensdauer        | 20 Jahre |
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die Amortisationszeit <Dauer>
    Beispiele:
      | Preis   | Dauer   |
      | 3.000 € | 6 Jahre |
      | 4.500 € | 9 Jahre |

  Szenario: Größen als einspaltige Liste
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und folgende Speichergrößen stehen zur Auswahl:
      | Kapazität (kWh) |
      | 5               |
      | 10              |
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Ergebnis je Größe
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    Dann ergibt sich je Größe:
      | Kapazität | Investition | Kapitalwert     |
      | 5 kWh     | 15.000 €    | weniger als 0 € |
      | 10 kWh    | 30.000 €    | weniger als 0 € |

  Szenario: Handelspreise mit Zeitzone
    Angenommen die Auktion ergab folgende Preise:
      | Lieferzeitpunkt        | Day-Ahead-Preis (€/MWh) |
      | 2025-06-01T12:00+02:00 | 30                      |
      | 2025-06-01T13:00+02:00 | 130                     |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 800 €

  Szenario: Technische Daten des Großspeichers
    Angenommen um 12 Uhr beträgt der Börsenpreis 20 €/MWh
    Und um 13 Uhr beträgt der Börsenpreis 100 €/MWh
    Und der Großspeicher ist so konfiguriert:
      | Einstellung   | Wert    |
      | Kapazität     | 4 MWh   |
      | C-Rate        | 1 C     |
      | Wirkungsgrad  | 100 %   |
      | Min. SoC      | 0 %     |
      | Max. SoC      | 100 %   |
      | Handelsgebühr | 0 €/MWh |
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 320 €

  Szenario: Fahrplan mit Kauf und Verkauf
    Angenommen um 12 Uhr beträgt der Börsenpreis 20 €/MWh
    Und um 13 Uhr beträgt der Börsenpreis 100 €/MWh
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Wenn der Speicher optimal vermarktet wird
    Dann lautet der Fahrplan:
      | Uhrzeit | Kauf (MWh) | Verkauf (MWh) | Ladestand (MWh) |
      | 12:00   | 8          | 0             | 9               |
      | 13:00   | 0          | 8             | 1               |

  Szenario: Handelsabrechnung mit Gebühren
    Angenommen um 12 Uhr beträgt der Börsenpreis 20 €/MWh
    Und um 13 Uhr beträgt der Börsenpreis 100 €/MWh
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Wenn der Speicher optimal vermarktet wird
    Dann weist die Abrechnung aus:
      | Posten            | Wert  |
      | Gekaufte Energie  | 8 MWh |
      | Verkaufte Energie | 8 MWh |
      | Gebühren          | 32 €  |
      | Gewinn            | 608 € |

  Szenario: Viertelstundenprodukte
    Angenommen für die Viertelstunden gelten diese Marktpreise:
      | Datum      | von   | bis   | Preis in €/MWh |
      | 01.10.2025 | 14:00 | 14:15 | 0              |
      | 01.10.2025 | 14:15 | 14:30 | 200            |
    Und ein verlustfreier Speicher mit 10 MWh und 4 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 200 €

  Szenario: Ausgeschriebenes Datum und negativer Preis
    Angenommen der Börsenpreis entwickelt sich folgendermaßen:
      | Wann                    | Börsenpreis |
      | 11. Mai 2025, 13:00 Uhr | −50 €/MWh   |
      | 11. Mai 2025, 14:00 Uhr | 50 €/MWh    |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 800 €

  Szenario: Handelsgewinn je Monat in Zahlenform
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 30.06.2025 22:00 | 20                  |
      | 30.06.2025 23:00 | 100                 |
      | 01.07.2025 00:00 | 10                  |
      | 01.07.2025 01:00 | 60                  |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann beträgt der Gewinn je Monat:
      | Monat   | Gewinn (€) |
      | 2025-06 | 640        |
      | 2025-07 | 400        |

  Szenario: Netzdaten in Gigawatt
    Angenommen Last und Erzeugung in der Regelzone betragen:
      | Zeit             | Netzlast (GW) | Erneuerbare Erzeugung (GW) |
      | 01.06.2025 12:00 | 50            | 70                         |
      | 01.06.2025 13:00 | 50            | 20                         |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 20 GWh benötigt

  Szenario: Netzdaten als Energiemengen
    Angenommen der Netzbetreiber meldet diese Stundenmengen:
      | Stunde | Erzeugung (MWh) | Verbrauch (MWh) |
      | 12 Uhr | 30              | 10              |
      | 13 Uhr | 4               | 10              |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 6 MWh benötigt
    Und der erneuerbare Anteil liegt bei 100 %

  Szenario: Wind und Sonne in eigenen Spalten
    Angenommen im Netzgebiet wurden folgende Leistungen gemessen:
      | Zeitpunkt        | Last (MW) | Wind (MW) | Solar (MW) |
      | 01.06.2025 12:00 | 20        | 10        | 14         |
      | 01.06.2025 13:00 | 20        | 6         | 4          |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 4 MWh benötigt

  Szenario: Nur die Erzeugung als Tabelle
    Angenommen die Netzlast beträgt konstant 10 MW
    Und die Erneuerbaren erzeugen:
      | Uhrzeit | Erzeugung |
      | 11:00   | 13 MW     |
      | 12:00   | 12 MW     |
      | 13:00   | 0 MW      |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Ergebnis der Auslegung in einer Zeile
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 20        | 26             |
      | 01.06.2025 13:00 | 20        | 6              |
    Wenn der Speicher ausgelegt wird
    Dann liefert die Auslegung dieses Ergebnis:
      | Speicherbedarf (MWh) | Erneuerbarer Anteil (%) |
      | 6                    | 80                      |

  Szenario: Halbstundenwerte mit Wochentag
    Angenommen das Inselnetz hat folgendes Profil:
      | Zeitpunkt            | Bedarf / kW | Erzeugung / kW |
      | Mo, 02.06.2025 12:00 | 400         | 1.000          |
      | Mo, 02.06.2025 12:30 | 800         | 0              |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 300 kWh benötigt

  Szenario: Wärmelastgang nach Zeitpunkt
    Angenommen der Wärmebedarf verläuft wie folgt:
      | Zeitpunkt        | Wärmebedarf (kW) |
      | 15.01.2025 06:00 | 200              |
      | 15.01.2025 07:00 | 100              |
    Und eine Wärmepumpe mit 140 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 80 % des Wärmebedarfs

  Szenario: Erzeugerpark als Tabelle
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und folgende Wärmeerzeuger sind installiert:
      | Erzeuger   | Leistung (kW) | COP |
      | Wärmepumpe | 120           | 4   |
      | Gaskessel  | 300           |     |
    Wenn die Wärmeversorgung berechnet wird
    Dann verbraucht die Wärmepumpe 300 kWh Strom

  Szenario: Ergebnis je Wärmeerzeuger
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann teilt sich die Wärme so auf:
      | Erzeuger   | Wärme (kWh) | Anteil (%) |
      | Wärmepumpe | 1.500       | 75         |
      | Gaskessel  | 500         | 25         |

  Szenario: Steckbrief der Wärmepumpe und Wärmebilanz
    Angenommen der Wärmebedarf beträgt 20 Stunden lang 50 kW
    Und eine Wärmepumpe mit diesen technischen Daten:
      | Merkmal      | Angabe |
      | Heizleistung | 40 kW  |
      | COP          | 4      |
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann enthält die Wärmebilanz:
      | Kennzahl                      | Wert | Einheit |
      | Wärmebedarf                   | 1    | MWh     |
      | Deckungsanteil der Wärmepumpe | 80   | %       |
      | Stromverbrauch der Wärmepumpe | 200  | kWh     |
