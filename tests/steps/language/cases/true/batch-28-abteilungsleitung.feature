# language: de
# Model-written.
Funktionalität: Diktierte Vorgaben der Abteilungsleitung

  Szenario: Ersparnis eines Kundenhaushalts an einem Tag
    Angenommen ein Haushalt, der ohne Speicher mittags 7 kWh in das öffentliche Netz einspeist und abends 6 kWh daraus bezieht, erhält einen Batteriespeicher mit einer Kapazität von 4 kWh
    Und für den bezogenen Strom sind 35 Cent je Kilowattstunde zu zahlen, während der eingespeiste Strom mit 10 Cent je Kilowattstunde vergütet wird
    Wenn auf dieser Grundlage die Berechnung für den Haushalt durchgeführt wird
    Dann soll sich eine Ersparnis in Höhe von 1 Euro ergeben, wobei der Netzbezug auf 2 kWh und die Einspeisung auf 3 kWh zurückgeht

  Szenario: Begrenzte Leistung des Kundenspeichers
    Angenommen der Kunde betreibt einen zu Beginn vollständig geladenen Speicher, der 10 kWh fasst, jedoch mit höchstens 3 kW entladen werden kann
    Und sein Zähler würde ohne diesen Speicher in der Stunde ab 19 Uhr einen Netzbezug von insgesamt 5 kWh ausweisen
    Wenn der Betrieb des Haushalts unter Berücksichtigung des Speichers durchgerechnet wird
    Dann sind nach wie vor 2 kWh aus dem Netz zu beziehen, und im Speicher verbleiben am Ende 7 kWh

  Szenario: Kennzahlen für den Bericht an die Geschäftsführung
    Angenommen die Photovoltaikanlage des Haushalts erzeugt mittags 8 kWh, von denen ohne Speicher 6 kWh in das Netz eingespeist werden
    Und am Abend desselben Tages werden ohne Speicher 8 kWh aus dem Netz bezogen
    Und der Haushalt wird mit einem Speicher ausgestattet, der bis zu 4 kWh aufnehmen kann
    Wenn die Kennzahlen des Haushalts mit Speicher ermittelt werden
    Dann ist ein Autarkiegrad von 60 Prozent sowie eine Eigenverbrauchsquote von 75 Prozent auszuweisen

  Szenario: Investitionsvorlage mit negativem Kapitalwert
    Angenommen einer einmaligen Investition in Höhe von 9.000 Euro stehen über einen Betrachtungszeitraum von zehn Jahren jährliche Einsparungen von 1.000 Euro gegenüber
    Wenn die Wirtschaftlichkeit des Vorhabens unter Zugrundelegung eines Zinssatzes von 5 Prozent berechnet wird
    Dann beträgt die einfache Amortisationszeit neun Jahre, während der Kapitalwert bei ungefähr minus 1.278 Euro liegt

  Szenario: Wärmeversorgung des Verwaltungsgebäudes
    Angenommen das Verwaltungsgebäude hat über einen Zeitraum von acht Stunden einen gleichbleibenden Wärmebedarf von 50 kW
    Und vorrangig wird eine Wärmepumpe mit einer Heizleistung von 30 kW und einem COP von 3 eingesetzt, der ein Gaskessel mit einer Leistung von 15 kW nachgeschaltet ist
    Wenn die Aufteilung des Wärmebedarfs auf die beiden Erzeuger berechnet wird
    Dann entfallen 240 kWh auf die Wärmepumpe und 120 kWh auf den Gaskessel, sodass 40 kWh ungedeckt bleiben
    Und der Stromverbrauch der Wärmepumpe ist mit 80 kWh anzugeben
