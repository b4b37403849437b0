// The words of English, Spanish, German, French, Portuguese and Turkish sheets, as `plain` spells them.

/** In lower case and without accents. */
export function plain(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ı', 'i');
}

const wordsOf = (lines: string[]): string[][] => lines.map((line) => line.split(' '));

const MONTHS = wordsOf([
  'january enero januar janner janvier janeiro ocak',
  'february febrero februar fevrier fevereiro subat',
  'march marzo marz maerz mrz mars marco mart',
  'april abril avril nisan',
  'may mayo mai maio mayis',
  'june junio juni juin junho haziran',
  'july julio juli juillet julho temmuz',
  'august agosto aout agustos',
  'september septiembre septembre setembro eylul',
  'october octubre oktober octobre outubro ekim',
  'november noviembre novembre novembro kasim',
  'december diciembre dezember decembre dezembro aralik',
]);

const WEEKDAYS = wordsOf([
  'monday lunes montag lundi segunda pazartesi pzt',
  'tuesday martes dienstag mardi terca sali',
  'wednesday miercoles mittwoch mercredi quarta carsamba',
  'thursday jueves donnerstag jeudi quinta persembe',
  'friday viernes freitag vendredi sexta cuma',
  'saturday sabado samstag sonnabend samedi cumartesi cmt',
  'sunday domingo sonntag dimanche pazar',
]);

function begunBy(word: string, table: string[][]): number[] {
  return table.flatMap((names, at) => (names.some((name) => name.startsWith(word)) ? [at] : []));
}

/** From 1, or 0 if the word is no month's name, nor short for one. */
export function monthNamed(word: string): number {
  const months = word.length < 3 ? [] : begunBy(word, MONTHS);
  return months.length === 1 ? months[0] + 1 : 0;
}

/** From 0 for Monday. A short form may stand for different days in different languages. */
export function weekdaysNamed(word: string): number[] {
  return word === '' ? [] : begunBy(word, WEEKDAYS);
}

const UNITS = new Map(
  wordsOf([
    'm min mins minuto minutos minute minutes minuten dakika dak dk',
    'h hr hrs hour hours hora horas std stunde stunden heure heures saat sa',
    'd dy dys day days dia dias t tag tage tagen j jr jrs jour jours g gun',
    'w wk wks week weeks s sem sems semana semanas wo woche wochen sm semaine semaines hafta hf',
    'mo mon mons month months ms mes meses mess monat monate monaten mois ay',
    '%',
  ]).flatMap((names) => names.map((name) => [name, names[0]] as const)),
);

/** How Project marks elapsed time: `edays`, `fTage`, `díast`, `jours écoulés`, `diasd`, `agün`. */
const ELAPSED_MARKS = [
  /^(e|f|a|elapsed|fortlaufende|gecen)(?<unit>.+)$/,
  /^(?<unit>.+?)(t|transcurridos?|e|ecoulee?s?|d|decorridos?)$/,
];
const WORKING_MARK = /^(working|work|business|arbeits|werk|is)|(laborables|habiles|ouvres|uteis)$/g;

/** `días` as `d`, `fTage` as `ed`. Undefined for a word that is no unit. */
export function unitNamed(word: string): string | undefined {
  const unit = UNITS.get(word) ?? UNITS.get(word.replace(WORKING_MARK, '').replace(/^gunu$/, 'gun'));
  const elapsed = ELAPSED_MARKS.map((mark) => UNITS.get(mark.exec(word)?.groups?.['unit'] ?? '')).find(
    Boolean,
  );
  return unit ?? (elapsed && `e${elapsed}`);
}

export const LINK_TYPE_NAMES = new Map(
  wordsOf(['FS FC EA FD TI TB', 'SS CC AA DD II BB', 'FF EE TT', 'SF CF AE DF IT BT']).flatMap((names) =>
    names.map((name) => [name, names[0]] as const),
  ),
);

export function yesOrNo(text: string): boolean | null {
  const word = plain(text);
  if (/^(true|yes|si|ja|oui|sim|evet|verdadero|wahr|vrai|verdadeiro|dogru)$/.test(word)) return true;
  return /^(false|no|nein|non|nao|hayir|falso|falsch|faux|yanlis)$/.test(word) ? false : null;
}

/** What people and programs put in a cell that has no value. */
export const NO_VALUE =
  /^(-+|–|—|#?n\/?a|n\/?d|nv|nod|null|none|nan|nat|tb[dc]|\\N|#(ref!|value!|div\/0!|name\?))$/i;
