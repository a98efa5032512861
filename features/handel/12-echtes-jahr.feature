# language: de
@echtdaten
Funktionalität: Handel im Jahr 2024
  Die Day-Ahead-Preise der Gebotszone Deutschland/Luxemburg in Viertelstunden (Bundesnetzagentur,
  SMARD.de, CC BY 4.0), mit allen Vorgaben.

  Grundlage:
    Angenommen die Börsenpreise aus "prices/Gro_handelspreise_202401010000_202501010000_Viertelstunde.csv"

  Szenario: Die Schwellenstrategie mit fünf Fenstern
    Wenn die Fenster 1, 8, 32, 96 und 192 verglichen werden
    Dann ergibt sich folgender Fenstervergleich:
      | Fenster | Gewinn (€) | Vollzyklen |
      | 1       | 0          | 0          |
      | 8       | 227.610,89 | etwa 476,0 |
      | 32      | 296.565,14 | etwa 426,8 |
      | 96      | 178.664,10 | etwa 213,7 |
      | 192     | 139.044,10 | etwa 162,8 |
    Und das beste Fenster ist 32

  Szenario: Das Optimum erreicht 99,7 % seiner Schranke
    Wenn der Handel mit der optimalen Strategie berechnet wird
    Dann beträgt die Gewinnschranke 317.202,32 €
    Und der Gewinn liegt zwischen 316.250,72 € und 317.202,32 €

  Szenario: Die veröffentlichten Preise genügen für 99,5 % des Optimums
    Wenn der Handel mit der Day-Ahead-Strategie berechnet wird
    Dann beträgt der Anteil am Optimum mindestens 99,5 %
    Und es gibt keine Warnung
    Und die Preisvoraussicht ist "ja"

  Szenario: Wer vor den Preisen bieten muss, erreicht rund 90 % des Optimums
    Wenn der Handel mit der Gebotsstrategie berechnet wird
    Dann liegt der Anteil am Optimum zwischen 88 % und 92 %
    Und es gibt keine Warnung
