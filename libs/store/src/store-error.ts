/** The database cannot be used. The message is one sentence for whoever runs the server. */
export class StoreError extends Error {}

/**
 * PostgreSQL's codes for a lost connection, a shutdown, a start still under way, too many clients, a standby,
 * a deadlock and its time limits; then Prisma's and the system's.
 */
const OUTAGE_CODE =
  /^(08...|57P0[1-5]|53300|25006|40P01|57014|55P03|25P0[34]|P10(01|02|08|17)|P20(24|28|37)|ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH)$/;
const OUTAGE_MESSAGE =
  /Connection terminated|connection error|not queryable|database system is|timeout exceeded when trying/;
const DISK_FULL_CODE = /^(53100|ENOSPC|EDQUOT)$/;

interface Failure {
  code?: string;
  message?: string;
  cause?: Failure;
  /** Prisma wraps the driver's error, and renames its code. */
  meta?: { driverAdapterError?: Failure };
  originalCode?: string;
  kind?: string;
}

function someCause(error: unknown, matches: (code: string, failure: Failure) => boolean): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const failure = error as Failure;
  if (matches(failure.originalCode ?? failure.code ?? '', failure)) return true;
  return someCause(failure.cause, matches) || someCause(failure.meta?.driverAdapterError, matches);
}

/** Whether the database was out of reach, so that the same request may work later. */
export function isOutage(error: unknown): boolean {
  return someCause(
    error,
    (code, { message = '', kind = '' }) =>
      OUTAGE_CODE.test(code) ||
      OUTAGE_MESSAGE.test(message) ||
      /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/.test(kind),
  );
}

/** Whether a write found no room, in the database or in a file. */
export function isDiskFull(error: unknown): boolean {
  return someCause(error, (code) => DISK_FULL_CODE.test(code));
}
