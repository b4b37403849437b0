import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Report } from './report';

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const XML_DECLARATION = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)["']/;
const OPENING_BYTES = 1024;
const FIRST_CODE_PAGE_LETTER = 0xc0;
/** The article that begins so many Arabic words. */
const [ALEF, LAM] = [0xc7, 0xe1];

export function encodingOf(bytes: Buffer, report: Report): string {
  const opening = bytes.subarray(0, OPENING_BYTES);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => opening[at] === byte));
  const unicode = marked?.[0] ?? unmarkedUtf16(opening);
  if (unicode) return unicode;
  // Text in a code page is next to never valid UTF-8, whereas declarations are often left behind by an editor.
  if (isUtf8(bytes)) return 'utf-8';
  const declared = XML_DECLARATION.exec(opening.toString('latin1'))?.[1];
  if (declared && !/^(utf|ucs|us-ascii)/i.test(declared) && iconv.encodingExists(declared)) return declared;
  const [encoding, script] = likeliestCodePage(bytes);
  report.note(
    'guessed',
    `The text is not Unicode, and was read as ${script} (${encoding}). If letters look wrong, save it as UTF-8`,
  );
  return encoding;
}

/** Every format opens with ASCII, whose other byte is zero in UTF-16. */
function unmarkedUtf16(opening: Buffer): string | undefined {
  const zeros = [0, 0];
  opening.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => count > opening.length / 4);
  return even === odd ? undefined : even ? 'utf-16be' : 'utf-16le';
}

/** Accented letters stand alone among ASCII ones; other alphabets make whole words of high bytes. */
function likeliestCodePage(bytes: Buffer): [encoding: string, script: string] {
  let [run, inWords, besideAscii, articles] = [0, 0, 0, 0];
  for (let at = 0; at <= bytes.length; at++) {
    if (bytes[at] >= FIRST_CODE_PAGE_LETTER) {
      run++;
      if (bytes[at] === ALEF && bytes[at + 1] === LAM) articles++;
    } else if (run > 0) {
      if (isAsciiLetter(bytes[at]) || isAsciiLetter(bytes[at - run - 1])) besideAscii += run;
      else if (run >= 3) inWords += run;
      run = 0;
    }
  }
  if (inWords <= besideAscii) return ['windows-1252', 'Western European'];
  return articles > inWords / 60 ? ['windows-1256', 'Arabic'] : ['windows-1251', 'Cyrillic'];
}

function isAsciiLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
