const UNITS: [Intl.RelativeTimeFormatUnit, minutes: number][] = [
  ['year', 525_600],
  ['month', 43_200],
  ['day', 1440],
  ['hour', 60],
  ['minute', 1],
];

const FORMAT = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

/** For a real moment, which unlike a plan's dates has a zone. */
export function timeAgo(isoMoment: string): string {
  const minutes = (Date.now() - Date.parse(isoMoment)) / 60_000;
  const unit = UNITS.find(([, length]) => minutes >= length);
  return unit ? FORMAT.format(-Math.floor(minutes / unit[1]), unit[0]) : 'just now';
}
