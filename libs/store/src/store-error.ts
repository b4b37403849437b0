/** The database cannot be used. The message is one sentence for whoever runs the server. */
export class StoreError extends Error {}

/** PostgreSQL's codes for a lost connection, a shutdown, a start still under way and too many clients; and the system's. */
const OUTAGE =
  /\b(08\d{3}|57P0[1-3]|53300|P10(01|02|17)|ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|ENOTFOUND)\b|Connection terminated|connection error|not queryable|database system is/;

/** Whether the database was out of reach, so that the same request may work later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return OUTAGE.test(`${(error as NodeJS.ErrnoException).code} ${error.message}`) || isOutage(error.cause);
}
