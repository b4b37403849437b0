export const HEADER = 'ID,Name,Outline Level,Duration,Start,Predecessors';

export const SHED = `${HEADER}
1,Groundwork,1,,,
2,Dig,2,2d,2027-01-04,
3,Pour,2,1d,,2
4,Frame,1,3d,,3FS+2d
5,Order roof,1,4h,,2SS
6,Done,1,0d,,"4,5"
`;

export const BAD_FILES = [
  { name: 'photo.png', body: '\x89PNG\r\n\x1a\n\0\0\0\rIHDR', cause: /photo\.png/ },
  { name: 'empty.csv', body: '', cause: /empty/ },
  {
    name: 'cut.xml',
    body: '<Project xmlns="http://schemas.microsoft.com/project">\n<Tasks>\n<Task><UID>1</UID><Name>Di',
    cause: /cut\.xml.*line 3/,
  },
  {
    name: 'twins.csv',
    body: `${HEADER}\n7,Dig,1,1d,2027-01-04,\n7,Pour,1,1d,,7\n`,
    cause: /row 3.*7.*row 2|row 2.*7.*row 3|rows 2 and 3/,
  },
  { name: 'orphan.csv', body: `${HEADER}\n1,Dig,1,1d,2027-01-04,\n2,Pour,3,1d,,\n`, cause: /row 3.*Pour/ },
  {
    name: 'dangling.csv',
    body: `${HEADER}\n1,Paint hull,1,1d,2027-01-04,41\n`,
    cause: /row 2.*Paint hull.*41/,
  },
  {
    name: 'loop.csv',
    body: `${HEADER}\n1,Dig,1,1d,2027-01-04,2\n2,Pour,1,1d,,1\n`,
    cause: /Dig.*Pour|Pour.*Dig/,
  },
];
