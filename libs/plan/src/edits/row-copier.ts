import { DenseColumn } from '../columns/column';
import type { AnyRow } from '../columns/table';
import { byTable, type TableName } from '../facts/facts';
import { REFERENCES_FROM, REFERENCES_TO } from '../facts/references';
import type { Plan } from '../plan';
import type { Batch } from './batch';
import { Clip } from './clip';

/** Adds a copy that must first be fitted to its new project. It returns the new id, or 0 if it added none. */
export type CopyFitter = (copy: AnyRow, original: number) => number;

/** Copies rows into a batch's plan, from that plan or another, as their columns declare. */
export class RowCopier {
  /** What stands for each row of the source. Only tables that something refers to are kept track of. */
  readonly counterparts = byTable(() => new Map<number, number>());

  constructor(
    private readonly batch: Batch,
    private readonly source: Plan,
    private readonly fitters: Partial<Record<TableName, CopyFitter>>,
  ) {}

  /** Returns the id of the copy, or 0 if the row needs another that has not been copied. */
  copy(table: TableName, id: number, overrides: AnyRow = {}): number {
    const row = this.copiedFields(table, id);
    const references = REFERENCES_FROM[table].filter(({ field }) => row[field] && !(field in overrides));
    for (const { field, to, onCopy } of references) {
      if (onCopy === 'share') continue;
      row[field] = this.counterparts[to].get(row[field] as number);
      if (!row[field]) return 0;
    }
    // Shared rows come last, so that a row that is left out brings none along.
    for (const { field, to, onCopy } of references) {
      if (onCopy === 'share') row[field] = this.shared(to, row[field] as number);
    }
    Object.assign(row, overrides);
    const copy = this.fitters[table]?.(row, id) ?? this.batch.add(table, row);
    if (copy && REFERENCES_TO[table].length > 0) this.counterparts[table].set(id, copy);
    return copy;
  }

  /** Copies the rows of other tables that follow a row which has been copied, and those that follow them. */
  copyFollowers(table: TableName, id: number): void {
    for (const reference of REFERENCES_TO[table]) {
      const { from, onCopy } = reference;
      if (onCopy !== 'follow' || from === table) continue;
      for (const follower of this.source.referrers(reference, id)) {
        if (this.copy(from, follower)) this.copyFollowers(from, follower);
      }
    }
  }

  private copiedFields(table: TableName, id: number): AnyRow {
    const row: AnyRow = {};
    for (const [field, column] of this.source[table].columns) {
      const value = column.get(id);
      if (column.isCopied && value !== column.blank) row[field] = value;
    }
    return row;
  }

  private shared(table: TableName, id: number): number {
    if (this.source === this.batch.plan) return id;
    const known = this.counterparts[table].get(id) ?? this.existing(table, id);
    if (known) {
      this.counterparts[table].set(id, known);
      return known;
    }
    const copy = this.copy(table, id);
    if (copy) this.copyFollowers(table, id);
    return copy;
  }

  /**
   * A clip keeps namesakes apart, and in its own project it finds each again, whatever that is called by now.
   */
  private existing(table: TableName, id: number): number {
    const { source } = this;
    const { plan } = this.batch;
    if (plan instanceof Clip) return 0;
    const original = source instanceof Clip && source.origin === plan && source.originalIds[table].get(id);
    if (original && plan[table].has(original)) return original;
    const names = plan[table].columns.get('name');
    return names instanceof DenseColumn ? names.find(source[table].columns.get('name')?.get(id)) : 0;
  }
}
