import type { Parameter } from '../../../database/wire.ts';
import type { Task, Value } from '../../../groovy/index.ts';
import type { Causes } from '../../../trace/recorder.ts';
import type { CollectionStorage, Column } from '../../mapping/model.ts';
import { sql, type Fragment } from '../../sql/fragment.ts';
import { idParameters } from '../../sql/parameters.ts';
import type { Member } from '../collections/members.ts';
import type { Binding } from '../collections/persistent-collection.ts';
import { printValue } from '../identifiers.ts';
import { implementationOf } from '../proxy.ts';
import { referenceId } from '../references.ts';
import type { Session } from '../session.ts';
import { assignments, bound, cellsOf, insertInto, type Cell } from './entity-writer.ts';
import { unexpectedRowCount } from './stale.ts';

/** Writes the membership of one collection: rows of a join table, or a key and an index in the members' own. */
export class CollectionWriter {
  private readonly storage: CollectionStorage;

  constructor(
    private readonly session: Session,
    private readonly binding: Binding,
    private readonly causes: Causes,
  ) {
    this.storage = binding.property.storage;
  }

  *removeAll(): Task<void> {
    if (this.canRemove) yield* this.send(this.removal(yield* this.keyCells()), false);
  }

  *insertAll(members: readonly Member[]): Task<void> {
    for (const member of members) if (member.element !== null) yield* this.insert(member);
  }

  /** Deletes, then updates, then inserts. */
  *update(snapshot: readonly Member[], current: readonly Member[], hasLostMember: boolean): Task<void> {
    const { isInverse, isJoinTable } = this.storage;
    if (isInverse) return;
    // The rows of a bag cannot be told apart, so it is written anew.
    if (current.length === 0 || (this.binding.property.shape === 'bag' && isJoinTable)) {
      if (snapshot.length > 0) yield* this.removeAll();
      return yield* this.insertAll(current);
    }
    const before = this.byIdentity(snapshot);
    const after = this.byIdentity(current);
    for (const [identity, member] of before) if (!after.has(identity)) yield* this.remove(member);

    const replaced = [...after].flatMap(([identity, member]) => {
      const old = before.get(identity);
      return old && this.identify(old.element) !== this.identify(member.element) ? { old, member } : [];
    });
    if (isJoinTable && hasLostMember && this.session.orm.profile.updatesShrunkListsBackwards)
      replaced.reverse();
    for (const { old, member } of replaced) yield* isJoinTable ? this.replace(member) : this.remove(old);
    for (const { member } of isJoinTable ? [] : replaced) yield* this.insert(member);
    for (const [identity, member] of after) if (!before.has(identity)) yield* this.insert(member);
  }

  /** A member whose key must not be null cannot leave, other than by being deleted. */
  private get canRemove(): boolean {
    const { isInverse, isJoinTable, key, index } = this.storage;
    const { inverse, owner, target } = this.binding.property;
    // GORM treats the key of a two-way list as required, unless a class lists its own kind.
    const isKeyOptional = key.every(({ nullable }) => nullable) && (!inverse || owner === target);
    return !isInverse && (isJoinTable || (index !== null && isKeyOptional));
  }

  private byIdentity(members: readonly Member[]): Map<Value, Member> {
    const present = members.filter(({ element }) => element !== null);
    return new Map(
      present.map((member) => [this.identify(this.storage.index ? member.index : member.element), member]),
    );
  }

  private identify(value: Value): Value {
    const { domain, groovy } = this.session.orm;
    return domain.entityOf(groovy.classOf(value)) ? implementationOf(value) : printValue(value, groovy);
  }

  private *insert(member: Member): Task<void> {
    const { table, isJoinTable, isInverse, index } = this.storage;
    // Without an index, the key went into the member's row with its insert.
    if (isInverse || (!isJoinTable && !index)) return;
    const place = [...(yield* this.keyCells()), ...(yield* this.indexCells(member))];
    const element = yield* this.elementCells(member);
    const update = sql`update ${table.name} set ${assignments(place, ', ')} where ${assignments(element, ' and ')}`;
    yield* this.send(isJoinTable ? insertInto(table, [...place, ...element].map(bound)) : update, true);
  }

  private *replace(member: Member): Task<void> {
    const place = [...(yield* this.keyCells()), ...(yield* this.indexCells(member))];
    const element = assignments(yield* this.elementCells(member), ', ');
    yield* this.send(
      sql`update ${this.storage.table.name} set ${element} where ${assignments(place, ' and ')}`,
      true,
    );
  }

  private *remove(member: Member): Task<void> {
    if (!this.canRemove) return;
    const byIndex = this.storage.isJoinTable && this.storage.index !== null;
    const which = yield* byIndex ? this.indexCells(member) : this.elementCells(member);
    yield* this.send(this.removal([...(yield* this.keyCells()), ...which]), this.storage.isJoinTable);
  }

  private removal(where: readonly Cell[]): Fragment {
    const { table, isJoinTable, key, index } = this.storage;
    if (isJoinTable) return sql`delete from ${table.name} where ${assignments(where, ' and ')}`;
    const emptied = [...key, ...(index ? [index] : [])].map(({ name }) => `${name}=null`).join(', ');
    return sql`update ${table.name} set ${emptied} where ${assignments(where, ' and ')}`;
  }

  private keyCells(): Task<Cell[]> {
    return this.cells(this.storage.key, this.binding.key);
  }

  private indexCells({ index }: Member): Task<Cell[]> {
    return this.cells(this.storage.index ? [this.storage.index] : [], [index]);
  }

  private *elementCells({ element }: Member): Task<Cell[]> {
    const values = this.binding.property.target ? yield* referenceId(this.session, element) : [element];
    return yield* this.cells(this.storage.element, values);
  }

  private *cells(columns: readonly Column[], values: readonly Value[] | null): Task<Cell[]> {
    const parameters: Parameter[] = yield* idParameters(values, columns, this.session.orm.groovy);
    return cellsOf(columns, parameters);
  }

  private *send(statement: Fragment, expectsRow: boolean): Task<void> {
    const { count, event } = yield* this.session.execute(
      { ...statement, causes: this.causes },
      'could not execute statement',
    );
    if (expectsRow && count === 0) throw unexpectedRowCount(this.session, statement.sql, event);
  }
}
