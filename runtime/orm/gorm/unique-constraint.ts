import { Instance, type Task, type Value } from '../../groovy/index.ts';
import type { ConstraintDefinition } from '../../validation/index.ts';
import { uniqueGroupOf } from '../mapping/bind-tables.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { Criteria, equalTo } from '../query/criteria.ts';
import { runCriteria, singleResult } from '../query/run-criteria.ts';
import { idOf, printId } from '../session/identifiers.ts';
import { currentSession } from '../session/resources.ts';
import type { Session } from '../session/session.ts';

/** `unique` asks the database, so it knows nothing of objects that wait in the action queue. */
export function uniqueConstraint(ormOf: () => Orm): ConstraintDefinition {
  return {
    message: { code: 'default.not.unique.message', text: null },
    *check({ target, value, property, reject }): Task<void> {
      const orm = ormOf();
      const entity = target instanceof Instance ? orm.domain.entityOf(target.type) : undefined;
      const group = uniqueGroupOf(property);
      if (!entity || !group || !(target instanceof Instance)) return;
      const names = [property.name, ...group];
      if (orm.profile.dirtiness === 'setters' && !names.some((name) => orm.tracking.hasChanged(target, name)))
        return;
      const values = [value, ...group.map((name) => target.getField(name))];
      if (yield* isTaken(orm, entity, target, names, values)) yield* reject('unique');
    },
  };
}

function* firstOfAll(session: Session, criteria: Criteria): Task<Value> {
  return (yield* runCriteria(session, criteria))[0] ?? null;
}

function* isTaken(
  orm: Orm,
  entity: Entity,
  target: Instance,
  names: readonly string[],
  values: readonly Value[],
): Task<boolean> {
  const criteria = new Criteria(entity.property(names[0] ?? '')?.owner ?? entity);
  for (const [index, name] of names.entries()) {
    const [property, value = null] = [entity.property(name), values[index]];
    if (value === null) continue;
    const referenced = property?.kind === 'to-one' ? property.target : null;
    const id = referenced && idOf(value, referenced);
    // No row can point at an object that has no id yet.
    if (referenced && !id) return false;
    const joins = id && !referenced.isComposite && orm.profile.uniqueLoadsTheRow;
    criteria.conditions.push(
      joins ? equalTo(`${criteria.join(name)}.id`, id[0] ?? null) : equalTo(name, value),
    );
  }
  const asksForId = !entity.isComposite && !orm.profile.uniqueLoadsTheRow;
  if (asksForId) criteria.projections.push({ kind: 'property', path: 'id' });
  const session = currentSession(orm, entity.dataSource);
  const other = yield* (orm.profile.uniqueLoadsTheRow ? firstOfAll : singleResult)(session, criteria);
  const otherId = asksForId && other !== null ? [other] : idOf(other, entity);
  const ownId = idOf(target, entity);
  return otherId !== null && printId(otherId, orm.groovy) !== (ownId && printId(ownId, orm.groovy));
}
