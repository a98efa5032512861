# language: de
Funktionalität: Was für jede Schätzung gilt

  Regel: Was genannt oder gemessen ist, bleibt genau erhalten

    Szenario: Jahressummen
      Dann bleiben die genannten Jahressummen für beliebige Haushalte erhalten

    Szenario: Tagessummen
      Dann bleiben die Tagessummen für beliebige Messreihen erhalten

  Regel: Mehr Photovoltaik erhöht nie den Bezug

    Szenario: Größere Anlagen
      Dann erhöht mehr Photovoltaik für beliebige Haushalte nie den Netzbezug
