# language: de
# Model-written.
Funktionalität: Häufige Anfragen an der Hotline

  Szenario: Einspeisung trotz Speicher
    Die Kundin vermutet einen Defekt. Der Akku war aber schon voll.

    Angenommen die Kundin hat einen Akku mit 5 kWh
    Und der Akku ist zu Beginn bereits voll
    Und mittags speist ihre Anlage 4 kWh ein
    Wenn ich die Prognose berechne
    Dann lädt der Akku nicht
    Und die Einspeisung bleibt bei 4 kWh

  Szenario: Netzbezug obwohl die App noch 20 Prozent zeigt
    Angenommen der Speicher des Kunden fasst 10 kWh
    Und der Mindestladestand beträgt 20 %
    Und der Ladestand liegt anfangs bei 50 %
    Und der Kunde verbraucht um 20 Uhr 4 kWh
    Wenn ich die Prognose starte
    Dann bezieht er 1 kWh aus dem Netz
    Und der Speicher steht am Ende bei 20 %

  Szenario: Der Akku ist morgens schon leer
    Angenommen der Kunde schickt uns folgende Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 06.10.2025 13:00 | 0               | 4                 |
      | 06.10.2025 19:00 | 3               | 0                 |
      | 06.10.2025 22:00 | 1               | 0                 |
      | 07.10.2025 06:00 | 2               | 0                 |
    Und sein Akku hat 8 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Akku am 06.10.2025 um 22:00 Uhr leer
    Und der Kunde muss am 07.10.2025 2 kWh aus dem Netz beziehen

  Szenario: Es kommt weniger heraus als hineinging
    Angenommen die Kundin nutzt einen 10-kWh-Akku mit 90 % Wirkungsgrad
    Und mittags hat sie 5 kWh Überschuss
    Und abends verbraucht sie 6 kWh
    Wenn die Prognose berechnet wird
    Dann werden 5 kWh in den Akku geladen
    Und der Akku liefert nur 4,5 kWh
    Und 0,5 kWh gehen verloren

  Szenario: Der Balkonspeicher schafft den Herd nicht
    Angenommen der Kunde besitzt einen Speicher mit 2 kWh und 800 Watt
    Und der Speicher ist am Anfang voll geladen
    Und um 18 Uhr werden 2 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann zieht der Haushalt 1,2 kWh aus dem Netz
    Und der Speicher ist am Ende nicht leer

  Szenario: Die Ersparnis ist kleiner als erwartet
    Der Kunde rechnet mit 1,80 € und vergisst die entgangene Vergütung.

    Angenommen der Kunde hat eine Batterie mit 6 kWh
    Und sein Strom kostet 30 Cent je kWh
    Und seine Einspeisung wird mit 12 Cent je kWh vergütet
    Und er speist mittags 6 kWh ein und verbraucht abends 6 kWh
    Wenn die Prognose berechnet wird
    Dann spart er weniger als 1,80 €
    Und seine Ersparnis liegt bei 1,08 €

  Szenario: Die Kapazität war im Kundenkonto falsch hinterlegt
    Angenommen es ist eine Kapazität von 3 kWh eingetragen
    Und mittags werden 8 kWh eingespeist
    Und abends werden 7 kWh verbraucht
    Wenn ich die Prognose berechne
    Dann werden 5 kWh eingespeist
    Wenn ich die Kapazität auf 6 kWh ändere
    Dann sinkt die Einspeisung auf 2 kWh
    Und die Entnahme steigt um 3 kWh

  Szenario: Minuszeichen im hochgeladenen Zählerwert
    Angenommen die Kundin hat folgende Messwerte eingegeben:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 09.10.2025 12:00 | 0               | 3                 |
      | 09.10.2025 19:00 | -2              | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird die Eingabe mit der Meldung "negativ" zurückgewiesen

  Szenario: Die App zählt nur einen halben Zyklus
    Angenommen beim Kunden ist ein Speicher mit 12 kWh verbaut
    Und mittags werden 6 kWh eingespeist
    Und abends werden 8 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann hat der Speicher 0,5 Vollzyklen gemacht

  Szenario: Lohnt der Wechsel für eine Kundin mit Nachtverbrauch
    Angenommen die Börsenpreise sehen so aus:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 10.10.2025 02:00 | 4                    |
      | 10.10.2025 03:00 | 6                    |
    Und die Kundin verbraucht gleichbleibend 3 kW
    Und ihr Festpreis liegt bei 32 ct/kWh
    Und auf den Börsenpreis kommen 15 ct/kWh Aufschlag
    Wenn ich die Tarife vergleiche
    Dann zahlt sie im dynamischen Tarif 1,20 €
    Und zum Festpreis zahlt sie 1,92 €
