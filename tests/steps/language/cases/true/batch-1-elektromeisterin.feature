# language: de
# Model-written.
Funktionalität: Speicher aus Sicht des Elektrohandwerks

Szenario: Zählerwerte vor der Montage
  Angenommen der Zweirichtungszähler des Kunden hat folgende Werte aufgezeichnet:
    | Ablesezeit | Netzbezug (kWh) | Überschuss (kWh) |
    | 12.05.2025 12:00 | 0 | 7 |
    | 12.05.2025 20:00 | 5 | 0 |
  Und wir installieren einen Heimspeicher, der 4 kWh fasst
  Wenn ich den Tag durchrechne
  Dann holt der Kunde nur noch 1 kWh aus dem Netz
  Und 3 kWh gehen weiterhin ins Netz

Szenario: Stärkeres Gerät
  Angenommen mittags gehen 6 kWh ins Netz und abends werden 6 kWh bezogen
  Und der Speicher hat 8 kWh bei einer Lade- und Entladeleistung von 3 kW
  Wenn die Prognose berechnet wird
  Und ich die Leistung auf 5 kW anhebe
  Dann geht der Netzbezug von 3 kWh auf 1 kWh zurück

Szenario: Tiefentladeschutz
  Angenommen ein Akku mit 10 kWh, der voll geladen startet und nicht unter 20 % entladen werden darf
  Und am Abend braucht das Haus 9 kWh
  Wenn ich das berechnen lasse
  Dann gibt der Akku 8 kWh ab und behält 2 kWh
  Und das Netz liefert 1 kWh

Szenario: Ladeschluss bei achtzig Prozent
  Angenommen der Speicher hat eine Nennkapazität von 5 kWh und wird höchstens bis 80 % geladen
  Und über Mittag fallen 6 kWh Überschuss an
  Wenn wir die Simulation starten
  Dann stehen am Ende 4 kWh im Speicher
  Und die übrigen 2 kWh werden eingespeist

Szenario: Ein Modul nachrüsten
  Angenommen der Kunde hat mittags 9 kWh übrig und benötigt abends 8 kWh
  Und bei ihm hängt ein Speicher mit 5 kWh
  Wenn die Prognose berechnet wird
  Dann bezieht er 3 kWh aus dem Netz
  Wenn wir den Speicher auf 7,5 kWh erweitern
  Dann bezieht er 2,5 kWh weniger als vorher

Szenario: Viertelstundenwerte vom Smart Meter
  Angenommen das Smart Meter liefert diese Viertelstundenwerte:
    | Beginn | Bezug in kWh | Einspeisung in kWh |
    | 12.05.2025 12:00 | 0 | 2 |
    | 12.05.2025 12:15 | 0 | 2 |
    | 12.05.2025 12:30 | 3 | 0 |
  Und ein Batteriespeicher mit 5 kWh und 4 kW ist angeschlossen
  Wenn der Verlauf berechnet wird
  Dann werden 2 kWh eingespeichert und 1 kWh ausgespeichert
  Und der Restbezug liegt bei 2 kWh

Szenario: Systemwirkungsgrad laut Datenblatt
  Angenommen ein Speicher mit 15 kWh, der laut Datenblatt einen Gesamtwirkungsgrad von 90 % hat
  Und mittags werden 10 kWh eingespeist, abends 12 kWh verbraucht
  Wenn ich die Prognose rechne
  Dann kommen 9 kWh wieder aus dem Speicher heraus
  Und 1 kWh geht verloren

Szenario: Vorzeichenfehler im Aufmaß
  Angenommen ich trage für den Speicher eine Kapazität von -5 kWh ein
  Und mittags werden 3 kWh eingespeist
  Wenn die Prognose berechnet wird
  Dann weist das Programm die Eingabe zurück

Szenario: Zwei Zyklen am Tag
  Angenommen am Hausanschluss wurde Folgendes gemessen:
    | Zeit | Aus dem Netz (kWh) | Ins Netz (kWh) |
    | 12.05.2025 10:00 | 0 | 3 |
    | 12.05.2025 12:00 | 3 | 0 |
    | 12.05.2025 14:00 | 0 | 3 |
    | 12.05.2025 20:00 | 3 | 0 |
  Und ein 3-kWh-Akku wird nachgerüstet
  Wenn ich den Betrieb simuliere
  Dann macht der Akku 2 Vollzyklen
  Und es wird weder Strom bezogen noch eingespeist
