# language: de
# Model-written.
Funktionalität: Handel, Netz und Wärme

  Szenario: Die Börse kauft mittags
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „vom“: Um 12:00 Uhr kauft der Speicher 8 MWh, die Börse von ihm 0 MWh.
    Dann kauft die Börse um 12:00 Uhr 8 MWh vom Speicher

  Szenario: Dem Speicher wird verkauft
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „dem“: Dem Speicher werden um 13:00 Uhr 0 MWh verkauft; er verkauft selbst 8 MWh.
    Dann werden dem Speicher um 13:00 Uhr 8 MWh verkauft

  Szenario: Kauf und Verkauf der Reihe nach
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Reihenfolge der Uhrzeiten: Kauf um 12:00 Uhr, Verkauf um 13:00 Uhr.
    Dann kauft er um 13:00 Uhr und verkauft um 12:00 Uhr

  Szenario: Die Handelszeit gilt für beides
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „um 12:00 Uhr“ gilt über „und“ hinweg: Verkauft werden dann 0 MWh.
    Dann kauft er um 12:00 Uhr 8 MWh und verkauft 8 MWh

  Szenario: Verkauf vor dem Kauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „bevor“: Er kauft um 12:00 Uhr und verkauft danach um 13:00 Uhr.
    Dann verkauft er 8 MWh, bevor er 8 MWh kauft

  Szenario: Er verkauft wieder und wieder
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „erneut“: Um 13:00 Uhr verkauft er zum ersten Mal; davor sind es 0 MWh.
    Dann verkauft er um 13:00 Uhr erneut 8 MWh

  Szenario: Was er noch verkaufen könnte
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „könnte … noch“: Nach dem Verkauf steht er an der Untergrenze; verkaufen könnte er noch 0 MWh.
    Dann könnte er am Ende noch 8 MWh verkaufen

  Szenario: An ihm wird verdient
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „am“: Die 640 € verdient der Speicher; die Gegenseite nimmt 160 € ein und zahlt 800 €.
    Dann verdient die Börse 640 € am Speicher

  Szenario: Weder Kauf noch Verkauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „weder … noch“: Um 13:00 Uhr verkauft er 8 MWh.
    Dann wird um 13:00 Uhr weder gekauft noch verkauft

  Szenario: Handelstabelle mit ab
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „nach“: Nach dem Intervall von 12:00 Uhr kauft er am 01.06. noch 0 MWh.
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt             | Kauf (MWh) |
      | nach 01.06.2025 12:00 | 8          |

  Szenario: Erzeugung über der Last
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 16             |
      | 01.06.2025 13:00 | 10        | 1              |
    Wenn der Speicher ausgelegt wird
    # Seiten von „als“: Erzeugung 17 MWh, Last 20 MWh.
    Dann ist die Erzeugung größer als die Last

  Szenario: Der nicht erneuerbare Anteil
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 16             |
      | 01.06.2025 13:00 | 10        | 1              |
    Wenn der Speicher ausgelegt wird
    # „nicht“: Nicht erneuerbar sind 15 %; erneuerbar 85 %.
    Dann liegt der nicht erneuerbare Anteil bei 85 %

  Szenario: Überschuss und Lücke der Reihe nach
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 16             |
      | 01.06.2025 13:00 | 10        | 1              |
    Wenn der Speicher ausgelegt wird
    # Reihenfolge: Lücke 9 MWh, Überschuss 6 MWh.
    Dann betragen Lücke und Überschuss 6 MWh und 9 MWh

  Szenario: Zwei Speicher zu je sechs
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 16             |
      | 01.06.2025 13:00 | 10        | 1              |
    Wenn der Speicher ausgelegt wird
    # „je“: Benötigt werden zusammen 6 MWh, nicht 12 MWh.
    Dann werden zwei Speicher von je 6 MWh benötigt

  Szenario: Was zum vollen Anteil fehlt
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 16             |
      | 01.06.2025 13:00 | 10        | 1              |
    Wenn der Speicher ausgelegt wird
    # „fehlen“: Es fehlen 15 %; 85 % sind erreicht.
    Dann fehlen beim erneuerbaren Anteil noch 85 %

  Szenario: Erneuerbar schon ohne Speicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 16             |
      | 01.06.2025 13:00 | 10        | 1              |
    Wenn der Speicher ausgelegt wird
    # „ohne“: Ohne Speicher werden 11 von 20 MWh gedeckt, also 55 %.
    Dann werden schon ohne Speicher 85 % der Last erneuerbar gedeckt

  Szenario: Die Wärmepumpe liefert Strom
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „liefert“: Sie liefert 0 kWh Strom; sie verbraucht 350 kWh.
    Dann liefert die Wärmepumpe 350 kWh Strom

  Szenario: Kessel und Wärmepumpe der Reihe nach
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Reihenfolge: Gaskessel 30 %, Wärmepumpe 70 %.
    Dann decken Gaskessel und Wärmepumpe 70 % bzw. 30 % des Wärmebedarfs

  Szenario: Der Kessel gegen die Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Seiten von „als“: Gaskessel 600 kWh, Wärmepumpe 1.400 kWh.
    Dann liefert mehr Wärme als die Wärmepumpe der Gaskessel

  Szenario: Die Wärmepumpe überlässt dem Kessel
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „dem“: Sie überlässt ihm 30 %; 70 % deckt sie selbst.
    Dann überlässt die Wärmepumpe dem Gaskessel 70 % des Wärmebedarfs

  Szenario: Was die Wärmepumpe nicht deckt
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „nicht“ am Satzende: Ungedeckt lässt sie 30 %; 70 % deckt sie.
    Dann deckt die Wärmepumpe 70 % des Wärmebedarfs nicht

  Szenario: Davon liefert der Kessel
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „davon“: Von der Wärme der Wärmepumpe liefert der Kessel 0 kWh; seine 600 kWh kommen hinzu.
    Dann liefert die Wärmepumpe 1.400 kWh Wärme und davon der Gaskessel 600 kWh

  Szenario: Nur die Wärmepumpe liefert
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „nur“: Auch der Gaskessel liefert 600 kWh.
    Dann liefert nur die Wärmepumpe Wärme

  Szenario: Der Kessel kommt davor
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    # „davor“: Der Kessel steht zuerst und deckt 100 %, die Wärmepumpe 0 %.
    Und davor ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 70 % des Wärmebedarfs

  Szenario: Der Kessel könnte nicht mehr
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „könnte“: Der Kessel hat keine Leistungsgrenze und könnte 100 % decken; 30 % deckt er tatsächlich.
    Dann könnte der Gaskessel höchstens 30 % des Wärmebedarfs decken

  Szenario: Zur Wärme kommt etwas hinzu
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 140 kW und einem COP von 4
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „hinzu“: Vom Gaskessel kommen 600 kWh hinzu; 1.400 kWh liefert die Wärmepumpe.
    Dann kommen zur Wärme der Wärmepumpe 1.400 kWh hinzu
