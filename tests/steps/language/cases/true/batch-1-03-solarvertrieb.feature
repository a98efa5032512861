# language: de
# Model-written.
Funktionalität: Auslegung im Solarfachbetrieb

  Szenario: Nachrüstung an einer Bestandsanlage
    Angenommen die Bestandsanlage schiebt mittags 12 kWh ins Netz
    Und der Betreiber zieht abends 7 kWh aus dem Netz
    Und wir rüsten einen Speicher mit 9 kWh nach
    Wenn wir die Anlage simulieren
    Dann fällt der Netzbezug komplett weg
    Und die Überschusseinspeisung beträgt noch 3 kWh

  Szenario: Speicher mit halber C-Rate
    Angenommen ein Speicher mit 8 kWh, der mit 0,5 C lädt und entlädt
    Und um 12 Uhr kommen 6 kWh Überschuss vom Dach
    Wenn die Prognose berechnet wird
    Dann landen 4 kWh im Speicher und 2 kWh im Netz

  Szenario: Nutzbarer Bereich laut Datenblatt
    Angenommen ein 10-kWh-Speicher, der zwischen 10 % und 90 % Ladestand betrieben wird und bei 10 % startet
    Und mittags werden 12 kWh eingespeist und abends 9 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann stellt der Speicher 8 kWh bereit
    Und der Reststrombezug beträgt 1 kWh

  Szenario: Stärkerer Wechselrichter
    Angenommen ein Speicher mit 10 kWh an einem Wechselrichter mit 3 kW
    Und der Kunde hat um 13 Uhr 6 kWh Überschuss und um 19 Uhr 6 kWh Verbrauch
    Wenn die Prognose berechnet wird
    Und wir die Leistung auf 5 kW hochsetzen
    Dann liefert der Speicher 2 kWh mehr als vorher

  Szenario: Autarkie steigt mit der Erweiterung
    Angenommen folgende Anlagendaten:
      | Zeitpunkt | Erzeugung (kWh) | Bezug (kWh) | Einspeisung (kWh) |
      | 22.05.2025 12:00 | 12 | 0 | 10 |
      | 22.05.2025 20:00 | 0 | 8 | 0 |
    Und ein Speicher mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann erreicht der Kunde 50 % Autarkie
    Wenn wir den Speicher auf 6 kWh erweitern
    Dann steigt der Autarkiegrad um 30 Prozentpunkte

  Szenario: Hybridheizung im Mehrfamilienhaus
    Angenommen das Gebäude benötigt 6 Stunden lang 20 kW Heizleistung
    Und eingebaut sind eine 15-kW-Wärmepumpe mit COP 3 und ein Gaskessel für die Spitzenlast
    Wenn die Wärmeversorgung berechnet wird
    Dann erzeugt die Wärmepumpe 90 kWh Wärme aus 30 kWh Strom
    Und der Kessel steuert 30 kWh bei

  Szenario: Gewerbespeicher an der Börse
    Angenommen folgende Börsenstrompreise:
      | Zeitpunkt | Preis (ct/kWh) |
      | 22.05.2025 17:00 | 5 |
      | 22.05.2025 18:00 | 25 |
    Und ein Gewerbespeicher mit 100 kWh und 50 kW ohne Verluste
    Und Gebühren gibt es keine
    Wenn der Speicher optimal an der Börse handelt
    Dann bleibt ein Gewinn von 10 €
