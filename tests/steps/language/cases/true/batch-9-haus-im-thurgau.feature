# language: de
# Model-written.
Funktionalität: Eine Batterie für unser Haus im Thurgau
  Seit der Pensionierung schreibe ich die Zählerwerte auf. Die Offerte kommt aus Konstanz,
  darum rechne ich alles in Euro.

  Szenario: Ein schöner Tag im Mai
    Am Nachmittag waren wir im Garten, erst zum Znacht wurde gekocht.

    Angenommen ich habe folgende Werte gemessen:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 17.05.2025 07:00 | 1               | 0                 |
      | 17.05.2025 11:00 | 0               | 3.5               |
      | 17.05.2025 14:00 | 0               | 4                 |
      | 17.05.2025 19:00 | 2.5             | 0                 |
    Und meine Batterie fasst 6 kWh
    Wenn ich die Prognose berechne
    Dann beziehe ich 1 kWh vom Netz
    Und ich speise 1.5 kWh ein
    Und am Schluss enthält die Batterie 3.5 kWh

  Szenario: Reicht es bis zum Zmorge
    Angenommen es gibt folgende Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 20.06.2025 13:00 | 0               | 9                 |
      | 20.06.2025 21:00 | 3               | 0                 |
      | 21.06.2025 03:00 | 1               | 0                 |
      | 21.06.2025 07:00 | 2               | 0                 |
    Und die Batterie ist 7 kWh gross
    Wenn die Prognose berechnet wird
    Dann brauche ich keinen Strom aus dem Netz
    Und am 21.06.2025 um 07:00 Uhr beträgt der Ladestand noch 1 kWh

  Szenario: Was das Elektrizitätswerk vergütet, geht ab
    Angenommen ich speise am Mittag 8 kWh ins Netz ein
    Und ich verbrauche am Abend 4 kWh
    Und ich besitze eine Batterie von 6 kWh
    Und ich bezahle für den Strom 0.29 €/kWh
    Und für den eingespeisten Strom erhalte ich 0.11 €/kWh
    Wenn die Prognose berechnet wird
    Dann spare ich 72 Cent

  Szenario: Raclette mit Besuch
    Zwei Öfeli gleichzeitig, da kommt die Batterie nicht nach.

    Angenommen ich habe eine volle Batterie mit 9 kWh
    Und sie leistet maximal 2 kW
    Und um 18 Uhr verbrauchen wir 3 kWh
    Und um 19 Uhr verbrauchen wir 3.5 kWh
    Wenn die Prognose berechnet wird
    Dann beziehen wir insgesamt 2.5 kWh aus dem Netz
    Und die Batterie hat am Ende noch 5 kWh

  Szenario: Schonend laden
    Ich habe gelesen, die Zellen halten länger, wenn man sie nicht ganz füllt.

    Angenommen meine Batterie hat eine Kapazität von 10 kWh
    Und sie wird höchstens bis 80 % geladen
    Und am Mittag werden 11 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann nimmt die Batterie 8 kWh auf
    Und es werden noch 3 kWh eingespeist

  Szenario: Einen Tag lang Selbstversorger
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
      | 01.08.2025 12:00 | 0               | 7                 | 8               |
      | 01.08.2025 21:00 | 3               | 0                 | 0               |
    Und ich habe eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann sind wir zu 100 % autark

  Szenario: Die kleinere Batterie täte es auch
    Angenommen mittags speise ich 10 kWh ein
    Und abends verbrauche ich 3 kWh
    Und die Batterie fasst 10 kWh
    Wenn die Prognose berechnet wird
    Dann wird nichts eingespeist
    Wenn ich die Batterie auf 4 kWh verkleinere
    Dann steigt die Einspeisung auf 6 kWh
    Und ich beziehe weiterhin keinen Strom aus dem Netz

  Szenario: Über das Monatsende hinweg
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.09.2025 13:00 | 0               | 5                 |
      | 30.09.2025 20:00 | 2               | 0                 |
      | 01.10.2025 07:00 | 4               | 0                 |
    Und eine Batterie von 5 kWh
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie im September 2 kWh
    Und im Oktober liefert sie 3 kWh
    Und im Oktober beziehe ich 1 kWh aus dem Netz

  Szenario: Wann habe ich das Geld wieder
    Angenommen die Batterie kostet mich 5400 Euro
    Und ich spare während 20 Jahren jährlich 450 Euro
    Wenn ich die Wirtschaftlichkeit berechne
    Dann ist die Batterie nach 12 Jahren amortisiert

  Szenario: Auf dem Sparkonto gibt es ja kaum Zins
    Mit fünf Prozent zu rechnen, finde ich übertrieben.

    Angenommen die Batterie kostet 6000 Euro
    Und sie spart 15 Jahre lang jedes Jahr 500 Euro
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert negativ
    Wenn ich den Zins auf 1 % senke
    Dann ist der Kapitalwert positiv
