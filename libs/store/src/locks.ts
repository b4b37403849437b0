/** Keys of PostgreSQL's advisory locks. */
export const ADVISORY_LOCKS = {
  /** The key that `prisma migrate` takes, so that the two never run together. */
  migration: 72707369,
  dataFolder: 76807973,
  people: 76807974,
  /** The first of two keys; the second is a hash of the origin. */
  origin: 76807975,
  /** The first of two keys; the second is a hash of the request's key. */
  request: 76807976,
  /** The first of two keys; the second is the project's id. */
  savedViews: 76807977,
} as const;
