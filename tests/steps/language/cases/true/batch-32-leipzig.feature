# language: de
# Model-written.
Funktionalität: Rechenfälle mit Kenndaten aus Leipzig

  Szenario: Tagesbilanz eines Reihenhauses
    Angenommen ein Haushalt mit folgenden Werten ohne Speicher:
      | Name                | Wert  |
      | Einspeisung mittags | 7 kWh |
      | Netzbezug abends    | 6 kWh |
    Und ein Speicher mit folgenden Daten:
      | Name      | Wert  |
      | Kapazität | 5 kWh |
    Wenn die Bilanz berechnet wird
    Dann ergeben sich folgende Werte:
      | Name        | Wert  |
      | Netzbezug   | 1 kWh |
      | Einspeisung | 2 kWh |
      | Geladen     | 5 kWh |
      | Entladen    | 5 kWh |

  Szenario: Betrieb innerhalb eines Ladefensters
    Angenommen folgende Messwerte:
      | Zeitpunkt        | Netzbezug | Einspeisung |
      | 2025-08-04 12:00 | 0 kWh     | 8 kWh       |
      | 2025-08-04 19:00 | 9 kWh     | 0 kWh       |
    Und folgende Speicherparameter:
      | Parameter             | Wert   |
      | Kapazität             | 10 kWh |
      | Minimaler Ladezustand | 10 %   |
      | Maximaler Ladezustand | 90 %   |
      | Anfangsladezustand    | 40 %   |
    Wenn die Simulation läuft
    Dann lauten die Ergebnisse:
      | Kennzahl            | Wert  |
      | Ladung              | 5 kWh |
      | Entladung           | 8 kWh |
      | Netzbezug           | 1 kWh |
      | Einspeisung         | 3 kWh |
      | Ladezustand am Ende | 10 %  |

  Szenario: Viertelstundenwerte bei begrenzter Leistung
    Angenommen folgender Lastgang ohne Speicher:
      | Zeitpunkt        | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-08-05 14:00 | 0               | 2                 |
      | 2025-08-05 14:15 | 1,5             | 0                 |
    Und eine Batterie mit diesen Kenndaten:
      | Kapazität | 5 kWh |
      | Leistung  | 4 kW  |
    Wenn der Lastgang mit Batterie berechnet wird
    Dann gilt:
      | Einspeisung | 1 kWh   |
      | Netzbezug   | 0,5 kWh |
    Und für 14:00 Uhr gilt:
      | Ladezustand | 20 % |

  Szenario: Kennzahlen eines Hauses mit PV-Anlage
    Angenommen folgende Energiemengen ohne Speicher:
      | Zeitpunkt        | Erzeugung | Netzbezug | Einspeisung |
      | 2025-04-14 12:00 | 10 kWh    | 0 kWh     | 7 kWh       |
      | 2025-04-14 19:00 | 0 kWh     | 5 kWh     | 0 kWh       |
    Und folgende Eingaben:
      | Größe              | Wert | Einheit |
      | Speicherkapazität  | 3    | kWh     |
      | Strompreis         | 34   | ct/kWh  |
      | Einspeisevergütung | 8    | ct/kWh  |
    Wenn die Kennzahlen ermittelt werden
    Dann zeigt die Auswertung:
      | Größe                | Wert | Einheit |
      | Autarkiegrad         | 75   | %       |
      | Eigenverbrauchsquote | 60   | %       |
      | Ersparnis            | 0,78 | EUR     |

  Szenariogrundriss: Restbezug je Speichergröße
    Angenommen folgende Ausgangslage:
      | Name                 | Wert        |
      | Überschuss um 12 Uhr | 6 kWh       |
      | Netzbezug um 19 Uhr  | 7 kWh       |
      | Speicherkapazität    | <Kapazität> |
    Wenn der Tag simuliert wird
    Dann ergibt sich:
      | Name      | Wert        |
      | Netzbezug | <Restbezug> |

    Beispiele:
      | Kapazität | Restbezug |
      | 2 kWh     | 5 kWh     |
      | 4 kWh     | 3 kWh     |
      | 8 kWh     | 1 kWh     |

  Szenario: Tarifvergleich mit Mehrwertsteuer
    Angenommen folgende Börsenstrompreise:
      | Zeitpunkt        | Preis       |
      | 2025-02-10 08:00 | 80 EUR/MWh  |
      | 2025-02-10 09:00 | 120 EUR/MWh |
    Und folgende Tarifdaten:
      | Name               | Wert      |
      | Konstante Last     | 2 kW      |
      | Festpreis (brutto) | 33 ct/kWh |
      | Aufschlag          | 15 ct/kWh |
      | Mehrwertsteuer     | 19 %      |
    Wenn der Tarifvergleich berechnet wird
    Dann ergibt der Vergleich:
      | Name                     | Wert      |
      | Kosten Festtarif         | 1,32 EUR  |
      | Kosten dynamischer Tarif | 1,19 EUR  |
      | Günstigerer Tarif        | dynamisch |

  Szenario: Investitionsrechnung ohne Verzinsung
    Angenommen folgende Wirtschaftsdaten:
      | Name                | Wert      |
      | Investition         | 6.000 EUR |
      | Jährliche Ersparnis | 750 EUR   |
      | Laufzeit            | 12 Jahre  |
      | Zinssatz            | 0 %       |
    Wenn die Investitionsrechnung durchgeführt wird
    Dann ergeben sich folgende Kennzahlen:
      | Name              | Wert      |
      | Amortisationszeit | 8 Jahre   |
      | Kapitalwert       | 3.000 EUR |

  Szenario: Größenauswahl bei hohem Speicherpreis
    Angenommen folgende Auslegungsdaten:
      | Name               | Wert                          |
      | Datengrundlage     | das synthetische Beispieljahr |
      | Strompreis         | 35 ct/kWh                     |
      | Einspeisevergütung | 7 ct/kWh                      |
      | Größen zur Auswahl | 3 kWh, 6 kWh, 9 kWh           |
      | Speicherpreis      | 3000 EUR/kWh                  |
    Wenn die Speichergröße optimiert wird
    Dann lautet das Ergebnis:
      | Name       | Wert          |
      | Empfehlung | kein Speicher |

  Szenario: Börsenhandel eines Großspeichers
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis       |
      | 2025-10-06 16:00 | 30 EUR/MWh  |
      | 2025-10-06 17:00 | 110 EUR/MWh |
    Und ein Handelsspeicher mit folgenden Daten:
      | Name         | Wert      |
      | Kapazität    | 5 MWh     |
      | Leistung     | 2 MW      |
      | Wirkungsgrad | 100 %     |
      | Gebühr       | 0 EUR/MWh |
    Wenn der optimale Fahrplan berechnet wird
    Dann lautet das Handelsergebnis:
      | Name    | Wert    |
      | Einkauf | 2 MWh   |
      | Verkauf | 2 MWh   |
      | Gewinn  | 160 EUR |
