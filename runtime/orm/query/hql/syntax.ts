import type { JoinKind } from '../../sql/select.ts';

export type Expression =
  | { kind: 'path'; names: string[] }
  /** A number, a string, `true`, `null` or `*`, which SQL writes as HQL does. */
  | { kind: 'literal'; text: string }
  | { kind: 'parameter'; name: string }
  | { kind: 'call'; name: string; isDistinct: boolean; args: Expression[] }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'in'; subject: Expression; items: Expression[] }
  | { kind: 'empty'; subject: Expression }
  /** Keywords with expressions between them. The parameters among them take the type of the first. */
  | { kind: 'phrase'; parts: (string | Expression)[] }
  | { kind: 'query'; query: Query };

export interface FromItem {
  /** A class, or with `join`, a path. */
  readonly name: string;
  readonly alias: string | null;
  readonly join: JoinKind | null;
  readonly fetches: boolean;
  readonly condition: Expression | null;
}

export interface Selected {
  readonly expression: Expression;
  readonly alias: string | null;
}

export interface Query {
  readonly kind: 'select';
  readonly isDistinct: boolean;
  /** The word after `select new`. */
  readonly container: string | null;
  readonly selected: Selected[];
  readonly from: FromItem[];
  readonly where: Expression | null;
  readonly groupBy: Expression[];
  readonly having: Expression | null;
  readonly orderBy: Expression[];
}

export interface BulkChange {
  readonly kind: 'update' | 'delete';
  readonly isVersioned: boolean;
  readonly target: FromItem;
  readonly assignments: Expression[];
  readonly where: Expression | null;
}
