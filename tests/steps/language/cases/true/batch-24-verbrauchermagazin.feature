# language: de
# Model-written.
Funktionalität: Rechenbeispiele für den Ratgeber über Solarakkus, Stromtarife und Heizungen

  Szenario: So viel spart der Akku an einem Sonnentag
    Angenommen eine Familie speist mittags 8 Kilowattstunden Solarstrom ins Netz ein
    Und abends kauft sie 6 Kilowattstunden vom Versorger
    Und sie schafft sich einen Akku mit 5 Kilowattstunden an
    Und eine Kilowattstunde Strom kostet 36 Cent
    Und für jede eingespeiste Kilowattstunde bekommt sie 8 Cent
    Wenn wir den Tag durchrechnen
    Dann spart die Familie 1,40 Euro
    Und sie muss nur noch 1 Kilowattstunde zukaufen

  Szenario: Ein großer Akku bleibt im Winter fast leer
    Angenommen der Stromzähler zeigt ohne Akku diese Werte:
      | Datum      | Uhrzeit | Strom aus dem Netz (kWh) | Strom ins Netz (kWh) |
      | 10.12.2025 | 12:00   | 0                        | 1,5                  |
      | 10.12.2025 | 19:00   | 4                        | 0                    |
    Und im Keller steht ein Akku mit 10 kWh
    Wenn wir nachrechnen
    Dann ist der Akku nach der Mittagsstunde zu 15 Prozent gefüllt
    Und am Ende ist der Akku leer
    Und der Haushalt bezieht noch 2,5 kWh aus dem Netz

  Szenario: Wie unabhängig der Musterhaushalt wird
    Angenommen die Solaranlage erzeugt mittags 10 kWh
    Und davon gehen mittags 7 kWh ins Netz
    Und abends bezieht der Musterhaushalt 7 kWh aus dem Netz
    Und der Heimspeicher hat eine Kapazität von 5 kWh
    Wenn wir die Strombilanz berechnen
    Dann versorgt sich der Haushalt zu 80 Prozent selbst
    Und er nutzt 80 Prozent seines Solarstroms selbst

  Szenario: Ein höherer Strompreis vergrößert die Ersparnis
    Angenommen ein Haushalt hat mittags 4 kWh Sonnenstrom übrig
    Und abends braucht er 3 kWh aus dem Netz
    Und sein Speicher ist 5 kWh groß
    Und der Strompreis liegt bei 30 Cent, die Einspeisevergütung bei 8 Cent je Kilowattstunde
    Wenn wir die Ersparnis ausrechnen
    Dann beträgt sie 66 Cent
    Und der Speicher ist am Ende noch zu 20 Prozent geladen
    Wenn der Strompreis auf 40 Cent je Kilowattstunde steigt
    Und wir noch einmal rechnen
    Dann beträgt die Ersparnis 96 Cent

  Szenario: Am teuren Abend gewinnt der Festpreis
    Angenommen der Strom kostet an der Börse:
      | Datum      | Uhrzeit | Preis in Cent pro kWh |
      | 15.01.2025 | 18:00   | 30                    |
      | 15.01.2025 | 19:00   | 20                    |
    Und der Haushalt verbraucht in diesen Stunden durchgehend 2 Kilowatt
    Und der Anbieter schlägt 25 Cent pro Kilowattstunde auf
    Und dazu kommen 19 Prozent Mehrwertsteuer
    Und im Festpreistarif kostet die Kilowattstunde 35 Cent
    Wenn wir beide Tarife vergleichen
    Dann zahlt der Haushalt im dynamischen Tarif 2,38 Euro
    Und im Festpreistarif zahlt er 1,40 Euro
    Und der Festpreistarif ist die günstigere Wahl

  Szenario: Nachts das E-Auto laden mit dynamischem Tarif
    Angenommen in der Nacht gelten diese Börsenpreise:
      | Datum      | Uhrzeit | Börsenpreis (Cent/kWh) |
      | 09.03.2025 | 02:00   | 2                      |
      | 09.03.2025 | 03:00   | 4                      |
    Und der Haushalt verbraucht:
      | Datum      | Uhrzeit | Verbrauch (kWh) |
      | 09.03.2025 | 02:00   | 10              |
      | 09.03.2025 | 03:00   | 5               |
    Und der Aufschlag beträgt 18 Cent pro kWh
    Und der bisherige Vertrag hat einen festen Preis von 32 Cent pro kWh
    Wenn wir die Stromkosten für beide Tarife berechnen
    Dann kostet der dynamische Tarif 3,10 Euro
    Und der feste Tarif kostet 4,80 Euro

  Szenario: Wann sich der Kauf bezahlt macht
    Angenommen ein Speicher kostet samt Einbau 4.500 Euro
    Und er senkt die Stromrechnung um 300 Euro im Jahr
    Wenn wir ausrechnen, wann sich der Kauf lohnt
    Dann hat sich der Speicher nach 15 Jahren bezahlt gemacht

  Szenario: Von überteuerten Speichern raten wir ab
    Angenommen wir rechnen mit dem synthetischen Beispieljahr
    Und Strom kostet 35 Cent pro Kilowattstunde
    Und die Einspeisung bringt 8 Cent pro Kilowattstunde
    Und der Händler bietet Speicher mit 4, 6 und 8 kWh an
    Und er verlangt 3000 Euro je Kilowattstunde Kapazität
    Wenn wir die beste Speichergröße suchen
    Dann lautet die Empfehlung, keinen Speicher zu kaufen

  Szenario: Hybridheizung an einem Frosttag
    Angenommen ein Einfamilienhaus braucht 10 Stunden lang 8 Kilowatt Wärme
    Und eine Wärmepumpe mit 6 Kilowatt Heizleistung und der Leistungszahl 3 läuft zuerst
    Und den Rest übernimmt ein Gaskessel
    Wenn wir die Heizung durchrechnen
    Dann deckt die Wärmepumpe 75 Prozent des Wärmebedarfs
    Und sie verbraucht dabei 20 Kilowattstunden Strom
    Und der Gaskessel steuert 20 Kilowattstunden Wärme bei
