# language: de
# Model-written.
Funktionalität: Kundenberatung zu Batteriespeichern in Bern

  Szenario: Der Kunde verringert seine Rücklieferung
    Angenommen der Kunde speist am Mittag 9 kWh ins Netz zurück
    Und der Kunde bezieht am Abend 8 kWh vom Netz
    Und der Kunde installiert einen Batteriespeicher von 6 kWh
    Wenn der Kunde die Berechnung ausführt
    Dann beträgt die Rücklieferung des Kunden 3 kWh
    Und der Kunde bezieht noch 2 kWh vom Netz
    Und der Kunde bezieht 6 kWh weniger als ohne Batterie

  Szenario: Der Kunde nutzt seine Batterie an zwei Tagen
    Angenommen der Zähler des Kunden zeigt ohne Batterie:
      | Datum      | Zeit  | Bezug in kWh | Einspeisung in kWh |
      | 07.07.2025 | 12:00 | 0            | 5                  |
      | 07.07.2025 | 19:00 | 6            | 0                  |
      | 08.07.2025 | 12:00 | 0            | 2                  |
      | 08.07.2025 | 19:00 | 3            | 0                  |
    Und der Kunde hat eine Batterie mit 4 kWh
    Wenn der Kunde beide Tage simulieren lässt
    Dann kommt die Batterie des Kunden auf 1,5 Vollzyklen
    Und der Kunde speist insgesamt 1 kWh ein
    Und der Kunde bezieht am 07.07.2025 noch 2 kWh
    Und der Kunde bezieht am 08.07.2025 noch 1 kWh

  Szenario: Der Kunde stösst an die Entladeleistung
    Angenommen der Kunde besitzt einen Speicher mit 8 kWh Kapazität und 2 kW Leistung
    Und der Speicher des Kunden ist anfangs voll
    Und der Kunde benötigt um 18 Uhr 5 kWh
    Wenn der Kunde den Betrieb berechnen lässt
    Dann erhält der Kunde 2 kWh aus dem Speicher
    Und der Kunde bezieht 3 kWh vom Netz
    Und der Speicher ist am Schluss zu 75 % geladen

  Szenario: Der Kunde rechnet mit einem höheren Strompreis nach
    Angenommen der Kunde hat mittags 4 kWh Überschuss
    Und der Kunde hat abends 4 kWh Netzbezug
    Und der Kunde wählt einen verlustfreien Speicher mit 3 kWh
    Und der Kunde bezahlt 0,30 Euro pro kWh
    Und der Kunde erhält eine Rückliefervergütung von 0,10 Euro pro kWh
    Wenn der Kunde die Einsparung berechnet
    Dann spart der Kunde 0,60 Euro
    Und dem Kunden verbleiben 1 kWh Netzbezug und 1 kWh Einspeisung
    Wenn der Strompreis auf 0,40 Euro pro kWh steigt
    Und der Kunde erneut rechnet
    Dann spart der Kunde 0,90 Euro

  Szenario: Der Kunde verliert einen Teil des gespeicherten Stroms
    Angenommen der Kunde hat eine Batterie mit 10 kWh und einem Gesamtwirkungsgrad von 81 %
    Und der Kunde speist ohne Batterie um 12 Uhr 10 kWh ein
    Und der Kunde bezieht ohne Batterie um 19 Uhr 9 kWh
    Wenn der Kunde den Tag auswerten lässt
    Dann liefert die Batterie dem Kunden 8,1 kWh
    Und der Kunde verliert 1,9 kWh in der Batterie
    Und der Kunde bezieht 0,9 kWh vom Netz

  Szenario: Der Kunde profitiert von einem negativen Börsenpreis
    Angenommen für den Kunden gelten diese Börsenpreise:
      | Zeitpunkt        | Börsenpreis in EUR/MWh |
      | 11.05.2025 13:00 | -40                    |
      | 11.05.2025 14:00 | 20                     |
    Und der Kunde bezieht konstant 3 kW
    Und der Einheitstarif des Kunden beträgt 0,25 Euro pro kWh
    Und der Kunde bezahlt auf den Börsenpreis einen Zuschlag von 0,14 Euro pro kWh
    Wenn der Kunde die Tarife vergleicht
    Dann bezahlt der Kunde im Einheitstarif 1,50 Euro
    Und der Kunde bezahlt im dynamischen Tarif 0,78 Euro
    Und der Kunde fährt mit dem dynamischen Tarif günstiger

  Szenario: Der Kunde erhält keine Kaufempfehlung
    Angenommen der Kunde verwendet das synthetische Beispieljahr
    Und der Kunde bezahlt 0,29 Euro pro kWh und erhält 0,09 Euro pro eingespeiste kWh
    Und der Kunde hat die Wahl zwischen 4 kWh, 8 kWh und 12 kWh
    Und die Offerte lautet auf 3000 Euro pro kWh Speicherkapazität
    Wenn der Kunde nach der passenden Grösse fragt
    Dann erhält der Kunde die Empfehlung, keinen Speicher zu kaufen

  Szenario: Der Kunde deckt die Lücke im Verteilnetz zum Teil
    Angenommen das Verteilnetz des Kunden weist diese Werte auf:
      | Zeitpunkt        | Last in MW | Erneuerbare in MW |
      | 15.09.2025 16:00 | 40         | 50                |
      | 15.09.2025 17:00 | 60         | 20                |
    Wenn der Kunde den Speicher dimensionieren lässt
    Dann benötigt der Kunde 10 MWh Speicherkapazität
    Und der Kunde deckt damit 70 % der Last erneuerbar
