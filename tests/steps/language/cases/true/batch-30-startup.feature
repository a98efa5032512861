# language: de
# Model-written.
Funktionalität: Kundennutzen und Business Case unserer Batterie

  Szenario: Tagesersparnis mit dem Einstiegsmodell
    Angenommen ein Pilothaushalt speist mittags 3 kWh ein und zieht abends 4 kWh aus dem Netz
    Und unser Akku hat 2 kWh
    Und Netzstrom kostet 38 Cent pro kWh
    Und für eingespeisten Strom gibt es 8 Cent pro kWh
    Wenn wir den Tag simulieren
    Dann spart der Haushalt 0,60 Euro

  Szenario: Vorher-nachher-Vergleich beim Netzbezug
    Angenommen die Smart-Meter-Daten eines Nutzers sehen so aus:
      | Zeit             | Einspeisung in kWh | Netzbezug in kWh |
      | 22.07.2025 13:00 | 7                  | 0                |
      | 22.07.2025 19:00 | 0                  | 5                |
      | 22.07.2025 20:00 | 0                  | 3                |
    Und wir installieren eine 6-kWh-Batterie
    Wenn wir das Ergebnis mit dem Haushalt ohne Batterie vergleichen
    Dann sinkt der Netzbezug von 8 kWh auf 2 kWh
    Und die Einspeisung sinkt um 6 kWh

  Szenario: Der Steckerspeicher lädt höchstens mit 800 Watt
    Angenommen unser Speicher hat 2 kWh Kapazität und 800 W Leistung
    Und um 12 Uhr gibt es 1,5 kWh Solarüberschuss
    Und um 13 Uhr gibt es 0,6 kWh Solarüberschuss
    Wenn wir die Simulation laufen lassen
    Dann landen 1,4 kWh im Speicher
    Und 0,7 kWh gehen ins Netz
    Und der Speicher ist am Ende zu 70 % geladen

  Szenario: Eigenverbrauch als Kennzahl in der App
    Angenommen die PV-Anlage erzeugt mittags 5 kWh, von denen 4 kWh eingespeist werden
    Und abends bezieht der Haushalt 4 kWh aus dem Netz
    Und die Batterie fasst 3 kWh
    Wenn die App die Kennzahlen berechnet
    Dann liegt der Eigenverbrauchsanteil bei 80 %
    Und die Autarkie liegt bei 80 %

  Szenario: Upgrade auf ein zweites Batteriemodul
    Angenommen ein Kunde hat mittags 6 kWh Überschuss und abends 4 kWh Netzbezug
    Und seine Batterie hat 2,5 kWh
    Und der Strompreis liegt bei 36 ct/kWh und die Einspeisevergütung bei 8 ct/kWh
    Wenn wir die Ersparnis berechnen
    Dann liegt die Ersparnis bei 0,70 €
    Wenn wir die Kapazität auf 5 kWh erhöhen und noch einmal rechnen
    Dann liegt die Ersparnis bei 1,12 €

  Szenario: Arbitrage mit einem Containerspeicher
    Angenommen die Day-Ahead-Preise sind:
      | Zeit             | Preis in €/MWh |
      | 16.09.2025 16:00 | 20             |
      | 16.09.2025 17:00 | 140            |
    Und unser Speicher hat 2 MWh Kapazität und 1 MW Leistung
    Und wir handeln verlustfrei und ohne Gebühren
    Wenn wir den Handel optimieren
    Dann kaufen wir 1 MWh ein
    Und wir verkaufen 1 MWh
    Und wir machen 120 € Gewinn

  Szenario: Zwei Handelszyklen an einem Vormittag
    Angenommen folgende Spotpreise:
      | Zeit             | Preis in €/MWh |
      | 17.09.2025 06:00 | 40             |
      | 17.09.2025 07:00 | 120            |
      | 17.09.2025 08:00 | 60             |
      | 17.09.2025 09:00 | 110            |
    Und eine Batterie mit 100 kWh und 100 kW
    Und der Ladezustand darf zwischen 0 und 100 % liegen und startet bei 0 %
    Und der Wirkungsgrad beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh
    Wenn der optimale Fahrplan berechnet wird
    Dann werden insgesamt 200 kWh verkauft
    Und der Handelsgewinn beträgt 13 €

  Szenario: Unser dynamischer Tarif beim Laden des E-Autos
    Angenommen die Börsenpreise in der Nacht sind:
      | Zeit             | Preis in ct/kWh |
      | 18.09.2025 01:00 | 5               |
      | 18.09.2025 02:00 | 3               |
    Und der Haushalt zieht konstant 11 kW
    Und unser Aufschlag liegt bei 16 ct/kWh
    Und der bisherige Fixpreis liegt bei 33 ct/kWh
    Wenn wir die Tarife gegeneinander rechnen
    Dann kostet der dynamische Tarif 4,40 €
    Und der Fixpreistarif kostet 7,26 €
    Und der dynamische Tarif ist billiger

  Szenario: Payback und Kapitalwert für das Pitchdeck
    Angenommen ein Kunde investiert 1.200 € in unser System
    Und er spart 300 € im Jahr
    Und wir rechnen über 10 Jahre mit einem Zinssatz von 8 %
    Wenn wir den Business Case berechnen
    Dann liegt die Amortisationszeit bei 4 Jahren
    Und der Kapitalwert liegt bei ca. 813 €

  Szenario: Speichergröße für ein Pilotnetz mit Windstrom
    Angenommen im Pilotnetz gelten diese Stundenwerte:
      | Zeit             | Last in MW | Erneuerbare in MW |
      | 02.10.2025 04:00 | 4          | 7                 |
      | 02.10.2025 05:00 | 6          | 1                 |
    Wenn wir den nötigen Speicher berechnen
    Dann brauchen wir 3 MWh Speicherkapazität
    Und der Anteil der Erneuerbaren liegt damit bei 80 %
