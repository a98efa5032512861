# language: de
# Model-written.
Funktionalität: Kennzahlen für die Bewertung von Batteriespeichern

  Szenario: Energiebilanz eines Tages im Überblick
    Angenommen folgende Zählerwerte ohne Speicher liegen vor:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 12.05.2025 | 12:00   | 0               | 4                 |
      | 12.05.2025 | 13:00   | 0               | 3                 |
      | 12.05.2025 | 19:00   | 2               | 0                 |
      | 12.05.2025 | 20:00   | 4               | 0                 |
    Und der Speicher hat eine Kapazität von 5 kWh
    Wenn die Energiebilanz mit Speicher berechnet wird
    Dann ergeben sich folgende Kennzahlen:
      | Kennzahl    | Wert | Einheit |
      | Netzbezug   | 1    | kWh     |
      | Einspeisung | 2    | kWh     |
      | Geladen     | 5    | kWh     |
      | Entladen    | 5    | kWh     |

  Szenariogrundriss: Restbezug je Kapazitätsvariante
    Angenommen der Zähler weist ohne Speicher diese Werte aus:
      | Zeitpunkt        | Bezug   | Überschuss |
      | 03.06.2025 12:00 | 0 kWh   | 8 kWh      |
      | 03.06.2025 19:00 | 7,5 kWh | 0 kWh      |
    Und die Speicherkapazität beträgt <Kapazität> kWh
    Wenn die Variante berechnet wird
    Dann beträgt der Netzbezug <Bezug> kWh
    Und die Einspeisung beträgt <Einspeisung> kWh

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 2         | 5,5   | 6           |
      | 4         | 3,5   | 4           |
      | 7         | 0,5   | 1           |

  Szenario: Ladezustandsverlauf bei vorgegebenen Speicherparametern
    Angenommen ein Speicher mit folgenden Parametern:
      | Parameter             | Wert   |
      | Kapazität             | 10 kWh |
      | Leistung              | 3 kW   |
      | Anfangsladezustand    | 20 %   |
      | Maximaler Ladezustand | 70 %   |
    Und folgende Messwerte ohne Speicher:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 10.07.2025 | 14:00   | 0               | 4                 |
      | 10.07.2025 | 15:00   | 0               | 3                 |
      | 10.07.2025 | 16:00   | 1               | 0                 |
    Wenn die Simulation durchgeführt wird
    Dann hat der Speicher nach den Zeitscheiben folgenden Ladezustand:
      | Datum      | Uhrzeit | Ladezustand |
      | 10.07.2025 | 14:00   | 50 %        |
      | 10.07.2025 | 15:00   | 70 %        |
      | 10.07.2025 | 16:00   | 60 %        |

  Szenario: Gegenüberstellung der Quoten mit und ohne Speicher
    Angenommen für den Haushalt wurden ohne Speicher diese Werte erfasst:
      | Zeitpunkt        | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 20.08.2025 12:00 | 10                 | 8                 | 0               |
      | 20.08.2025 19:00 | 0                  | 0                 | 6               |
    Und ein Speicher mit 4 kWh Kapazität ist vorgesehen
    Wenn der Haushalt mit und ohne Speicher berechnet wird
    Dann zeigt der Vergleich folgende Werte:
      | Kennzahl             | ohne Speicher | mit Speicher |
      | Autarkiegrad         | 25 %          | 75 %         |
      | Eigenverbrauchsquote | 20 %          | 60 %         |

  Szenario: Leistungsgrenze bei Viertelstundenwerten
    Angenommen folgende Viertelstundenwerte ohne Speicher:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 05.09.2025 | 12:00   | 0               | 1,5               |
      | 05.09.2025 | 12:15   | 0               | 1,5               |
      | 05.09.2025 | 12:30   | 1,2             | 0                 |
    Und der Speicher hat folgende Stammdaten:
      | Kapazität | Leistung |
      | 1,5 kWh   | 4 kW     |
    Wenn die Kennzahlen ermittelt werden
    Dann beträgt die Einspeisung insgesamt 1,5 kWh
    Und der Netzbezug beträgt insgesamt 0,2 kWh
    Und der Speicherinhalt am Ende beträgt 0,5 kWh

  Szenariogrundriss: Statische Amortisation je Angebot
    Angenommen die Investitionssumme beträgt <Investition> €
    Und die jährliche Einsparung beträgt <Einsparung> €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die statische Amortisationsdauer <Dauer> Jahre

    Beispiele:
      | Investition | Einsparung | Dauer |
      | 3000        | 500        | 6     |
      | 4500        | 600        | 7,5   |
      | 6300        | 700        | 9     |

  Szenario: Kapitalwert eines Business Case über zwei Jahre
    Angenommen für den Business Case gelten folgende Annahmen:
      | Annahme              | Wert    |
      | Investition          | 2.000 € |
      | Jährliche Einsparung | 1.210 € |
      | Betrachtungszeitraum | 2 Jahre |
      | Kalkulationszins     | 10 %    |
    Wenn der Kapitalwert ermittelt wird
    Dann beträgt der Kapitalwert 100 €

  Szenario: Kostenübersicht beider Tarifmodelle
    Angenommen folgende Börsenpreise:
      | Datum      | Uhrzeit | Preis (€/MWh) |
      | 14.01.2025 | 16:00   | 100           |
      | 14.01.2025 | 17:00   | 200           |
    Und folgender Haushaltsverbrauch:
      | Datum      | Uhrzeit | Verbrauch (kWh) |
      | 14.01.2025 | 16:00   | 3               |
      | 14.01.2025 | 17:00   | 1               |
    Und der Festpreis beträgt 32 ct/kWh
    Und der Aufschlag beträgt 15 ct/kWh
    Wenn die Tarife verglichen werden
    Dann ergeben sich folgende Kosten:
      | Tarif             | Kosten |
      | Festpreistarif    | 1,28 € |
      | Dynamischer Tarif | 1,10 € |

  Szenario: Speicherbedarf einer Region aus Last und Erzeugung
    Angenommen für die Region liegen folgende Stundenwerte vor:
      | Datum      | Uhrzeit | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 02.06.2025 | 15:00   | 50        | 80                         |
      | 02.06.2025 | 16:00   | 50        | 30                         |
      | 02.06.2025 | 17:00   | 100       | 60                         |
    Wenn der Speicher dimensioniert wird
    Dann beträgt der Speicherbedarf 30 MWh
    Und der Anteil erneuerbarer Energien mit Speicher beträgt 85 %
