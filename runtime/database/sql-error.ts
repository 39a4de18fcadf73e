/** Postgres refused a statement. */
export class SqlError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly detail: string | null = null,
    readonly hint: string | null = null,
    readonly constraint: string | null = null,
    /** What Postgres was doing, such as "while updating tuple (0,1) in relation "book"". */
    readonly where: string | null = null,
  ) {
    super(message);
  }
}
