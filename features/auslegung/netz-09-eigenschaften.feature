# language: de
Funktionalität: Eigenschaften, die für jede Restlast gelten
  Diese Sätze probieren die Auslegung an zufälligen Reihen aus. Findet sich ein Gegenbeispiel,
  erscheint es als Tabelle, die sich in ein Szenario einfügen lässt.

  Grundlage:
    Angenommen der Ladewirkungsgrad beträgt 90 %
    Und der Entladewirkungsgrad beträgt 88 %

  Regel: Die berechnete Größe ist genug, und nicht mehr als genug

    Szenario: Überschussjahr und Defizitjahr
      Dann reicht der Speicher für beliebige Restlasten im Überschussjahr gerade aus
      Und der Speicher nimmt für beliebige Restlasten im Defizitjahr jeden Überschuss auf

  Regel: Die Größe hängt weder vom Kalender noch vom Maßstab ab

    Szenario: Gedreht und vervielfacht
      Dann hängt die Speichergröße für beliebige Restlasten nicht vom Starttag ab
      Und die Speichergröße wächst für beliebige Restlasten im Verhältnis der Daten
