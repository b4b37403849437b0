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

interface Candidate {
  encoding: iconv.Encoding;
  script: string;
  /** What a word looks like when this is the right encoding. */
  word: RegExp;
  /** What its bytes must also show. Korean fits much Chinese text, but parts its words with spaces. */
  sign?: RegExp;
}

const WESTERN: Candidate = {
  encoding: 'windows-1252',
  script: 'Western European',
  word: /^(?=.*[a-z])[a-zÀ-ÿŒœŠšŽž‘-”]+$|^.$/i,
};

const TURKISH: Candidate = { ...WESTERN, encoding: 'windows-1254', script: 'Turkish' };
/**
 * Where Turkish has ğ, ı and ş, the Western page has letters that only Icelandic and Czech use, beside á, í,
 * ó or æ.
 */
const TURKISH_WORD = /[ðýþÐÝÞ]/;
const isIcelandic = (word: Buffer): boolean => /[áíóúæ]/i.test(word.toString('latin1'));

/** Of two that fit as well, the first wins. */
const CANDIDATES: Candidate[] = [
  { encoding: 'utf-8', script: 'Unicode with some Western European bytes', word: /^[^\ufffd]+$/ },
  WESTERN,
  { encoding: 'windows-1251', script: 'Cyrillic', word: /^«?([А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)»?$/ },
  { encoding: 'windows-1256', script: 'Arabic', word: /^[\u0621-\u0652]+$/ },
  { encoding: 'shiftjis', script: 'Japanese', word: /^[a-z\u3000-\u30ff\u4e00-\u9fff]+$/i },
  { encoding: 'cp949', script: 'Korean', word: /^[a-z\uac00-\ud7a3]+$/i, sign: /[\x80-\xff] [\x80-\xff]/ },
  { encoding: 'gbk', script: 'Chinese', word: /^[a-z\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/i },
];

const XML_DECLARATION = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)["']/;
const NON_ASCII_WORD = /[a-z]?[\x80-\xff][a-z\x80-\xff]*/gi;
const OPENING_BYTES = 1024;
const SAMPLED_BYTES = 16 * 2 ** 20;
const SAMPLED_WORDS = 2000;

export function encodingOf(bytes: Buffer, report: Report): string {
  const opening = bytes.subarray(0, OPENING_BYTES);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => opening[at] === byte));
  const unicode = marked?.[0] ?? unmarkedUtf16(opening);
  if (unicode) return unicode;
  // Text in a code page is next to never valid UTF-8, whereas declarations are often left behind by an
  // editor.
  if (isUtf8(bytes)) return 'utf-8';
  const declared = XML_DECLARATION.exec(opening.toString('latin1'))?.[1];
  if (declared && !/^(utf|ucs|us-ascii)/i.test(declared) && iconv.encodingExists(declared)) return declared;
  const { encoding, script } = likeliestCandidate(bytes);
  report.note(
    'guessed',
    `The text was read as ${script} (${encoding}). If letters look wrong, choose its encoding`,
  );
  return encoding;
}

/** Whole characters of UTF-8, and then any byte that is part of none. */
const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;
const MOST_MENDED_BYTES = 256 * 2 ** 20;

/** For UTF-8 that a line in the Western code page was pasted into. */
export function withStrayBytesMended(bytes: Buffer): Buffer {
  if (bytes.length > MOST_MENDED_BYTES || isUtf8(bytes)) return bytes;
  const mended = (stray: string): string =>
    Buffer.from(iconv.decode(Buffer.from(stray, 'latin1'), WESTERN.encoding)).toString('latin1');
  return Buffer.from(
    bytes
      .toString('latin1')
      .replace(UTF8_OR_STRAY, (whole, stray?: string) => (stray ? mended(stray) : whole)),
    'latin1',
  );
}

/** Every format opens with ASCII, whose other byte is zero in UTF-16. */
function unmarkedUtf16(opening: Buffer): string | undefined {
  const zeros = [0, 0];
  opening.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => count > opening.length / 4);
  return even === odd ? undefined : even ? 'utf-16be' : 'utf-16le';
}

function likeliestCandidate(bytes: Buffer): Candidate {
  const text = bytes.toString('latin1', 0, SAMPLED_BYTES);
  const distinct = new Set(text.match(NON_ASCII_WORD));
  const words = [...distinct].slice(0, SAMPLED_WORDS).map((word) => Buffer.from(word, 'latin1'));
  const scores = CANDIDATES.map(({ encoding, word, sign }) =>
    sign?.test(text) === false
      ? 0
      : words.reduce(
          (score, sample) => score + (word.test(iconv.decode(sample, encoding)) ? sample.length : 0),
          0,
        ),
  );
  const best = Math.max(...scores);
  const likeliest = best === 0 ? WESTERN : CANDIDATES[scores.indexOf(best)];
  return likeliest === WESTERN &&
    words.some((word) => TURKISH_WORD.test(word.toString('latin1'))) &&
    !words.some(isIcelandic)
    ? TURKISH
    : likeliest;
}
