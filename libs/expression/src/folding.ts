/**
 * Latin, Greek, Cyrillic and Armenian; more Latin and Greek, and punctuation; ligatures; full-width forms.
 */
const FOLDED_RANGES = [
  [0x0041, 0x058f],
  [0x1e00, 0x206f],
  [0xfb00, 0xfb06],
  [0xff01, 0xff5e],
];
/** Those that Unicode does not take apart. */
const PLAIN_FORMS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '–': '-',
  '—': '-',
};
const NON_ASCII = /[\x80-\uffff]/;

/** What each character folds to, where that is not itself. */
const FOLDED = new Map<number, string>();
/** The other characters that fold to each one. */
const VARIANTS = new Map<string, string>();
/** Those that fold to several characters or to none, as `ß` and a combining accent do. */
let irregular = '';

for (const [first, last] of FOLDED_RANGES) {
  for (let code = first; code <= last; code++) {
    const character = String.fromCharCode(code);
    const parts = [
      ...character
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\u0300-\u036f]/g, ''),
    ];
    const folded = parts.map((part) => PLAIN_FORMS[part] ?? part).join('');
    if (folded === character) continue;
    FOLDED.set(code, folded);
    if (folded.length === 1) VARIANTS.set(folded, (VARIANTS.get(folded) ?? '') + character);
    else irregular += character;
  }
}

const IRREGULAR = new RegExp(classOf(irregular));

export function foldCharacter(code: number): string {
  return FOLDED.get(code) ?? String.fromCharCode(code);
}

/** The text without capitals or accents. */
export function fold(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  let folded = '';
  for (let at = 0; at < text.length; at++) folded += foldCharacter(text.charCodeAt(at));
  return folded;
}

export type Placement = 'WHOLE' | 'START' | 'END' | 'ANYWHERE';

export const HOLDS: Record<Placement, (text: string, part: string) => boolean> = {
  WHOLE: (text, part) => text === part,
  START: (text, part) => text.startsWith(part),
  END: (text, part) => text.endsWith(part),
  ANYWHERE: (text, part) => text.includes(part),
};

/**
 * Whether a text holds `part`, ignoring case and accents unless `exact`. Folding a million texts is slow, so
 * the part is unfolded instead, into a pattern that takes every variant of each letter.
 */
export function textMatcher(part: string, placement: Placement, exact: boolean): (text: string) => boolean {
  const holds = HOLDS[placement];
  if (exact) return (text) => holds(text, part);
  const folded = fold(part);
  const letters = folded.replace(/[^]/g, (letter) => classOf(letter + (VARIANTS.get(letter) ?? '')));
  const opening = placement === 'WHOLE' || placement === 'START';
  const closing = placement === 'WHOLE' || placement === 'END';
  const pattern = new RegExp(`${opening ? '^' : ''}${letters}${closing ? '$' : ''}|${IRREGULAR.source}`);
  return (text) => pattern.test(text) && (!IRREGULAR.test(text) || holds(fold(text), folded));
}

function classOf(characters: string): string {
  return `[${characters.replace(/[\\\]^-]/g, '\\$&')}]`;
}
