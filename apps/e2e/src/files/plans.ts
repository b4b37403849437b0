export const SHED = [
  'ID,Name,Outline Level,Duration,Start,Predecessors,Resource Names',
  '1,Shed,1,,,,',
  '2,Dig <b>deep</b>,2,2d,2027-01-04,,Ana',
  '3,=SUM(A1),2,3d,,2,Ben',
  '4,Roof,2,1d,,3,Ana',
].join('\n');

/** Nothing in it tells day from month, and no header is one for names. */
export const UNCLEAR =
  'Site plan\n\nWas;Start;Dauer;Zone\nDig;04/03/2027;2 Tage;North\nPour;08/03/2027;1 Tag;South\n';
