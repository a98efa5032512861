# language: de
# Model-written.
Funktionalität: Meinen Hausakku nachrechnen

  Szenario: Akku mittags voll und abends leer
    Angenommen ich habe einen 5-kWh-Akku
    Und mittags gehen ohne Akku 8 kWh ins Netz
    Und abends ziehe ich 6 kWh aus dem Netz
    Wenn ich den Tag durchrechne
    Dann speise ich nur noch 3 kWh ein
    Und ich muss noch 1 kWh zukaufen
    Und der Akku ist am Ende leer

  Szenario: Die Entladegrenze bleibt stehen
    Angenommen mein Speicher hat 10 kWh
    Und er startet mit 60 % SoC
    Und ich habe den Mindest-SoC auf 20 % gestellt
    Und abends brauche ich 7 kWh aus dem Netz
    Wenn ich den Abend durchrechne
    Dann kommen 4 kWh aus dem Akku
    Und mein Netzbezug liegt bei 3 kWh

  Szenario: Nur bis 80 Prozent laden
    Angenommen mein Akku fasst 5 kWh
    Und er wird höchstens bis 80 % geladen
    Und mittags habe ich 7 kWh Überschuss
    Wenn ich das ausrechnen lasse
    Dann werden 4 kWh geladen
    Und die restlichen 3 kWh werden eingespeist

  Szenario: Zyklen an einem Wochenende
    Angenommen ich habe ohne Akku Folgendes geloggt:
      | Datum      | Uhrzeit | Einspeisung in kWh | Bezug in kWh |
      | 05.07.2025 | 12:00   | 6                  | 0            |
      | 05.07.2025 | 19:00   | 0                  | 5            |
      | 06.07.2025 | 12:00   | 2                  | 0            |
      | 06.07.2025 | 19:00   | 0                  | 3            |
    Und ich habe einen Akku mit 4 kWh
    Wenn ich beide Tage durchrechne
    Dann hat der Akku 1,5 Vollzyklen gemacht
    Und am 06.07.2025 beziehe ich 1 kWh aus dem Netz

  Szenario: Ein zweites Akkumodul nachrüsten
    Angenommen ich habe mittags 6 kWh übrig und abends 7 kWh Bezug
    Und mein Akku hat 2,5 kWh
    Wenn ich das durchrechne
    Dann bleiben 4,5 kWh Netzbezug
    Wenn ich den Akku auf 5 kWh erweitere und neu rechne
    Dann bleiben 2 kWh Netzbezug

  Szenario: Der Rest im Akku zählt nicht als Ersparnis
    Angenommen ich speise mittags 7 kWh ein
    Und abends hole ich 2 kWh aus dem Netz
    Und ich baue einen Akku mit 6 kWh ein
    Und ich zahle 35 Cent pro kWh
    Und fürs Einspeisen bekomme ich 8 Cent pro kWh
    Wenn ich die Ersparnis ausrechne
    Dann spare ich 54 Cent
    Und am Ende sind noch 4 kWh im Akku

  Szenario: Meine Autarkie an einem Sonnentag
    Angenommen meine Anlage liefert ohne Akku diese Daten:
      | Zeit             | PV-Ertrag | Einspeisung | Netzbezug |
      | 20.05.2025 12:00 | 10 kWh    | 8 kWh       | 0 kWh     |
      | 20.05.2025 19:00 | 0 kWh     | 0 kWh       | 6 kWh     |
    Und mein Akku hat eine Kapazität von 4 kWh
    Wenn ich den Tag auswerte
    Dann bin ich zu 75 % autark
    Und meine Eigenverbrauchsquote liegt bei 60 %

  Szenario: Viertelstundenwerte beim Kochen
    Angenommen mein Smartmeter zeigt ohne Akku:
      | Zeit             | Bezug (kWh) | Einspeisung (kWh) |
      | 03.09.2025 18:00 | 1,0         | 0                 |
      | 03.09.2025 18:15 | 0,8         | 0                 |
      | 03.09.2025 18:30 | 0,2         | 0                 |
    Und mein 5-kWh-Akku ist am Anfang voll
    Und er schafft höchstens 2 kW
    Wenn ich die Simulation starte
    Dann liefert der Akku 1,2 kWh
    Und aus dem Netz kommen noch 0,8 kWh
    Und nach der Viertelstunde ab 18:15 Uhr steht der Akku bei 80 %

  Szenario: Wann ich das Geld für den Akku wieder drin habe
    Angenommen mein Akku hat 2700 € gekostet
    Und ich spare damit 300 € im Jahr
    Wenn ich die Amortisation ausrechne
    Dann hat er sich nach 9 Jahren bezahlt gemacht
