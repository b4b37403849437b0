import { computed, signal } from '@angular/core';

export interface TypeAheadHost {
  /** Whether the focus is on a row that has not arrived, or on none. */
  lacksRow(): boolean;
  /** Whether there is no row to wait for, since none has the focus. */
  lacksFocus(): boolean;
  press(key: KeyboardEvent): void;
  refuse(text: string, reason: string): void;
}

const SEPARATORS: Partial<Record<string, string>> = { Tab: '\t', Enter: '\n' };

/** AltGr, which Windows reports as Ctrl and Alt, types too. */
export function isTyping(event: KeyboardEvent): boolean {
  const isCharacter = [...event.key].length === 1 || event.key === 'Dead' || event.key === 'Process';
  return (
    isCharacter && (event.getModifierState('AltGraph') || !(event.ctrlKey || event.metaKey || event.altKey))
  );
}

/** Holds the keys that are typed on a row that has not arrived, and presses them when it has. */
export class TypeAhead {
  private readonly keys = signal<readonly KeyboardEvent[]>([]);

  readonly isHolding = computed(() => this.keys().length > 0);
  readonly text = computed(() => this.keys().reduce(withKey, '').trimEnd());

  constructor(private readonly host: TypeAheadHost) {}

  /** True if the key is held, and so used up. */
  hold(key: KeyboardEvent): boolean {
    this.release();
    if (!this.isHolding() && !(beginsEdit(key) && this.host.lacksRow())) return false;
    const isText = isTyping(key) || key.key in SEPARATORS || key.key === 'Backspace';
    if (key.key === 'Escape') this.keys.set([]);
    else if (key.key === 'Shift' || (!isText && (key.ctrlKey || key.metaKey))) return false;
    else if (isText || !this.host.lacksFocus()) this.keys.update((keys) => [...keys, key]);
    else {
      this.abandon();
      return false;
    }
    return true;
  }

  /** Presses the keys in order, until one of them needs another row that has not arrived. */
  release(): void {
    while (this.isHolding() && !this.host.lacksRow()) {
      const [key, ...rest] = this.keys();
      this.keys.set(rest);
      this.host.press(key);
    }
  }

  /** For when the user has gone elsewhere, and the keys would land on the wrong row. */
  abandon(): void {
    const text = this.text();
    this.keys.set([]);
    const reason = this.host.lacksFocus()
      ? 'No task was chosen when this was typed.'
      : 'This was typed before its row had loaded.';
    if (text) this.host.refuse(text, reason);
  }
}

function beginsEdit(key: KeyboardEvent): boolean {
  return (isTyping(key) && key.key !== ' ') || key.key === 'F2' || key.key === 'Backspace';
}

function withKey(text: string, { key }: KeyboardEvent): string {
  if (key === 'Backspace') return text.slice(0, -1);
  return text + (SEPARATORS[key] ?? ([...key].length === 1 ? key : ''));
}
