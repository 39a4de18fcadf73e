import type { Value } from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { JoinKind } from '../sql/select.ts';

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'like' | 'ilike' | '~*';

/** One condition. A `path` is a property, a part of an embedded value, or an alias and its property. */
export type Criterion =
  | {
      kind: 'compare';
      path: string;
      operator: Comparison;
      value: Value;
      ignoreCase?: boolean;
      isInlined?: boolean;
    }
  | { kind: 'properties'; path: string; operator: Comparison; other: string }
  | { kind: 'size'; path: string; operator: Comparison; size: number }
  | { kind: 'between'; path: string; from: Value; to: Value }
  | { kind: 'in'; path: string; values: readonly Value[] }
  | { kind: 'subquery'; path: string; operator: Comparison | 'in'; query: Criteria }
  | { kind: 'null' | 'not-null' | 'empty' | 'not-empty'; path: string }
  | { kind: 'and' | 'or' | 'not'; parts: Criterion[] };

export type Aggregate = 'count' | 'countDistinct' | 'sum' | 'avg' | 'min' | 'max';

export interface Projection {
  readonly kind: Aggregate | 'rowCount' | 'property' | 'groupProperty' | 'distinct';
  readonly path: string;
  readonly alias?: string;
}

export interface Order {
  readonly path: string;
  readonly descending: boolean;
  readonly ignoreCase?: boolean;
}

export interface Alias {
  readonly path: string;
  readonly alias: string;
  readonly kind: JoinKind;
}

/** A query as finders, criteria and `where` all describe it. */
export class Criteria {
  conditions: Criterion[] = [];
  aliases: Alias[] = [];
  projections: Projection[] = [];
  orders: Order[] = [];
  /** Whether an association is fetched by a join, where that differs from its mapping. */
  fetches: Map<string, boolean> = new Map();
  max: number | null = null;
  offset: number | null = null;
  locks: boolean = false;
  readOnly: boolean | undefined;
  /** Drops the repeats that a join to a collection makes. */
  isDistinct: boolean = false;
  /** Each result is a map from the projections' aliases to their values. */
  givesMaps: boolean = false;
  /** JPA's queries neither load what they join nor follow the mapping's joins, and sort text by `upper`. */
  style: 'criteria' | 'jpa' = 'criteria';

  constructor(readonly entity: Entity) {}

  copy(changes: Partial<Criteria> = {}): Criteria {
    const { conditions, aliases, projections, orders, fetches } = this;
    const lists = {
      conditions: [...conditions],
      aliases: [...aliases],
      projections: [...projections],
      orders: [...orders],
    };
    return Object.assign(new Criteria(this.entity), this, lists, { fetches: new Map(fetches) }, changes);
  }

  /** The same rows, counted. */
  counting(): Criteria {
    return this.copy({ projections: [{ kind: 'rowCount', path: '' }], orders: [], max: null, offset: null });
  }

  /** Joins an association once, and gives the alias by which conditions reach it. */
  join(path: string, kind: JoinKind = 'inner'): string {
    const known = this.aliases.find((alias) => alias.path === path);
    const alias = known?.alias ?? `${path.replace(/.*\./, '')}_alias${this.aliases.length}`;
    if (!known) this.aliases.push({ path, alias, kind });
    return alias;
  }
}

export function equalTo(path: string, value: Value): Criterion {
  return value === null ? { kind: 'null', path } : { kind: 'compare', path, operator: '=', value };
}
