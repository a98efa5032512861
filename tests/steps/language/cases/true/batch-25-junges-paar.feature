# language: de
# Model-written.
Funktionalität: Strom und Heizung für unser neues Haus

  Szenario: Unser Sonnenstrom reicht für den Abend
    Angenommen wir haben mittags 6 kWh Solarstrom übrig
    Und abends brauchen wir 4 kWh aus dem Netz
    Und wir bauen einen Akku mit 5 kWh ein
    Wenn wir den Tag durchrechnen
    Dann müssen wir keinen Strom mehr zukaufen
    Und wir speisen noch 1 kWh ein
    Und am Ende ist noch 1 kWh im Akku

  Szenario: Was wir an einem Sommertag sparen
    Angenommen wir würden ohne Speicher mittags 9 kWh einspeisen und abends 7 kWh beziehen
    Und unser Speicher fasst 6 kWh
    Und wir zahlen 36 Cent pro kWh
    Und für eingespeisten Strom bekommen wir 8 Cent pro kWh
    Wenn wir ausrechnen, was der Speicher bringt
    Dann sparen wir 1,68 Euro

  Szenario: Wie unabhängig wir werden
    Angenommen unsere Solaranlage erzeugt mittags 10 kWh
    Und davon gehen ohne Batterie 7 kWh ins Netz
    Und abends kaufen wir 7 kWh Strom zu
    Und unsere Batterie ist 5 kWh groß
    Wenn wir unsere Autarkie berechnen
    Dann sind wir zu 80 % autark
    Und wir nutzen 80 % unseres Solarstroms selbst

  Szenario: Wir probieren den größeren Speicher aus
    Angenommen bei uns bleiben mittags 10 kWh übrig
    Und abends beziehen wir 9 kWh aus dem Netz
    Und wir haben einen Speicher mit 4 kWh
    Wenn wir das durchrechnen
    Dann kaufen wir noch 5 kWh aus dem Netz
    Wenn wir stattdessen einen Speicher mit 8 kWh nehmen und noch einmal rechnen
    Dann kaufen wir nur noch 1 kWh aus dem Netz

  Szenario: Wann wir das Geld wieder drin haben
    Angenommen der Speicher kostet uns 4500 Euro
    Und wir sparen damit jedes Jahr 450 Euro
    Wenn wir ausrechnen, wann sich der Kauf bezahlt macht
    Dann haben wir das Geld nach 10 Jahren wieder drin

  Szenario: Das teure Speicherangebot
    Angenommen wir rechnen mit dem synthetischen Beispieljahr
    Und unser Strom kostet 35 Cent pro kWh
    Und wir bekommen 8 Cent pro kWh Einspeisevergütung
    Und für uns kommen Speicher mit 5, 7 oder 10 kWh infrage
    Und laut Angebot kostet der Speicher 3000 Euro pro kWh
    Wenn wir die beste Größe suchen lassen
    Dann wird uns von einem Speicher abgeraten

  Szenario: Waschen und Spülen mit dynamischem Tarif
    Angenommen der Strom kostet an der Börse:
      | Tag        | Uhrzeit | Preis    |
      | 18.05.2025 | 13:00   | 2 ct/kWh |
      | 18.05.2025 | 14:00   | 4 ct/kWh |
    Und wir verbrauchen:
      | Tag        | Uhrzeit | Verbrauch |
      | 18.05.2025 | 13:00   | 3 kWh     |
      | 18.05.2025 | 14:00   | 1 kWh     |
    Und unser Anbieter schlägt 20 Cent pro kWh auf den Börsenpreis auf
    Und im festen Tarif zahlen wir 34 Cent pro kWh
    Wenn wir beide Tarife vergleichen
    Dann zahlen wir mit dem dynamischen Tarif 0,90 Euro
    Und mit dem festen Tarif zahlen wir 1,36 Euro
    Und der dynamische Tarif ist für uns billiger

  Szenario: Unsere Wärmepumpe an einem kalten Tag
    Angenommen unser Haus braucht 10 Stunden lang 7 kW Wärme
    Und wir heizen nur mit einer Wärmepumpe mit 6 kW und einem COP von 4
    Wenn wir die Heizung durchrechnen
    Dann liefert unsere Wärmepumpe 60 kWh Wärme
    Und sie verbraucht dafür 15 kWh Strom
    Und uns fehlen 10 kWh Wärme

  Szenario: Wir kaufen Strom günstig und verkaufen ihn später
    Angenommen unser Akku hat 5 kWh und schafft 3 kW
    Und wir rechnen ohne Verluste und ohne Gebühren
    Und die Börsenpreise sehen so aus:
      | Tag        | Uhrzeit | Preis     |
      | 21.09.2025 | 15:00   | 2 ct/kWh  |
      | 21.09.2025 | 16:00   | 5 ct/kWh  |
      | 21.09.2025 | 17:00   | 20 ct/kWh |
      | 21.09.2025 | 18:00   | 30 ct/kWh |
    Wenn wir den Akku optimal handeln lassen
    Dann kaufen wir 4 kWh und verkaufen 4 kWh
    Und wir verdienen 0,99 Euro
