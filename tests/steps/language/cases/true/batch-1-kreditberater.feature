# language: de
# Model-written.
Funktionalität: Speicher als Investition

Szenario: Statische Amortisation
  Angenommen die Kundin investiert 8.000 € in einen Speicher, der ihr 15 Jahre lang jährlich 1.000 € einspart
  Wenn ich die Investition bewerte
  Dann hat sich der Speicher nach 8 Jahren bezahlt gemacht

Szenario: Ohne Abzinsung
  Angenommen die Anschaffungskosten betragen 5.000 € bei einer Nutzungsdauer von 10 Jahren
  Und die jährliche Ersparnis liegt bei 700 €
  Und wir rechnen mit einem Kalkulationszins von 0 %
  Wenn die Investitionsrechnung durchgeführt wird
  Dann ergibt sich ein Kapitalwert von 2.000 €

Szenario: Zwei Jahre zu zehn Prozent
  Angenommen ein Speicher für 2.000 € bringt zwei Jahre lang je 1.210 € Ersparnis
  Und abgezinst wird mit 10 %
  Wenn ich den Kapitalwert berechne
  Dann liegt der Kapitalwert bei 100 €

Szenario: Zu teuer
  Angenommen der Kunde zahlt 12.000 € für den Speicher und spart über 10 Jahre 500 € im Jahr
  Wenn die Wirtschaftlichkeit geprüft wird
  Dann fällt der Kapitalwert negativ aus
  Und die Anschaffung lohnt sich nicht

Szenario: Nachverhandelter Kaufpreis
  Angenommen der Kaufpreis des Speichers liegt bei 9.000 €
  Und er spart während seiner Laufzeit von 20 Jahren 750 € pro Jahr
  Wenn die Wirtschaftlichkeit berechnet wird
  Dann beträgt die Amortisationsdauer 12 Jahre
  Wenn der Kaufpreis auf 6.000 € gesenkt wird
  Dann verkürzt sich die Amortisationsdauer um 4 Jahre

Szenario: Zinswende
  Angenommen eine Investition von 4.500 €, der 10 Jahre lang Einsparungen von 500 € jährlich gegenüberstehen
  Und der Zinssatz beträgt 0 %
  Wenn wir die Wirtschaftlichkeit berechnen
  Dann ist der Kapitalwert größer als 0 €
  Wenn der Zins auf 5 % steigt
  Dann wird der Kapitalwert negativ

Szenario: Längere Nutzung
  Angenommen der Speicher kostet 3.000 €, hält 10 Jahre und spart jedes Jahr 400 €
  Und der Diskontsatz liegt bei 0 %
  Wenn ich die Wirtschaftlichkeit ermittle
  Und ich die Nutzungsdauer auf 15 Jahre verlängere
  Dann liegt der Kapitalwert um 2.000 € höher als vorher

Szenario: Barwert beim üblichen Zins
  Angenommen das Investitionsvolumen beträgt 6.000 €
  Und der Speicher erwirtschaftet über 10 Jahre eine Ersparnis von 1.000 € pro Jahr
  Wenn die Rentabilität berechnet wird
  Dann liegt der Nettobarwert zwischen 1.700 € und 1.750 €
  Und die Investition ist nach spätestens 6 Jahren amortisiert

Szenario: Keine Größe trägt sich
  Angenommen wir legen das synthetische Beispieljahr zugrunde
  Und der Kunde zahlt 28 ct/kWh für Strom und erhält 8 ct/kWh für die Einspeisung
  Und angeboten werden Speicher mit 4, 8 und 12 kWh zu jeweils 4.000 € pro kWh
  Wenn ich die wirtschaftlichste Größe suche
  Dann wird von einem Speicher abgeraten

Szenario: Vorsichtige Ertragsannahme
  Angenommen für einen Speicher, der 4.800 € kostet, setzen wir 15 Jahre lang 800 € Ersparnis im Jahr an
  Wenn die Wirtschaftlichkeit berechnet wird
  Und die jährliche Ersparnis nur noch 600 € beträgt
  Dann amortisiert sich der Speicher erst nach 8 Jahren
  Und der Kapitalwert bleibt positiv
