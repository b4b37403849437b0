import { type Mutation, randomId, type TrackedEdit } from './tracked-edit';

const PREFIX = 'new-';
/** These are the inputs that name an existing item. */
const REFERENCE = /^id$|(?<!^temp)Id$/;

export function isTemporaryId(id: string): boolean {
  return id.startsWith(PREFIX);
}

/** The ids by which edits name an item that the server has yet to create. */
export class TemporaryIds {
  private readonly realIds = new Map<string, string>();
  private readonly temporaryIds = new Map<string, string>();

  /** It is random, since edits from an earlier page may be waiting too. */
  next(): string {
    return PREFIX + randomId();
  }

  /** The real id for a temporary one, once there is one. Any other id is its own. */
  realId(id: string): string {
    return this.realIds.get(id) ?? id;
  }

  temporaryIdOf(realId: string): string | undefined {
    return this.temporaryIds.get(realId);
  }

  learn(created: readonly { tempId: string | null; id: string }[]): void {
    for (const { tempId, id } of created) {
      if (!tempId || !isTemporaryId(tempId)) continue;
      this.realIds.set(tempId, id);
      this.temporaryIds.set(id, tempId);
    }
  }

  resolve<Value extends object>(value: Value): Value {
    const replacer = (key: string, each: unknown): unknown =>
      typeof each === 'string' && REFERENCE.test(key) ? this.realId(each) : each;
    return JSON.parse(JSON.stringify(value, replacer));
  }

  resolveEdit(edit: TrackedEdit): TrackedEdit {
    const mutation: Mutation | undefined = edit.mutation && this.resolve(edit.mutation);
    return { ...edit, mutation, place: edit.place?.map((part) => this.realId(part)) };
  }
}
