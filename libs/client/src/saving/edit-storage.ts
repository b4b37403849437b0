import { randomId, type TrackedEdit } from './tracked-edit';

/** What one page has not saved. The version is in the key, so a later layout can be told from this one. */
interface StoredEdits {
  owner: string;
  /** When the page last wrote this. It is null once the page has closed. */
  aliveAt: number | null;
  edits: TrackedEdit[];
}

const KEY_PREFIX = 'longpole.unsaved.1.';
/**
 * A page that has been silent for this long is taken to have crashed. If it has not, request ids keep that
 * harmless.
 */
const SILENCE_MS = 3 * 60_000;

/** Keeps a page's unsaved edits in the browser, for the next page that the same person opens. */
export class EditStorage {
  private readonly key = KEY_PREFIX + randomId();

  constructor(
    private readonly storage: Storage,
    private readonly owner: string,
  ) {}

  /** Takes over the edits that closed pages have left. */
  adopt(): TrackedEdit[] {
    return Object.keys(this.storage)
      .filter((key) => key.startsWith(KEY_PREFIX))
      .flatMap((key) => {
        const stored = this.read(key);
        if (stored?.owner !== this.owner || Date.now() - (stored.aliveAt ?? 0) < SILENCE_MS) return [];
        this.storage.removeItem(key);
        return stored.edits;
      });
  }

  /** False if the browser has no room for them whole. */
  write(edits: readonly TrackedEdit[], isClosed: boolean): boolean {
    if (edits.length === 0) this.storage.removeItem(this.key);
    if (edits.length === 0 || this.tryToWrite(edits, isClosed)) return true;
    // The next page can then at least say what was lost.
    this.tryToWrite(
      edits.map((edit) => ({ ...edit, mutation: undefined, typed: undefined })),
      isClosed,
    );
    return false;
  }

  private tryToWrite(edits: readonly TrackedEdit[], isClosed: boolean): boolean {
    const stored: StoredEdits = {
      owner: this.owner,
      aliveAt: isClosed ? null : Date.now(),
      edits: [...edits],
    };
    try {
      this.storage.setItem(this.key, JSON.stringify(stored));
      return true;
    } catch {
      return false;
    }
  }

  private read(key: string): StoredEdits | null {
    try {
      const stored: StoredEdits | null = JSON.parse(this.storage.getItem(key) ?? 'null');
      return Array.isArray(stored?.edits) ? stored : null;
    } catch {
      return null;
    }
  }
}
