import { isAssociation, type Domain, type Entity } from '../../mapping/model.ts';
import { Select, type Join, type JoinKind } from '../../sql/select.ts';
import { Source } from '../../sql/source.ts';
import { resolveWithin, type Resolved } from '../paths.ts';
import type { FromItem } from './syntax.ts';
import { HqlError } from './tokens.ts';

/** The names that one query or subquery has brought in with `from` and `join`. */
export class Scope {
  readonly select: Select;
  /** What a query with no `select` returns. */
  readonly returned: Source[] = [];
  readonly fetched: Join[] = [];
  /** How a path through a to-one joins it. */
  implicitKind: JoinKind = 'cross';
  private readonly aliases: Map<string, Source | Resolved> = new Map();
  private readonly joins: Join[] = [];
  private root: Source | null = null;

  constructor(
    private readonly domain: Domain,
    private readonly outer?: Scope,
  ) {
    this.select = new Select(outer?.select);
  }

  subquery(): Scope {
    return new Scope(this.domain, this);
  }

  add({ name, alias, join: kind, fetches }: FromItem): Join | null {
    if (kind === null) {
      this.name(alias, this.select.fromEntity(this.entityNamed(name)), true);
      return null;
    }
    const { property, source } = this.resolve(name.split('.'), 'inner');
    if (!property || !isAssociation(property))
      throw new HqlError(`Path expected for join! [${name}]`, 'crash');
    const join = this.select.join(source, property, kind);
    this.joins.push(join);
    if (fetches) this.fetched.push(join);
    const elements = {
      columns: join.rows?.element ?? [],
      type: join.rows?.property.storage.element[0]?.type,
      source,
    };
    this.name(alias, join.source ?? elements, !fetches);
    return join;
  }

  /** The table of a bulk change has no alias, but a subquery can reach it by its name. */
  addTarget({ name, alias }: FromItem, isQualified: boolean): Source {
    const source = new Source(this.entityNamed(name), (table) => (isQualified ? table.name : ''));
    this.name(alias, source, false);
    return source;
  }

  /** The source that a path stands for as a whole: an alias, or an association, which is then joined. */
  sourceOf(names: readonly string[]): Source | null {
    const named = names.length === 1 ? this.lookUp(names[0] ?? '') : undefined;
    if (named) return named instanceof Source ? named : null;
    const { property, source } = this.resolve(names, 'inner');
    return property && isAssociation(property) ? this.implicitJoin(source, property.name, 'inner') : null;
  }

  /** A path through a to-one joins it without being asked. */
  resolve(names: readonly string[], kind: JoinKind = this.implicitKind): Resolved {
    const named = this.lookUp(names[0] ?? '');
    if (named && !(named instanceof Source)) return named;
    if (named && names.length === 1) return { columns: named.key, source: named };
    let source = named ?? this.root;
    let rest = named ? names.slice(1) : names;
    while (source) {
      const resolved = resolveWithin(source, rest);
      if (resolved) return resolved;
      const [first = '', ...others] = rest;
      if (source.entity.property(first)?.kind === 'collection')
        throw new HqlError(`illegal attempt to dereference collection [${first}]`, 'meaning');
      if (source.entity.property(first)?.kind !== 'to-one') {
        if (!named && source === this.root && this.outer) return this.outer.resolve(names, kind);
        throw new HqlError(`could not resolve property: ${first} of: ${source.entity.name}`, 'meaning');
      }
      [source, rest] = [this.implicitJoin(source, first, kind), others];
    }
    throw new HqlError(`Invalid path: '${names.join('.')}'`);
  }

  /** Whether a path starts at an alias or at a property. */
  knows([first = '']: readonly string[]): boolean {
    const isProperty = this.root !== null && resolveWithin(this.root, [first]) !== null;
    return isProperty || this.aliases.has(first) || (this.outer?.knows([first]) ?? false);
  }

  private implicitJoin(owner: Source, name: string, kind: JoinKind): Source | null {
    const association = owner.entity.property(name);
    if (!association || !isAssociation(association)) return null;
    const known = this.joins.find((join) => join.owner === owner && join.association === association);
    const join = known ?? this.select.join(owner, association, kind);
    if (!known) this.joins.push(join);
    return join.source;
  }

  private name(alias: string | null, named: Source | Resolved, isReturned: boolean): void {
    if (alias !== null) this.aliases.set(alias, named);
    if (!(named instanceof Source)) return;
    this.root ??= named;
    if (isReturned) this.returned.push(named);
  }

  private lookUp(alias: string): Source | Resolved | undefined {
    return this.aliases.get(alias) ?? this.outer?.lookUp(alias);
  }

  private entityNamed(name: string): Entity {
    const entity = this.domain.entities.find(({ type }) => type.name === name || type.simpleName === name);
    if (!entity) throw new HqlError(`${name} is not mapped`, 'unmapped class');
    return entity;
  }
}
