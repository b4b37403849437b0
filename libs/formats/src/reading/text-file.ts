import iconv from 'iconv-lite';
import { encodingOf, withStrayBytesMended } from './encoding';
import type { Report } from './report';

const CHUNK_BYTES = 64 * 1024;
/**
 * NUL, the DOS end-of-file mark, byte-order marks left by joining files, and the colour codes of a terminal.
 */
// eslint-disable-next-line no-control-regex
const STRAY_CHARACTERS = /[\0\x1a\ufeff]|\x1b\[[\d;]*[mK]/g;

/** A file's name without folders or extension, for a project that has no other. */
export function titleOf(name: string): string {
  return name.replace(/^.*[\\/]|\.\w+$/g, '').trim() || 'Imported project';
}

/** Data that was copied from a chat or a web page often comes inside a Markdown fence. */
function unfenced(bytes: Buffer): Buffer {
  const opening = /^\s*```\w*\r?\n/.exec(bytes.toString('latin1', 0, 32))?.[0].length;
  const closing = opening ? bytes.lastIndexOf('```') : -1;
  return opening && closing >= opening ? bytes.subarray(opening, closing) : bytes;
}

/** A file's bytes as text, a chunk at a time, since a large file is longer than the longest string. */
export class TextFile {
  /** The first chunk, to recognise the format by. */
  readonly head: string;
  readonly title: string;
  private readonly encoding: string;
  private readonly bytes: Buffer;

  constructor(name: string, bytes: Buffer, report: Report, encoding?: string) {
    this.title = titleOf(name);
    this.encoding = encoding ?? encodingOf(bytes, report);
    this.bytes = this.encoding === 'utf-8' ? unfenced(withStrayBytesMended(bytes)) : bytes;
    [this.head] = this.chunks();
  }

  *chunks(): Generator<string> {
    const decoder = iconv.getDecoder(this.encoding as iconv.Encoding);
    for (let at = 0; at < this.bytes.length; at += CHUNK_BYTES) {
      yield decoder.write(this.bytes.subarray(at, at + CHUNK_BYTES)).replace(STRAY_CHARACTERS, '');
    }
    yield decoder.end() ?? '';
  }

  /** Without their endings, which may be those of any system. */
  *lines(): Generator<string> {
    const ending = this.head.includes('\n') ? '\n' : '\r';
    let unfinished = '';
    for (const chunk of this.chunks()) {
      const lines = chunk.split(ending);
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() as string;
      for (const line of lines) yield line.replace(/\r{1,2}$/, '');
    }
    yield unfinished;
  }
}
