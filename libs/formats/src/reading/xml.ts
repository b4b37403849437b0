import { SaxesParser } from 'saxes';
import { Fault } from './import-error';
import type { TextFile } from './text-file';

/** XML forbids these, but programs copy them into names and notes as they were pasted. */
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\x01-\x08\x0b\x0c\x0e-\x1f]/g;
const MAX_DEPTH = 2100;

export interface XmlNode {
  name: string;
  line: number;
  attributes: Record<string, string>;
  children: XmlNode[];
  text: string;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function rootNameOf({ head }: TextFile): string | undefined {
  return /^\s*</.test(head)
    ? /<(?![?!])(?:\w+:)?([\w.-]+)/.exec(head.replace(/<!--[^]*?-->/g, ''))?.[1]
    : undefined;
}

/** A parser that refuses entity definitions and damage with a `Fault`. */
export class XmlReader {
  readonly parser = new SaxesParser();
  private hasBegun = false;
  private hasEnded = false;

  constructor(placeOf: (line: number) => string = (line) => `line ${line}`) {
    const { parser } = this;
    parser.on('doctype', (doctype) => {
      if (!doctype.includes('<!ENTITY')) return;
      throw new Fault(
        placeOf(parser.line),
        'The XML defines entities, which no planning tool writes. Remove its DOCTYPE.',
      );
    });
    parser.on('error', ({ message }) => {
      const cause = this.hasEnded
        ? 'The XML ends before the project does, so the file was cut short'
        : `The XML is damaged: ${message.replace(/^\d+:\d+: |\.$/g, '')}`;
      throw new Fault(placeOf(parser.line), `${cause}. Save or copy it again.`);
    });
  }

  write(chunk: string): void {
    this.parser.write((this.hasBegun ? chunk : chunk.trimStart()).replace(CONTROL_CHARACTERS, ' '));
    this.hasBegun = true;
  }

  close(): void {
    this.hasEnded = true;
    this.parser.close();
  }
}

/** The whole document, for formats that nest. */
export function readTree(chunks: Iterable<string>, reader = new XmlReader()): XmlNode {
  const { parser } = reader;
  const open: XmlNode[] = [{ name: '', line: 0, attributes: {}, children: [], text: '' }];
  const addText = (text: string): string => (open[open.length - 1].text += text);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH)
      throw new Fault(`line ${parser.line}`, `The XML is nested more than ${MAX_DEPTH} deep.`);
    const node = { name: localName(name), line: parser.line, attributes, children: [], text: '' };
    open[open.length - 1].children.push(node);
    open.push(node);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => open.pop());
  for (const chunk of chunks) reader.write(chunk);
  reader.close();
  return open[0].children[0];
}

/** The nodes at a path below this one. */
export function nodesAt(node: XmlNode | undefined, ...path: string[]): XmlNode[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    node ? [node] : [],
  );
}
