# language: de
# Model-written.
Funktionalität: Zahlen für das Verkaufsgespräch
  Was unser Außendienst am Küchentisch verspricht, muss stimmen.

  Szenario: Einfamilienhaus kommt ohne Zukauf durch den Abend
    Angenommen der Kunde speist mittags 9 kWh ein
    Und abends braucht er 6 kWh
    Und wir verbauen einen Speicher mit 8 kWh
    Wenn wir die Prognose rechnen
    Dann muss der Kunde keinen Strom mehr zukaufen
    Und es geht nur noch 1 kWh ins Netz

  Szenario: Was der Kunde an einem Sonnentag spart
    Angenommen die PV-Anlage hat mittags 7 kWh Überschuss
    Und die Familie verbraucht am Abend 5 kWh
    Und der Heimspeicher hat 5 kWh
    Und der Kunde zahlt 36 Cent pro Kilowattstunde
    Und für die Einspeisung bekommt er 8 Cent pro Kilowattstunde
    Wenn die Prognose erstellt wird
    Dann hat der Kunde 1,40 Euro gespart

  Szenario: Upselling auf das größere Modell
    Angenommen mittags gehen 10 kWh ins Netz
    Und abends holt der Kunde 8 kWh aus dem Netz
    Und im Angebot steht ein 5-kWh-Speicher
    Wenn wir die Prognose berechnen
    Dann liegt der Restbezug bei 3 kWh
    Wenn wir den Speicher auf 7 kWh vergrößern
    Dann geht der Netzbezug auf 1 kWh zurück

  Szenario: Im Dezember ohne Überschuss versprechen wir nichts
    Angenommen der Zähler des Kunden zeigt folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.12.2025 12:00 | 1               | 0                 |
      | 10.12.2025 18:00 | 4               | 0                 |
    Und der Kunde hat einen Stromspeicher mit 10 kWh
    Wenn wir die Prognose berechnen
    Dann bleibt der Speicher leer
    Und der Kunde bezieht weiterhin 5 kWh vom Versorger

  Szenario: Nach acht Jahren ist das Geld wieder drin
    Angenommen unser Angebotspreis für den Speicher beträgt 5.600 €
    Und der Kunde spart damit 700 € im Jahr
    Und die Laufzeit beträgt 15 Jahre
    Wenn wir die Wirtschaftlichkeit durchrechnen
    Dann hat sich der Speicher nach 8 Jahren bezahlt gemacht

  Szenario: Das Premiumgerät rechnet sich beim Kleinverbraucher nicht
    Angenommen der Kunde investiert 12.000 €
    Und er spart über 15 Jahre jährlich 400 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann liegt der Kapitalwert unter 0 €

  Szenario: Bei Mondpreisen raten wir ab
    Angenommen wir nehmen das synthetische Beispieljahr
    Und der Kunde zahlt 30 ct/kWh für Strom und erhält 8 ct/kWh Einspeisevergütung
    Und wir bieten Speicher mit 5, 8 und 10 kWh an
    Und der Speicherpreis liegt bei 4.000 € je kWh
    Wenn wir die passende Speichergröße ermitteln
    Dann lautet die Empfehlung kein Speicher

  Szenario: Dynamischer Tarif als Türöffner
    Angenommen an der Börse gelten diese Preise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 14.05.2025 13:00 | 2                    |
      | 14.05.2025 14:00 | 4                    |
    Und der Kunde verbraucht durchgehend 2 kW
    Und sein bisheriger Festpreis liegt bei 35 ct/kWh
    Und auf den Börsenpreis kommen 17 ct/kWh Aufschlag
    Wenn wir beide Tarife vergleichen
    Dann zahlt der Kunde im dynamischen Tarif 0,80 €
    Und im Festpreistarif zahlt er 1,40 €

  Szenario: Wärmepumpe zur bestehenden Gasheizung
    Angenommen das Haus braucht 5 Stunden lang 10 kW Wärme
    Und wir installieren eine 8-kW-Wärmepumpe mit COP 4
    Und den Rest übernimmt ein Gaskessel
    Wenn wir die Wärmeversorgung berechnen
    Dann schafft die Wärmepumpe 80 % des Wärmebedarfs
    Und sie braucht dafür 10 kWh Strom
