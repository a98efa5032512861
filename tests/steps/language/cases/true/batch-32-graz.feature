# language: de
# Model-written.
Funktionalität: Mein Stromspeicher in Graz

  Szenario: Ich komme am Abend ohne Netzstrom aus
    Angenommen ich speise zu Mittag 8 kWh Überschuss ein
    Und ich beziehe am Abend 3 kWh aus dem Netz
    Und ich schaffe mir einen Speicher mit 5 kWh an
    Wenn ich den Tag mit Speicher berechne
    Dann beziehe ich keinen Strom mehr aus dem Netz
    Und ich speise noch 3 kWh ein
    Und ich habe am Ende 2 kWh im Speicher

  Szenario: Ich probiere einen größeren Akku aus
    Angenommen ich habe um 13 Uhr 7 kWh übrig
    Und ich brauche um 20 Uhr 8 kWh aus dem Netz
    Und mein Akku fasst 3 kWh
    Wenn ich die Berechnung starte
    Dann kaufe ich noch 5 kWh zu
    Wenn ich die Kapazität auf 9 kWh erhöhe
    Und ich noch einmal rechne
    Dann kaufe ich nur noch 1 kWh zu

  Szenario: Ich spare nur mit dem entladenen Strom
    Angenommen ich liefere zu Mittag 6 kWh ins Netz
    Und ich hole am Abend 2 kWh aus dem Netz
    Und ich besitze eine verlustfreie Batterie mit 5 kWh
    Und ich zahle 28 Cent je kWh
    Und ich bekomme 6 Cent je eingespeister kWh
    Wenn ich meine Ersparnis ausrechne
    Dann erspare ich mir 0,44 Euro
    Und ich speise noch 1 kWh ein
    Und mir bleiben 3 kWh in der Batterie

  Szenario: Ich lade meinen Speicher nur bis 80 Prozent
    Angenommen ich habe einen Speicher mit 10 kWh
    Und ich starte mit einem Ladestand von 30 %
    Und ich lade ihn höchstens auf 80 %
    Und ich habe zu Mittag einen Überschuss von 9 kWh
    Wenn ich die Simulation laufen lasse
    Dann lade ich 5 kWh in den Speicher
    Und ich speise 4 kWh ein
    Und mein Ladestand beträgt am Ende 80 %

  Szenario: Ich fahre mit dem Fixpreis besser
    Angenommen ich kenne diese Börsenpreise:
      | Zeit             | Preis (ct/kWh) |
      | 15.01.2025 17:00 | 15             |
      | 15.01.2025 18:00 | 25             |
    Und ich verbrauche:
      | Zeit             | Verbrauch (kWh) |
      | 15.01.2025 17:00 | 1               |
      | 15.01.2025 18:00 | 3               |
    Und ich habe einen Fixpreis von 30 Cent je kWh inklusive Umsatzsteuer
    Und ich zahle im dynamischen Tarif 10 Cent Aufschlag je kWh
    Und ich zahle im dynamischen Tarif 20 % Umsatzsteuer
    Wenn ich die beiden Tarife vergleiche
    Dann zahle ich mit dem Fixpreis 1,20 Euro
    Und ich zahle mit dem dynamischen Tarif 1,56 Euro
    Und der Fixpreis ist für mich günstiger

  Szenario: Ich prüfe den Kapitalwert meiner Anschaffung
    Angenommen ich investiere 2.000 Euro
    Und ich spare 1.210 Euro pro Jahr
    Und ich betrachte 2 Jahre
    Und ich rechne mit 10 % Zinsen
    Wenn ich die Investition bewerte
    Dann erhalte ich einen Kapitalwert von 100 Euro

  Szenario: Ich handle mit dem nutzbaren Teil meiner Batterie
    Angenommen ich sehe an der Strombörse diese Preise:
      | Zeit             | Preis (EUR/MWh) |
      | 10.04.2025 15:00 | 20              |
      | 10.04.2025 16:00 | 40              |
      | 10.04.2025 17:00 | 140             |
      | 10.04.2025 18:00 | 180             |
    Und ich habe eine verlustfreie Batterie mit 10 kWh und 5 kW
    Und ich zahle keine Handelsgebühren
    Wenn ich den optimalen Handel berechnen lasse
    Dann kaufe ich 8 kWh
    Und ich verkaufe 8 kWh
    Und ich verdiene 1,10 Euro

  Szenario: Ich lege einen Speicher für mein Netzgebiet aus
    Angenommen ich habe für mein Netzgebiet diese Stundenwerte:
      | Zeit             | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 02.06.2025 12:00 | 50        | 80                         |
      | 02.06.2025 13:00 | 50        | 30                         |
    Wenn ich den Speicherbedarf ermittle
    Dann brauche ich einen Speicher mit 20 MWh
    Und ich erreiche damit einen Erneuerbaren-Anteil von 100 %

  Szenario: Ich heize allein mit einer zu kleinen Wärmepumpe
    Angenommen ich brauche 5 Stunden lang 6 kW Heizleistung
    Und ich habe eine Wärmepumpe mit 4 kW Wärmeleistung und einem COP von 4
    Wenn ich die Wärmebilanz berechne
    Dann bekomme ich 20 kWh Wärme von der Wärmepumpe
    Und ich brauche dafür 5 kWh Strom
    Und mir fehlen 10 kWh Wärme
