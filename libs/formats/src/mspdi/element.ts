import { Entry } from '../reading/entry';
import { Fault } from '../reading/import-error';
import type { TextFile } from '../reading/text-file';
import { localName, XmlReader } from '../reading/xml';

const ISO_DURATION = /^(-?)P(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const MAX_DEPTH = 64;
/** Project, then a list such as Tasks, then its records. */
const RECORD_DEPTH = 2;

/** An XML element that holds others. Those that hold only text are its fields. */
export class Element extends Entry {
  readonly fields = new Map<string, string>();
  readonly children: Element[] = [];

  constructor(
    readonly name: string,
    line: number,
  ) {
    super(line);
  }

  protected raw(field: string): string | undefined {
    return this.fields.get(field);
  }

  /** The elements at a path below this one. */
  all(...path: string[]): Element[] {
    return path.reduce<Element[]>(
      (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
      [this],
    );
  }

  /** From `PT8H30M0S`. */
  minutes(field: string): number | null {
    return this.parsed(field, 'a duration such as PT8H0M0S', (text) => {
      const parts = ISO_DURATION.exec(text);
      if (!parts) return null;
      const [days, hours, minutes, seconds] = parts.slice(2).map((part) => Number(part ?? 0));
      const total = (days * 24 + hours) * 60 + minutes + seconds / 60;
      return Number.isFinite(total) ? (parts[1] ? -total : total) : null;
    });
  }

  /** Minutes, from a field that counts tenths of one. */
  tenths(field: string): number {
    return (this.number(field) ?? 0) / 10;
  }
}

/**
 * Hands over each record (a task, a calendar, ...) as it ends and keeps none. Returns the root, with its own
 * fields.
 */
export function readRecords(file: TextFile, onRecord: (record: Element, list: string) => void): Element {
  const reader = new XmlReader();
  const { parser } = reader;
  const open: Element[] = [];
  let root: Element | undefined;
  /** The latest tag, until it turns out to hold text or elements. */
  let undecided: { name: string; line: number } | null = null;
  let text = '';

  parser.on('opentag', ({ name }) => {
    if (undecided) open.push(new Element(undecided.name, undecided.line));
    if (open.length > MAX_DEPTH)
      throw new Fault(`line ${parser.line}`, `The XML is nested more than ${MAX_DEPTH} deep.`);
    undecided = { name: localName(name), line: parser.line };
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', () => {
    if (undecided) {
      open.at(-1)?.fields.set(undecided.name, text);
      undecided = null;
      return;
    }
    const element = open.pop() as Element;
    if (open.length === 0) root = element;
    else if (open.length === RECORD_DEPTH) onRecord(element, open[1].name);
    else open[open.length - 1].children.push(element);
  });

  for (const chunk of file.chunks()) reader.write(chunk);
  reader.close();
  if (!root) throw new Fault(null, 'The project in this file is empty.');
  return root;
}
