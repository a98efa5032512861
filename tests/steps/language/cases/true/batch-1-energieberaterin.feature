# language: de
# Model-written.
Funktionalität: Beratung im Einfamilienhaus

Szenario: Autarkie der Beratungskundin
  Angenommen für das Objekt liegen folgende Messdaten vor:
    | Zeitstempel | Netzbezug (kWh) | Netzeinspeisung (kWh) | PV-Erzeugung (kWh) |
    | 10.06.2025 12:00 | 0 | 6 | 8 |
    | 10.06.2025 20:00 | 8 | 0 | 0 |
  Und vorgesehen ist ein Stromspeicher mit 4 kWh nutzbarer Kapazität
  Wenn ich die Energiebilanz berechne
  Dann erreicht der Haushalt einen Autarkiegrad von 60 %
  Und die Eigenverbrauchsquote liegt bei 75 %

Szenario: Autarkie mit größerem Speicher
  Angenommen das Monitoring zeigt diese Werte:
    | Zeit | Bezug (kWh) | Einspeisung (kWh) | Solarertrag (kWh) |
    | 10.06.2025 13:00 | 0 | 8 | 10 |
    | 10.06.2025 21:00 | 8 | 0 | 0 |
  Und das Haus hat einen Speicher mit 3 kWh
  Wenn die Prognose erstellt wird
  Dann versorgt sich das Haus zu 50 % selbst
  Wenn ich den Speicher auf 6 kWh vergrößere
  Dann steigt der Autarkiegrad um 30 Prozentpunkte

Szenario: Arbeitspreis gegen Vergütung
  Angenommen der Haushalt hat mittags einen PV-Überschuss von 8 kWh und abends einen Bedarf von 5 kWh
  Und der Arbeitspreis liegt bei 32 ct/kWh, die EEG-Vergütung bei 8 ct/kWh
  Und der Speicher hat eine Kapazität von 5 kWh
  Wenn ich die Einsparung ermittle
  Dann sinken die Stromkosten um 1,20 €
  Und dem Haushalt entgehen 0,40 € Einspeisevergütung

Szenario: Überdimensioniert
  Angenommen die Eigentümer speisen mittags 3 kWh ein und verbrauchen abends 5 kWh
  Und sie planen einen Speicher mit 6 kWh
  Und sie zahlen 30 ct/kWh und erhalten 10 ct/kWh Einspeisevergütung
  Wenn ich die Prognose rechne
  Und die Speicherkapazität verdoppelt wird
  Dann bleibt die Ersparnis bei 0,60 €

Szenario: Vergütung läuft aus
  Angenommen ein Haushalt mit einem 4-kWh-Speicher, der mittags 6 kWh einspeist und abends 4 kWh bezieht
  Und der Bezugspreis beträgt 30 ct/kWh bei einem Einspeisetarif von 10 ct/kWh
  Wenn die Prognose berechnet wird
  Und die Einspeisevergütung auf 0 ct/kWh fällt
  Dann erhöht sich die Ersparnis von 0,80 € auf 1,20 €

Szenario: Speicherverluste erklären
  Angenommen mittags stehen 5 kWh Überschuss zur Verfügung und abends werden 6 kWh gebraucht
  Und der Speicher fasst 10 kWh und arbeitet zunächst verlustfrei
  Wenn die Prognose berechnet wird
  Und ich einen Wirkungsgrad von 80 % ansetze
  Dann muss der Haushalt 1 kWh mehr aus dem Netz beziehen
  Und die Speicherverluste betragen 1 kWh

Szenario: Ladezustand über den Tag
  Angenommen der Tagesverlauf ohne Speicher sieht so aus:
    | Uhrzeit | Bezug (kWh) | Überschuss (kWh) |
    | 10.06.2025 11:00 | 0 | 2 |
    | 10.06.2025 12:00 | 0 | 4 |
    | 10.06.2025 19:00 | 3 | 0 |
  Und ich empfehle einen Speicher mit 5 kWh
  Wenn der Tag simuliert wird
  Dann erwarte ich folgenden Verlauf:
    | Uhrzeit | Speicherinhalt (kWh) | Resteinspeisung (kWh) |
    | 10.06.2025 11:00 | 2 | 0 |
    | 10.06.2025 12:00 | 5 | 1 |
    | 10.06.2025 19:00 | 2 | 0 |

Szenario: Notstromreserve freigeben
  Angenommen ein anfangs voller Speicher mit 10 kWh hält eine Reserve von 30 % zurück
  Und die Bewohner verbrauchen abends 9 kWh
  Wenn die Prognose berechnet wird
  Dann müssen 2 kWh zugekauft werden
  Wenn ich den Mindestladestand auf 10 % herabsetze
  Dann entfällt der Netzbezug

Szenario: Netzbezug halbiert
  Angenommen das Haus gibt um 13 Uhr 5 kWh ans Netz ab und nimmt um 20 Uhr 6 kWh aus dem Netz
  Und es erhält einen Batteriespeicher von 3 kWh
  Wenn ich die Prognose berechne
  Dann fällt der Netzbezug gegenüber dem Haus ohne Speicher um 50 % niedriger aus
