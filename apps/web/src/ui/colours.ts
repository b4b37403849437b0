/** Each reads on both themes. */
const PALETTE: [string, string][] = [
  ['#3a7be0', 'Blue'],
  ['#12a594', 'Teal'],
  ['#4c9f38', 'Green'],
  ['#d9a514', 'Yellow'],
  ['#e8762c', 'Orange'],
  ['#dc4a4a', 'Red'],
  ['#d6509f', 'Pink'],
  ['#8e5cd9', 'Purple'],
  ['#7c8698', 'Grey'],
];

/** The palette, and the present colour if it came from elsewhere. The empty value is the usual colour. */
export function colourOptions(present: string | null | undefined): [value: string, label: string][] {
  const isOther = present && !PALETTE.some(([colour]) => colour === present);
  return [['', 'Usual'], ...PALETTE, ...(isOther ? [[present, present] as [string, string]] : [])];
}
