import { foldCharacter } from '@longpole/expression';

/** Texts that agree this far count as equal. */
const SORTED_CHARACTERS = 250;
/** A character folds to at most four, each of at most three bytes. */
const MOST_KEY_BYTES = SORTED_CHARACTERS * 12 + 4;
const [ZERO, NINE, CAPITAL_A, CAPITAL_Z, TO_LOWER_CASE, FIRST_NON_ASCII] = [0x30, 0x39, 0x41, 0x5a, 0x20, 0x80];

/**
 * Texts rewritten so that comparing their bytes ignores case and accents and puts `Pump 9` before `Pump 10`: a number is
 * preceded by its count of digits. A key is a whole number of four-byte words, and only its last ends in a zero byte.
 */
export class NaturalKeys {
  private bytes: Uint8Array;
  private readonly starts: Int32Array;
  private length = 0;

  constructor(count: number) {
    this.starts = new Int32Array(count);
    this.bytes = new Uint8Array(count * 32 + MOST_KEY_BYTES);
  }

  word(index: number, depth: number): number {
    const { bytes } = this;
    const at = this.starts[index] + depth * 4;
    return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  }

  add(index: number, text: string): void {
    if (this.length + MOST_KEY_BYTES > this.bytes.length) this.grow();
    const { bytes } = this;
    const end = Math.min(text.length, SORTED_CHARACTERS);
    let length = (this.starts[index] = this.length);
    let digitCountAt = 0;
    for (let at = 0; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code < ZERO || code > NINE) {
        digitCountAt = 0;
        if (code >= FIRST_NON_ASCII) length = this.writeFolded(code, length);
        else bytes[length++] = code >= CAPITAL_A && code <= CAPITAL_Z ? code + TO_LOWER_CASE : code;
        continue;
      }
      if (digitCountAt === 0) {
        bytes[length++] = ZERO;
        bytes[(digitCountAt = length++)] = 1;
      }
      if (code === ZERO && bytes[digitCountAt] === 1) continue;
      bytes[digitCountAt]++;
      bytes[length++] = code;
    }
    this.length = (length + 4) & ~3;
  }

  private writeFolded(code: number, from: number): number {
    const { bytes } = this;
    const folded = foldCharacter(code);
    let length = from;
    for (let at = 0; at < folded.length; at++) {
      const plain = folded.charCodeAt(at);
      if (plain < FIRST_NON_ASCII) bytes[length++] = plain;
      else for (let shift = 14; shift >= 0; shift -= 7) bytes[length++] = FIRST_NON_ASCII | (plain >> shift);
    }
    return length;
  }

  private grow(): void {
    const larger = new Uint8Array(this.bytes.length * 2);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
