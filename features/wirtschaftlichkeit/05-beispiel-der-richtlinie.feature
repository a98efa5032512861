# language: de
Funktionalität: Das Rechenbeispiel der VDI 2067
  Eine Heizungsanlage aus 18 Posten, nach den Zahlen, die das Projekt jnettels/annuity aus der
  Richtlinie zitiert. Die Richtlinie rundet ihre Faktoren und kommt so auf 5.633,44 € im Jahr.

  Szenario: 30 Jahre bei 7 % Zins
    Angenommen es gibt folgende Komponenten:
      | Position | Investition (€) | Nutzungsdauer (Jahre) | Instandhaltung (%) |
      | 1        | 6.045           | 20                    | 3,5                |
      | 2        | 2.000           | 12                    | 12                 |
      | 3        | 75              | 12                    | 2,5                |
      | 4        | 2.800           | 50                    | 2                  |
      | 5        | 4.426           | 40                    | 1                  |
      | 6        | 40              | 15                    | 2                  |
      | 7        | 286             | 10                    | 3                  |
      | 8        | 50              | 20                    | 2,5                |
      | 9        | 616             | 40                    | 0                  |
      | 10       | 500             | einmalig              | 0                  |
      | 11       | 7.551           | 30                    | 1                  |
      | 12       | 950             | 25                    | 1,5                |
      | 13       | 2.500           | 50                    | 3                  |
      | 14       | 100             | 50                    | 3                  |
      | 15       | 633             | 20                    | 0                  |
      | 16       | 250             | 10                    | 3                  |
      | 17       | 1.920           | 30                    | 2                  |
      | 18       | 684             | 20                    | 1                  |
    Und es gibt folgenden Energiebedarf:
      | Bedarf (kWh) | Preis (€/kWh) |
      | 14.012       | 0,06          |
      | 417          | 0,20          |
    Und es gelten folgende Angaben:
      | Angabe                    | Wert     |
      | Betrachtungszeitraum      | 30 Jahre |
      | Zinssatz                  | 7 %      |
      | Preissteigerung           | 3 %      |
      | Preissteigerung der Löhne | 2 %      |
      | Arbeitszeit               | 10 h     |
      | Stundensatz               | 30 €/h   |
    Wenn die Annuität nach VDI 2067 berechnet wird
    Dann ergeben sich folgende Werte:
      | Kennzahl                    | Wert       |
      | Annuität der Kapitalkosten  | 2.918,94 € |
      | Annuität der Betriebskosten | 1.445,47 € |
      | Annuität der Bedarfskosten  | 1.268,13 € |
      | Annuität                    | 5.632,54 € |
    Und die Annuität beträgt 5.633,44 € ± 1 €
