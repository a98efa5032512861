# language: de
# Model-written.
Funktionalität: Meine PV-Anlage und der Akku im Keller

  Szenario: Mein Sonnenstrom reicht für den Abend
    Angenommen ich habe einen Akku mit 7 kWh
    Und ich speise mittags 6 kWh ein
    Und abends verbrauche ich 3 kWh
    Wenn ich die Prognose berechnen lasse
    Dann brauche ich keinen Strom aus dem Netz
    Und in meinem Akku sind am Ende noch 3 kWh

  Szenario: Was ich an einem Sonntag spare
    Angenommen mein Zähler hat Folgendes gemessen:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 13.07.2025 11:00 | 0               | 4                 |
      | 13.07.2025 12:00 | 0               | 4                 |
      | 13.07.2025 19:00 | 2               | 0                 |
      | 13.07.2025 20:00 | 1               | 0                 |
    Und mein Speicher fasst 5 kWh
    Und ich zahle 36 Cent pro kWh für Strom
    Und ich bekomme 8 Cent pro kWh für die Einspeisung
    Wenn ich die Prognose starte
    Dann spare ich 84 Cent
    Und ich speise noch 3 kWh ein

  Szenario: Das Auto zieht mehr, als der Akku hergibt
    Um sechs hänge ich das Auto an die Wallbox.

    Angenommen ich habe einen 10-kWh-Akku mit 3 kW Leistung
    Und mein Akku ist am Anfang voll
    Und um 18 Uhr verbrauche ich 8 kWh
    Wenn die Prognose berechnet wird
    Dann kommen 3 kWh aus dem Akku
    Und ich muss 5 kWh zukaufen

  Szenario: Frühstück vor Sonnenaufgang
    Angenommen meine Batterie hat 5 kWh und ist anfangs leer
    Und um 6 Uhr brauchen wir 2 kWh
    Und um 13 Uhr speisen wir 4 kWh ein
    Wenn ich die Prognose berechne
    Dann beziehen wir trotzdem 2 kWh aus dem Netz
    Und die Batterie hat nichts geliefert
    Und am Ende enthält sie 4 kWh

  Szenario: Hätte ich doch den größeren genommen
    Angenommen mein Akku hat eine Kapazität von 4 kWh
    Und mittags habe ich 9 kWh Überschuss
    Und am Abend brauche ich 6 kWh
    Wenn ich die Prognose berechne
    Dann hole ich 2 kWh aus dem Netz
    Wenn ich den Akku auf 8 kWh vergrößere
    Dann sinkt mein Netzbezug auf 0 kWh

  Szenario: Ich schone meinen Akku
    Angenommen ich besitze einen Speicher mit 10 kWh
    Und ich lade ihn höchstens bis 80 %
    Und um 12 Uhr speise ich 11 kWh ein
    Wenn ich die Prognose ausrechne
    Dann lädt mein Speicher 8 kWh
    Und 3 kWh gehen ins Netz

  Szenario: Mein Tag Stunde für Stunde
    Angenommen ich habe folgende Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 09.08.2025 15:00 | 0               | 3                 |
      | 09.08.2025 16:00 | 0               | 2                 |
      | 09.08.2025 20:00 | 3               | 0                 |
      | 09.08.2025 21:00 | 2               | 0                 |
    Und im Keller steht ein Akku mit 4 kWh
    Wenn ich die Prognose berechnen lasse
    Dann ist mein Akku um 16:00 Uhr voll
    Und ich sehe folgenden Verlauf:
      | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
      | 09.08.2025 15:00 | 0               | 3               |
      | 09.08.2025 16:00 | 0               | 4               |
      | 09.08.2025 20:00 | 0               | 1               |
      | 09.08.2025 21:00 | 1               | 0               |

  Szenario: Mit meiner alten Vergütung zahle ich drauf
    Angenommen ich bekomme für eingespeisten Strom 43 Cent je kWh
    Und mein Strom kostet 33 Cent je kWh
    Und ich habe eine 5-kWh-Batterie
    Und mittags speise ich 4 kWh ein und abends verbrauche ich 4 kWh
    Wenn ich die Prognose berechne
    Dann ist meine Ersparnis negativ
    Und sie beträgt -0,40 €

  Szenario: Wann ich mein Geld wiederhabe
    Angenommen ich habe für den Akku 4.200 € bezahlt
    Und ich spare damit 20 Jahre lang 350 € im Jahr
    Wenn ich die Wirtschaftlichkeit berechne
    Dann hat sich der Akku nach 12 Jahren bezahlt gemacht

  Szenario: Lohnt sich für mich der Börsentarif am Mittag
    Angenommen die Börsenpreise sehen so aus:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 18.05.2025 12:00 | 0                    |
      | 18.05.2025 13:00 | 2                    |
    Und ich verbrauche die ganze Zeit 500 W
    Und mein Festpreis ist 36 ct/kWh
    Und mein Anbieter nimmt 19 ct/kWh Aufschlag
    Wenn ich die Tarife vergleiche
    Dann zahle ich mit dem dynamischen Tarif 20 Cent
    Und ich fahre mit dem dynamischen Tarif günstiger als mit dem Festpreis
