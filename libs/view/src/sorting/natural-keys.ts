import { foldCharacter } from '@longpole/expression';
import type { KeyedIndexes } from './radix-sort';

/** Texts that agree this far count as equal. */
const SORTED_CHARACTERS = 250;
/** A character folds to at most four, each of at most three bytes. */
const MOST_KEY_BYTES = SORTED_CHARACTERS * 12 + 4;
/** Of each key. The few texts that tie for longer are read again. */
const HELD_WORDS = 8;
const ZERO = 0x30;
const NINE = 0x39;
const CAPITAL_A = 0x41;
const CAPITAL_Z = 0x5a;
const TO_LOWER_CASE = 0x20;
const FIRST_NON_ASCII = 0x80;

/**
 * Texts rewritten so that comparing their bytes ignores case and accents and puts `Pump 9` before `Pump 10`:
 * a number is preceded by its count of digits. A key is a whole number of four-byte words, and only its last
 * ends in a zero byte.
 */
export class NaturalKeys {
  private readonly bytes = new Uint8Array(MOST_KEY_BYTES);
  private readonly reader = new DataView(this.bytes.buffer);
  /**
   * Every key's first held word, then every key's second, and so on: a round of sorting reads one small
   * block.
   */
  private readonly words: Uint32Array;

  constructor(
    private readonly count: number,
    private readonly textAt: (index: number) => string,
  ) {
    this.words = new Uint32Array(count * HELD_WORDS);
  }

  /** Gives a range of the list its words at this depth as keys. Ask for a key's depths in order. */
  fill({ indexes, keys }: KeyedIndexes, from: number, to: number, depth: number): void {
    const { words } = this;
    const block = (depth % HELD_WORDS) * this.count;
    if (block === 0) for (let at = from; at < to; at++) this.hold(indexes[at], depth);
    for (let at = from; at < to; at++) keys[at] = words[block + indexes[at]];
  }

  private hold(index: number, firstWord: number): void {
    const { words, reader, count } = this;
    const held = Math.min(HELD_WORDS, this.write(this.textAt(index)) - firstWord);
    for (let word = 0; word < held; word++)
      words[word * count + index] = reader.getUint32((firstWord + word) * 4);
  }

  /** Returns the key's length in words. */
  private write(text: string): number {
    const { bytes } = this;
    const end = Math.min(text.length, SORTED_CHARACTERS);
    let length = 0;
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
    this.reader.setUint32(length, 0);
    return (length >> 2) + 1;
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
}
