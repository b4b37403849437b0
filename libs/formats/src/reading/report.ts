export interface ImportWarning {
  kind: 'guessed' | 'dropped' | 'moved';
  message: string;
  /** How many things it covers. */
  count: number;
}

const NAMED_EXAMPLES = 5;

/** What an import could not take as it stood. Like warnings are merged, and name their first few cases. */
export class Report {
  private readonly entries = new Map<string, ImportWarning & { examples: string[] }>();

  /** `message` has no full stop, as the examples follow it. An example is worded only if it will be shown. */
  note(kind: ImportWarning['kind'], message: string, example?: () => string): void {
    const entry = this.entries.get(message) ?? { kind, message, count: 0, examples: [] };
    this.entries.set(message, entry);
    entry.count++;
    if (example && entry.examples.length < NAMED_EXAMPLES) entry.examples.push(example());
  }

  get warnings(): ImportWarning[] {
    return [...this.entries.values()].map(({ kind, message, count, examples }) => {
      const rest = count > examples.length ? `; and ${(count - examples.length).toLocaleString('en')} more` : '';
      return { kind, count, message: examples.length ? `${message}: ${examples.join('; ')}${rest}.` : `${message}.` };
    });
  }
}
