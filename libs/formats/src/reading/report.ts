export interface ImportWarning {
  kind: 'guessed' | 'dropped' | 'moved';
  message: string;
  /** How many things it covers. */
  count: number;
}

/** A warning with the items that its message only samples. */
export interface FullWarning extends ImportWarning {
  /** The message without its examples. */
  heading: string;
  /** The things that it covers, by name: the first 10,000. */
  items: string[];
}

const NAMED_EXAMPLES = 5;
const MOST_ITEMS = 10_000;

/** What an import could not take as it stood. Like warnings are merged, and name their first few cases. */
export class Report {
  private readonly entries = new Map<string, Omit<FullWarning, 'message'>>();

  /** `heading` has no full stop, as the examples follow it. An item is worded only if it will be kept. */
  note(kind: ImportWarning['kind'], heading: string, item?: () => string): void {
    const entry = this.entries.get(heading) ?? { kind, heading, count: 0, items: [] };
    this.entries.set(heading, entry);
    entry.count++;
    if (item && entry.items.length < MOST_ITEMS) entry.items.push(item());
  }

  get warnings(): ImportWarning[] {
    return this.fullWarnings.map(({ kind, count, message }) => ({ kind, count, message }));
  }

  get fullWarnings(): FullWarning[] {
    return [...this.entries.values()].map(({ kind, heading, count, items }) => {
      const examples = items.slice(0, NAMED_EXAMPLES);
      const rest =
        count > examples.length ? `; and ${(count - examples.length).toLocaleString('en')} more` : '';
      const message = examples.length ? `${heading}: ${examples.join('; ')}${rest}.` : `${heading}.`;
      return { kind, count, message, heading, items };
    });
  }
}
