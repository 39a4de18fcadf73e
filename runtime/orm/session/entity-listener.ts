import type { Instance, Task, Value } from '../../groovy/index.ts';
import type { Session } from './session.ts';

export type EntityEvent = 'onLoad' | 'afterLoad' | 'afterInsert' | 'afterUpdate' | 'afterDelete';

/** Hibernate's hooks, in which GORM stamps times, validates and calls the domain class's own methods. */
export interface EntityListener {
  /** False vetoes the statement. `state` is about to be written, and may be changed. */
  beforeInsert(session: Session, object: Instance, state: Value[]): Task<boolean>;
  beforeUpdate(session: Session, object: Instance, state: Value[], oldState: Value[] | null): Task<boolean>;
  beforeDelete(session: Session, object: Instance): Task<boolean>;
  notify(session: Session, object: Instance, event: EntityEvent): Task<void>;
}
