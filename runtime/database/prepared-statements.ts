import type { Parameter } from './wire.ts';

const MOST_STATEMENTS = 64;
/** So often Postgres plans a statement for its very values. Later it may take a general plan, with another row order. */
const CUSTOM_PLANS = 5;
const DRAWS_ID = /^select nextval ?\('\w+'\)$/;

export class PreparedStatement {
  private usesLeft: number = 0;

  constructor(
    readonly name: string,
    private readonly usesPerParse: number,
  ) {}

  /** Postgres has yet to parse it, or to parse it again. */
  get isDue(): boolean {
    return this.usesLeft === 0;
  }

  /** After a failure it is not known whether Postgres has kept it. */
  noteUse(hasSucceeded: boolean): void {
    if (this.isDue) this.usesLeft = this.usesPerParse;
    this.usesLeft = hasSucceeded ? this.usesLeft - 1 : 0;
  }
}

/** Names the statements that Postgres has parsed already. Each is still planned and run as if it were new. */
export class PreparedStatements {
  private readonly byText: Map<string, PreparedStatement> = new Map();

  /** Null if it reads tables with no parameter, since Postgres would keep its first plan while they grow. */
  find(sql: string, parameters: readonly Parameter[]): PreparedStatement | null {
    if (parameters.length === 0 && !DRAWS_ID.test(sql)) return null;
    const key = `${parameters.map(({ oid }) => oid).join()} ${sql}`;
    let statement = this.byText.get(key);
    if (!statement) {
      if (this.byText.size === MOST_STATEMENTS) this.forget();
      statement = new PreparedStatement(
        `s${this.byText.size}`,
        parameters.length > 0 ? CUSTOM_PLANS : Infinity,
      );
      this.byText.set(key, statement);
    }
    return statement;
  }

  /** Their names are given out again, which is when Postgres lets go of them. */
  forget(): void {
    this.byText.clear();
  }
}
