import { isAssociation, type Association } from '../../mapping/model.ts';
import type { Select } from '../../sql/select.ts';
import type { Source } from '../../sql/source.ts';
import { isRequired } from '../references.ts';
import { fetchJoin, type Fetches } from './layout.ts';

/** Decides, from an association and its path from the root, whether it is fetched by a join. */
export type FetchRule = (association: Association, path: string) => boolean;

export const AS_MAPPED: FetchRule = (association) => association.config.fetchesByJoin === true;

interface WalkLimits {
  readonly mostCollections?: number;
  /** False stops at a join table, whose members are then loaded one by one. */
  readonly joinsMembers?: boolean;
}

/** Adds the joins that load associations along with their owner. It follows no foreign key twice. */
export class JoinWalker {
  private readonly followed: Set<unknown> = new Set();

  constructor(
    private readonly select: Select,
    private readonly fetches: Fetches,
    private readonly rule: FetchRule,
    private readonly limits: WalkLimits = {},
  ) {}

  /** Keeps the walk from going back along an association by which the query came. */
  exclude(association: Association): this {
    this.followed.add(foreignKeyOf(association));
    return this;
  }

  walk(source: Source, prefix: string = ''): void {
    const associations = new Set<Association>();
    for (const { properties } of source.entity.family)
      for (const property of properties) if (isAssociation(property)) associations.add(property);
    for (const association of associations) {
      const path = prefix + association.name;
      const isOneTooMany =
        association.kind === 'collection' &&
        this.fetches.collections.length >= (this.limits.mostCollections ?? Infinity);
      if (!this.rule(association, path) || isOneTooMany || this.followed.has(foreignKeyOf(association)))
        continue;
      this.exclude(association);
      const isCertain = prefix === '' && isRequired(association) && !source.isOptional;
      const join = this.select.join(
        source,
        association,
        isCertain ? 'inner' : 'left',
        this.limits.joinsMembers,
      );
      fetchJoin(this.select, join, this.fetches, true);
      if (join.source) this.walk(join.source, `${path}.`);
    }
  }
}

/** Both sides of an association share their first key column. */
function foreignKeyOf(association: Association): unknown {
  if (association.kind === 'collection') return association.storage.key[0];
  return association.columns[0] ?? association.inverse?.columns[0];
}
