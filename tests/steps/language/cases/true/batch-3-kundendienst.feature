# language: de
# Model-written.
Funktionalität: Kundenfragen aus dem Support

  Szenario: Ticket 4101 Warum speise ich ein, obwohl der Akku nicht voll ist?
    Angenommen die Kundin hat einen 10-kWh-Akku mit maximal 3 kW Ladeleistung
    Und ihr Zähler zeigt folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.06.2025 12:00 | 0               | 5                 |
      | 14.06.2025 13:00 | 0               | 4                 |
    Wenn wir die Prognose rechnen
    Dann gehen trotzdem 3 kWh ins Netz
    Und der Akku ist am Ende zu 60 % geladen

  Szenario: Ticket 4102 Reicht der Akku für den Abend?
    Angenommen der Kunde hat einen Akku mit 7 kWh, der anfangs voll ist
    Und er braucht abends 5 kWh
    Wenn ich die Prognose laufen lasse
    Dann braucht er keinen Netzstrom
    Und im Akku bleiben 2 kWh übrig

  Szenario: Ticket 4103 Es kommt weniger heraus als hineingeht
    Angenommen der Kunde nutzt einen Speicher mit 15 kWh bei 90 % Wirkungsgrad
    Und mittags hat er 10 kWh Überschuss
    Und abends hat er einen Verbrauch von 12 kWh
    Wenn die Prognose berechnet wird
    Dann bekommt er 9 kWh aus dem Speicher zurück
    Und 1 kWh geht verloren

  Szenario: Ticket 4104 Mit Akku zahle ich drauf
    Angenommen die Kundin bekommt 40 Cent pro kWh Einspeisevergütung
    Und sie zahlt 30 Cent pro kWh für Strom
    Und sie speist mittags 5 kWh ein
    Und sie verbraucht abends 5 kWh
    Und sie hat einen 5-kWh-Akku
    Wenn ich die Ersparnis berechne
    Dann ist ihre Ersparnis negativ
    Und sie zahlt 0,50 € mehr als ohne Akku

  Szenario: Ticket 4105 Bringt ein größerer Akku etwas?
    Angenommen beim Kunden werden mittags 4 kWh eingespeist und abends 6 kWh verbraucht
    Und sein Akku hat 5 kWh
    Wenn die Prognose berechnet wird
    Und er den Akku auf 10 kWh erweitert
    Dann ändert sich der Netzbezug nicht
    Und er bezieht weiterhin 2 kWh aus dem Netz

  Szenario: Ticket 4107 Kommt auf den dynamischen Preis noch Steuer?
    Angenommen die Börsenpreise sind:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 03.03.2025 10:00 | 10                   |
      | 03.03.2025 11:00 | 20                   |
    Und die Kundin verbraucht durchgehend 2 kW
    Und ihr Fixpreis liegt bei 35 ct/kWh
    Und der Aufschlag liegt bei 10 ct/kWh
    Und dazu kommen 19 % Mehrwertsteuer
    Wenn wir die Tarife vergleichen
    Dann zahlt sie mit dem dynamischen Tarif 1,19 €

  Szenario: Ticket 4108 Wann habe ich mein Geld wieder?
    Angenommen der Kunde kauft einen Speicher für 4.500 €
    Und er spart damit 500 € im Jahr
    Und die Lebensdauer beträgt 15 Jahre
    Wenn ich die Wirtschaftlichkeit prüfe
    Dann hat sich der Speicher nach 9 Jahren bezahlt gemacht

  Szenario: Ticket 4109 Welcher Speicher bei hoher Vergütung?
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Kunde zahlt 25 ct/kWh für Strom und bekommt 25 ct/kWh für die Einspeisung
    Und wir bieten Speicher mit 5 kWh und 10 kWh an
    Und der Speicherpreis liegt bei 500 € pro kWh
    Wenn wir die passende Größe suchen
    Dann lohnt sich keiner der Speicher

  Szenario: Ticket 4110 Wie groß muss der Speicher für unser Dorf sein?
    Angenommen das Netz hat folgende Werte:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 10.07.2025 17:00 | 2         | 6              |
      | 10.07.2025 18:00 | 3         | 0              |
    Wenn wir den Speicher auslegen
    Dann braucht man einen Speicher mit 3 MWh
