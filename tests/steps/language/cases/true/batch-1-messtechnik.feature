# language: de
# Model-written.
Funktionalität: Abnahme durch die Elektrotechnik

  Szenario: Viertelstundenlastgang
    Angenommen das Smart Meter liefert folgenden Lastgang:
      | Intervallbeginn | Wirkenergie Bezug (kWh) | Wirkenergie Einspeisung (kWh) |
      | 02.06.2025 12:00 | 0 | 2 |
      | 02.06.2025 12:15 | 0 | 2 |
      | 02.06.2025 12:30 | 3 | 0 |
    Und der Speicher hat 5 kWh Nennkapazität und 4 kW Nennleistung
    Wenn der Lastgang simuliert wird
    Dann werden 2 kWh eingespeichert und 1 kWh ausgespeichert
    Und am Netzanschlusspunkt verbleiben 2 kWh Bezug

  Szenario: Halbstundenraster
    Angenommen folgende Messreihe wurde aufgezeichnet:
      | Messzeitpunkt | Netzbezug (kWh) | Rückspeisung (kWh) |
      | 02.06.2025 18:00 | 2 | 0 |
      | 02.06.2025 18:30 | 2 | 0 |
    Und ein vollgeladener Akku mit 6 kWh, dessen Leistung auf 2 kW begrenzt ist
    Wenn die Simulation ausgeführt wird
    Dann beträgt die entnommene Energie 2 kWh bei einem Endladestand von 4 kWh

  Szenario: Sollverlauf
    Angenommen am Zweirichtungszähler werden diese Werte erfasst:
      | Zeitstempel | Bezug (kWh) | Einspeisung (kWh) |
      | 03.06.2025 11:00 | 0 | 2 |
      | 03.06.2025 12:00 | 0 | 3 |
      | 03.06.2025 13:00 | 1 | 0 |
    Und angeschlossen ist eine Batterie mit 4 kWh
    Wenn wir die Messreihe durchrechnen
    Dann erwarte ich folgenden Verlauf:
      | Zeitstempel | Speicherinhalt (kWh) | Resteinspeisung (kWh) |
      | 03.06.2025 11:00 | 2 | 0 |
      | 03.06.2025 12:00 | 4 | 1 |
      | 03.06.2025 13:00 | 3 | 0 |

  Szenario: Gedrosselter Umrichter
    Angenommen ein Speicher mit 10 kWh hängt an einem Wechselrichter mit 5 kW
    Und um 12 Uhr fallen 5 kWh Überschuss an
    Wenn die Prognose berechnet wird
    Dann findet keine Einspeisung statt
    Wenn die Leistung auf 2 kW gedrosselt wird
    Dann fließen 3 kWh ins Netz

  Szenario: Wirkungsgrad nachgemessen
    Angenommen ein verlustfreier Speicher mit 8 kWh
    Und die Einspeisung beträgt mittags 5 kWh, der Verbrauch abends 6 kWh
    Wenn simuliert wird
    Dann liegt der Netzbezug bei 1 kWh
    Wenn ich den Wirkungsgrad auf 80 % setze
    Dann liegt der Netzbezug um 1 kWh höher als in der vorigen Berechnung

  Szenario: Reserve angehoben
    Angenommen die Batterie hat 5 kWh, einen Start-SoC von 100 % und einen Mindest-SoC von 20 %
    Und die Verbraucher benötigen um 20 Uhr 5 kWh
    Wenn die Prognose berechnet wird
    Und der minimale Ladestand auf 40 % angehoben wird
    Dann sinkt die Entnahme von 4 kWh auf 3 kWh

  Szenario: Gemischte Einheiten
    Angenommen der Akku ist mit 4.000 Wh und 2.500 W angegeben
    Und um 13 Uhr werden 3 kWh zurückgespeist
    Wenn die Berechnung läuft
    Dann nimmt der Akku 2,5 kWh ± 1 % auf
    Und die Einspeisung überschreitet 600 Wh nicht

  Szenario: Abnahme mit einem Zyklus
    Angenommen der Prüfling ist ein Speicher mit 6 kWh, der leer startet
    Und um 10 Uhr werden 6 kWh eingespeist, um 16 Uhr werden 6 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann hat der Speicher genau einen Vollzyklus durchlaufen
    Und es treten keine Verluste auf
