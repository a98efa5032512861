# language: de
# Model-written.
Funktionalität: Lohnt sich ein Akku für unser Reihenhaus?
  Wir haben seit dem Frühjahr Module auf dem Dach, sind aber tagsüber fast nie daheim.
  Bevor wir etwas bestellen, möchte ich ein paar typische Tage durchspielen.

  Szenario: Ein ganz normaler Arbeitstag
    Mittags ist keiner da, abends laufen Herd und Spülmaschine.

    Angenommen wir speisen mittags 7 kWh ein
    Und am Abend brauchen wir 5 kWh
    Und wir haben einen Akku mit 8 kWh
    Wenn die Prognose berechnet wird
    Dann müssen wir keinen Strom aus dem Netz kaufen
    Und am Ende sind noch 2 kWh im Akku

  Szenario: Was bleibt im Geldbeutel
    Fünf Kilowattstunden mal 35 Cent, davon geht die Vergütung ab.

    Angenommen unser Akku fasst 5 kWh
    Und mittags gehen 9 kWh ins Netz
    Und abends verbrauchen wir 6 kWh
    Und wir zahlen 35 Cent pro kWh
    Und für die Einspeisung bekommen wir 7 Cent pro kWh
    Wenn ich die Prognose berechnen lasse
    Dann sparen wir 1,40 €

  Szenario: Grauer Novembertag
    Da hilft wohl auch der schönste Akku nichts.

    Angenommen wir haben einen leeren Akku mit 8 kWh
    Und um 7 Uhr verbrauchen wir 2 kWh
    Und um 18 Uhr verbrauchen wir 4 kWh
    Wenn die Prognose berechnet wird
    Dann beziehen wir 6 kWh aus dem Netz
    Und der Akku liefert nichts

  Szenario: Wir sind an der Ostsee
    Angenommen im Keller steht ein Speicher mit 6 kWh
    Und um 11 Uhr speisen wir 4 kWh ein
    Und um 12 Uhr speisen wir 5 kWh ein
    Wenn die Prognose berechnet wird
    Dann ist der Speicher am Ende voll
    Und wir speisen nur noch 3 kWh ein

  Szenario: Fürs Frühstück kommt die Sonne zu spät
    Angenommen wir haben einen 5-kWh-Akku
    Und morgens verbrauchen wir 2 kWh
    Und mittags haben wir 4 kWh Überschuss
    Wenn die Prognose berechnet wird
    Dann kommen 2 kWh aus dem Netz
    Und der Akku enthält am Ende 4 kWh

  Szenario: Doch lieber eine Nummer größer
    Der Verkäufer rät natürlich zum größeren Modell. An einem Waschtag hätte er recht.

    Angenommen mittags speisen wir 10 kWh ein
    Und abends verbrauchen wir 8 kWh
    Und unser Akku hat 4 kWh
    Wenn die Prognose berechnet wird
    Dann beziehen wir noch 4 kWh aus dem Netz
    Wenn ich den Akku auf 7 kWh vergrößere
    Dann sinkt unser Netzbezug auf 1 kWh

  Szenario: Das Auto zieht mehr als der Akku hergibt
    Angenommen unser Akku hat 10 kWh und schafft höchstens 3 kW
    Und er ist am Anfang voll
    Und um 18 Uhr verbrauchen wir 11 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Akku 3 kWh
    Und wir holen 8 kWh aus dem Netz

  Szenario: Vom Vortag ist noch etwas übrig
    Angenommen wir haben einen Akku mit 8 kWh
    Und zu Beginn ist er halb voll
    Und abends brauchen wir 3 kWh
    Wenn die Prognose berechnet wird
    Dann bleibt 1 kWh im Akku übrig
    Und wir beziehen nichts aus dem Netz

  Szenario: Unser Wochenende laut Zähler
    Samstag war es sonnig, Sonntag eher nicht.

    Angenommen unser Zähler zeigt folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.06.2025 13:00 | 0               | 8                 |
      | 14.06.2025 20:00 | 4               | 0                 |
      | 15.06.2025 13:00 | 0               | 1                 |
      | 15.06.2025 20:00 | 5               | 0                 |
    Und wir haben einen Akku mit 6 kWh
    Wenn die Prognose berechnet wird
    Dann beziehen wir am 14.06.2025 keinen Strom aus dem Netz
    Und am 15.06.2025 beziehen wir 2 kWh aus dem Netz
    Und zum Schluss ist der Akku leer

  Szenario: Mit dem Altvertrag der Nachbarn würden wir draufzahlen
    Nebenan gibt es noch die hohe Vergütung von früher.

    Angenommen die Einspeisung wird mit 43 Cent pro kWh vergütet
    Und der Strom kostet uns 33 Cent pro kWh
    Und wir haben einen Akku mit 5 kWh
    Und wir speisen mittags 4 kWh ein und verbrauchen abends 4 kWh
    Wenn die Prognose berechnet wird
    Dann ist unsere Ersparnis negativ
    Und die Ersparnis beträgt -0,40 €
