import { SqlError } from './sql-error.ts';

const SETTING = /^\s*set\s+local\s+(lock_timeout|statement_timeout)\s*(?:=|\bto\b)\s*(.*?)\s*;?\s*$/i;
const DURATION = /^'?(\d+(?:\.\d+)?)\s*(ms|s|min|h|)'?$/;
const MILLISECONDS_IN: Readonly<Record<string, number>> = {
  '': 1,
  ms: 1,
  s: 1_000,
  min: 60_000,
  h: 3_600_000,
};

export interface WaitLimit {
  readonly milliseconds: number;
  readonly error: SqlError;
}

export function setsTimeout(sql: string): boolean {
  return SETTING.test(sql);
}

/** The time-outs of one transaction. They run on the run's clock, so the engine never hears of them. */
export class Timeouts {
  constructor(private readonly limits: ReadonlyMap<string, number> = new Map()) {}

  after(sql: string): Timeouts {
    const [, name = '', value = ''] = SETTING.exec(sql) ?? [];
    const [, amount, unit = ''] = DURATION.exec(value.replace(/^default$/i, '0')) ?? [];
    const setting = name.toLowerCase();
    if (amount === undefined)
      throw new SqlError('22023', `invalid value for parameter "${setting}": "${value.replaceAll("'", '')}"`);
    return new Timeouts(
      new Map(this.limits).set(setting, Math.round(Number(amount) * (MILLISECONDS_IN[unit] ?? 1))),
    );
  }

  ofWait(): WaitLimit | null {
    const lock = this.limits.get('lock_timeout') || Infinity;
    const statement = this.limits.get('statement_timeout') || Infinity;
    if (lock < statement)
      return { milliseconds: lock, error: new SqlError('55P03', 'canceling statement due to lock timeout') };
    if (statement === Infinity) return null;
    return {
      milliseconds: statement,
      error: new SqlError('57014', 'canceling statement due to statement timeout'),
    };
  }
}
