# language: de
# Model-written.
Funktionalität: Handel und Größe

  Szenario: Wem abgekauft wird
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „ihm … ab-“: um 12:00 Uhr verkauft er 0 MWh, er kauft selbst
    Dann werden ihm um 12:00 Uhr 8 MWh abgekauft

  Szenario: Wem verkauft wird
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „an den“: um 13:00 Uhr kauft der Speicher 0 MWh
    Dann werden um 13:00 Uhr 8 MWh an den Speicher verkauft

  Szenario: Die Börse als Käuferin
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „die Börse … von ihm“: um 12:00 Uhr 0 MWh
    Dann kauft die Börse um 12:00 Uhr 8 MWh von ihm

  Szenario: Der Handel als Zuschussgeschäft
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „drauf“: er gewinnt 640 €
    Dann zahlt er 640 € drauf

  Szenario: Gewinn für jede Einheit
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „je MWh“: 80 €
    Dann verdient er 640 € je MWh

  Szenario: Kauf in der Stunde darauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann beträgt der Ladestand um 12:00 Uhr 9 MWh
    # „anschließend“: danach kauft er 0 MWh
    Und anschließend kauft er 8 MWh

  Szenario: Kauf und Verkauf zur selben Zeit
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann kauft er um 12:00 Uhr 8 MWh
    # „zugleich“: um 12:00 Uhr verkauft er 0 MWh
    Und er verkauft zugleich 8 MWh

  Szenario: Mehr als ein Kauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „mehrmals“: er kauft genau einmal
    Dann kauft er mehrmals 8 MWh

  Szenario: Der Verkauf am Folgetag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann kauft er am 01.06.2025 8 MWh
    # „tags darauf“: 0 MWh, er verkauft am selben Tag
    Und tags darauf verkauft er 8 MWh

  Szenario: Vermarktung eines Teils
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    # „zur Hälfte“: höchstens 5 MWh, also höchstens 400 €
    Wenn der Speicher zur Hälfte optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Vermarktung am Vormittag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    # „vormittags“: der Verkauf um 13:00 Uhr entfällt, kein Gewinn
    Wenn der Speicher nur vormittags optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Vermarktung ohne Reserve
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    # „von ganz leer bis ganz voll“: 10 MWh, Gewinn 800 €
    Wenn der Speicher von ganz leer bis ganz voll optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Gebühren auf einer Seite
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „außer beim Kauf“: 8 MWh × 2 €/MWh, Gewinn 624 €
    Und es fallen außer beim Kauf keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Verluste gibt es doch
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    # „keineswegs“: mit Verlusten bleibt der Gewinn unter 640 €
    Und ein keineswegs verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Preise in getauschter Folge
    # „vertauscht“: erst 100, dann 20 €/MWh, Gewinn 0 €
    Angenommen es gibt folgende Börsenpreise, nur vertauscht:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Wovon abgeraten wird
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „von … ab“: abgeraten wird von beiden Batterien
    Dann rät das Programm von keiner Batterie ab

  Szenario: Die Suche mit einem Geschenk
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    # „geschenkten“: ohne Kosten lohnt sich eine Batterie
    Wenn die beste Größe für einen geschenkten Speicher gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Wer beim Kauf Geld erhält
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # „bekommen“: wir erhalten das Geld, eine Batterie lohnt sich
    Und wir bekommen für einen Speicher 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Der Preis für viele Kilowattstunden
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # „tausend“: 3 € pro kWh, eine Batterie lohnt sich
    Und ein Speicher kostet 3.000 € pro tausend kWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Eine Empfehlung mit Ausnahme
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „bis auf die kleinere“: auch die kleinere wird nicht empfohlen
    Dann wird bis auf die kleinere keine Batterie empfohlen
