# language: de
Funktionalität: Ein Entwurf mit einem falschen Wert

  @entwurf
  Szenario: Der Mittag deckt den Abend nicht ganz
    Angenommen ich habe einen 3-kWh-Speicher
    Und mittags speise ich 6 kWh ein
    Und abends brauche ich 4 kWh
    Wenn ich die Prognose berechne
    Dann beziehe ich keinen Strom aus dem Netz
