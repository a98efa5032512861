# language: de
Funktionalität: Die Größe eines Netzspeichers
  Die Restlast ist die Last abzüglich aller Erneuerbaren; negativ ist Überschuss. Das Netz gilt als
  Kupferplatte: keine Leitungsgrenzen, kein Handel, keine Leistungsgrenze des Speichers. Die Reihe
  steht für ein Jahr und läuft zweimal, damit der Starttag keine Rolle spielt.

  Regel: Im Überschussjahr überbrückt der Speicher die längste Flaute

    Szenario: Die Flaute reicht über den Jahreswechsel: 12 + 8
      Angenommen die Restlast beträgt nacheinander 8; −14; −7; 1; 3; −6; 5; −20; −2; 12 MWh
      Wenn der Speicher ausgelegt wird
      Dann ist die Art des Jahres "Überschussjahr"
      Und der Überschuss beträgt 49 MWh
      Und das Defizit beträgt 29 MWh
      Und die Kapazität beträgt 20 MWh
      Und die relative Größe beträgt 100 %
      Und die entgangene Energie beträgt 0 MWh
      Und die ungedeckte Energie beträgt 0 MWh

    Szenario: Ein kleiner Überschuss mitten in der Flaute verkürzt sie: 5 − 2 + 4
      Angenommen die Restlast beträgt nacheinander −20; 5; −2; 4 MWh
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Kapazität 7 MWh

    Szenario: Ohne Defizit braucht es keinen Speicher
      Angenommen die Restlast beträgt nacheinander −3; 0; −1 MWh
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Kapazität 0 MWh
      Und die abgeregelte Energie beträgt 4 MWh

  Regel: Sonst nimmt der Speicher die größte Schwemme ganz auf

    Szenario: Die Schwemme reicht über den Jahreswechsel: 3 + 4
      Angenommen die Restlast beträgt nacheinander −4; 10; −3 MWh
      Wenn der Speicher ausgelegt wird
      Dann ist die Art des Jahres "Defizitjahr"
      Und die Kapazität beträgt 7 MWh
      Und die abgeregelte Energie beträgt 0 MWh
      Und die ungedeckte Energie beträgt 3 MWh

    Szenario: Ein ausgeglichenes Jahr ist kein Überschussjahr
      Angenommen die Restlast beträgt nacheinander −5; 5 MWh
      Wenn der Speicher ausgelegt wird
      Dann ist die Art des Jahres "Defizitjahr"
      Und die Kapazität beträgt 5 MWh

    Szenario: Ohne Überschuss ist die Größe null, und jede Kennzahl bleibt eine Zahl
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Erzeugung (MWh) |
        | 10         | 10              |
        | 10         | 4               |
      Wenn der Speicher ausgelegt wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                   | Wert    |
        | Kapazität                  | 0 MWh   |
        | Vollzyklen im ersten Jahr  | 0       |
        | Vollzyklen im zweiten Jahr | 0       |
        | Erneuerbarer Anteil        | 70 %    |
        | Reserveleistung            | 6,00 MW |
      Und die Vollzyklen im zweiten Jahr bei halber Größe betragen 0

  Regel: Der Überschuss zählt mal Ladewirkungsgrad, das Defizit geteilt durch den Entladewirkungsgrad

    Szenario: 20 MWh Flaute bei 90 % je Richtung
      Angenommen die Restlast beträgt nacheinander 8; −14; −7; 1; 3; −6; 5; −20; −2; 12 MWh
      Und der Ladewirkungsgrad beträgt 90 %
      Und der Entladewirkungsgrad beträgt 90 %
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Kapazität 22,22 MWh

    Szenariogrundriss: Verluste können aus dem Überschussjahr ein Defizitjahr machen
      Angenommen die Restlast beträgt nacheinander −10; 9 MWh
      Und <Wirkungsgrad> beträgt <Wert>
      Wenn der Speicher ausgelegt wird
      Dann ist die Art des Jahres "<Art>"
      Und die Kapazität beträgt <Kapazität>

      Beispiele:
        | Wirkungsgrad            | Wert  | Art            | Kapazität |
        | der Ladewirkungsgrad    | 100 % | Überschussjahr | 9 MWh     |
        | der Ladewirkungsgrad    | 80 %  | Defizitjahr    | 8 MWh     |
        | der Entladewirkungsgrad | 75 %  | Defizitjahr    | 10 MWh    |
        | der Gesamtwirkungsgrad  | 49 %  | Defizitjahr    | 7 MWh     |

  Regel: Die Restlast zieht jede erneuerbare Quelle ab, und keine andere

    Szenario: Die sechs Erneuerbaren von SMARD
      Angenommen es gibt folgende Netzdaten:
        | Last (MWh) | Biomasse (MWh) | Wasserkraft (MWh) | Wind Offshore (MWh) | Wind Onshore (MWh) | Photovoltaik (MWh) | Sonstige Erneuerbare (MWh) | Erdgas (MWh) | Pumpspeicher (MWh) | Pumpstrom (MWh) |
        | 100        | 1              | 2                 | 4                   | 8                  | 16                 | 32                         | 30           | 10                 | 3               |
        | 0          | 1              | 2                 | 4                   | 8                  | 16                 | 32                         | 30           | 10                 | 3               |
      Wenn der Speicher ausgelegt wird
      Dann beträgt die Restlast nacheinander 37; −63 MWh
      Und die Last beträgt 100 MWh

    Szenario: Die sieben Erneuerbaren von APG
      Angenommen es gibt folgende Netzdaten:
        | Last (MW) | Wind (MW) | Solar (MW) | Biomasse (MW) | Geothermie (MW) | Lauf- und Schwellwasser (MW) | Speicher (MW) | Sonstige Erneuerbare (MW) | Müll (MW) | Pumpspeicher (MW) |
        | 200       | 1         | 2          | 4             | 8               | 16                           | 32            | 64                        | 50        | −20               |
      Wenn der Speicher ausgelegt wird
      Dann beträgt das Defizit 73 MWh

  Regel: Die Größe gibt es auch als Vielfaches der 37,4 GWh aller deutschen Pumpspeicher

    Szenario: 3,74 TWh sind das Hundertfache
      Angenommen die Restlast beträgt nacheinander −3,74; 5 TWh
      Wenn der Speicher ausgelegt wird
      Dann beträgt das Pumpspeicher-Äquivalent 100,000
