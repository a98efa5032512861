# language: de
# Model-written.
Funktionalität: Speicherfinanzierung in der Bank

  Szenario: Einfache Rückflussdauer
    Angenommen der Kunde investiert 8.000 € in einen Speicher, der ihm 15 Jahre lang jährlich 1.000 € einspart
    Wenn wir die Wirtschaftlichkeit prüfen
    Dann hat sich die Investition nach 8 Jahren bezahlt gemacht

  Szenario: Ohne Abzinsung
    Angenommen die Anschaffungskosten betragen 5.000 € bei einer Nutzungsdauer von 10 Jahren
    Und der jährliche Rückfluss liegt bei 700 €
    Und wir rechnen mit einem Kalkulationszins von 0 %
    Wenn die Investitionsrechnung durchgeführt wird
    Dann ergibt sich ein Kapitalwert von 2.000 €

  Szenario: Zwei Jahre abgezinst
    Angenommen der Speicher kostet 2.000 € und bringt zwei Jahre lang je 1.210 € Ersparnis
    Und abgezinst wird mit 10 %
    Wenn der Kapitalwert ermittelt wird
    Dann liegt der Nettobarwert bei 100 €

  Szenario: Zinsanstieg
    Angenommen eine Investition von 6.000 €, die über 10 Jahre 800 € pro Jahr spart
    Und der Zinssatz liegt bei 2 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert größer als null
    Wenn der Zins auf 8 % steigt
    Dann wird der Kapitalwert negativ

  Szenario: Nachverhandelter Kaufpreis
    Angenommen der Kaufpreis des Speichers beträgt 9.000 €
    Und der Kreditnehmer spart damit 20 Jahre lang 750 € im Jahr
    Wenn ich die Amortisation berechne
    Dann beträgt die Amortisationsdauer 12 Jahre
    Wenn der Kaufpreis um 1.500 € sinkt
    Dann verkürzt sich die Amortisationszeit um 2 Jahre

  Szenario: Nicht tragfähig
    Angenommen für den Speicher werden 10.000 € fällig, er hält 10 Jahre und spart jährlich 400 €
    Wenn das Vorhaben wirtschaftlich bewertet wird
    Dann lohnt sich die Anschaffung nicht
    Und der Kapitalwert liegt unter -6.000 €

  Szenario: Hauszins als Vorgabe
    Angenommen das Investitionsvolumen beläuft sich auf 1.000 €
    Und die Einsparung beträgt 2.205 € pro Jahr bei einer Laufzeit von 2 Jahren
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann weist die Rechnung einen Kapitalwert von 3.100 € aus

  Szenario: Stressfall geringere Einsparung
    Angenommen ein Speicher für 4.000 € mit 20 Jahren Lebensdauer und 800 € Jahresersparnis
    Wenn die Wirtschaftlichkeit berechnet wird
    Und die jährliche Ersparnis auf 500 € zurückgeht
    Dann amortisiert sich der Speicher erst nach 8 Jahren
    Und der Kapitalwert fällt niedriger aus als zuvor

  Szenario: Keine Variante ist finanzierbar
    Angenommen wir legen das synthetische Beispieljahr zugrunde
    Und der Kunde zahlt 28 ct/kWh für Strom und bekommt 8 ct/kWh für die Einspeisung
    Und angeboten werden Speicher mit 4, 8 und 12 kWh zu jeweils 4.000 € pro kWh
    Wenn die wirtschaftlichste Größe gesucht wird
    Dann lautet die Empfehlung, keinen Speicher zu kaufen
