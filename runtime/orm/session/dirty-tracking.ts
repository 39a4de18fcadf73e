import { Instance, type Value } from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';

/** What `markDirty()` with no name leaves: every property counts as changed. */
const EVERYTHING: Map<string, Value> = new Map();

/**
 * GORM's `DirtyCheckable`: the properties whose setters have run, with their old values.
 * An object that is not tracked yet, because it has never been saved or loaded, counts as changed throughout.
 */
export class DirtyTracking {
  private readonly changes: WeakMap<Instance, Map<string, Value>> = new WeakMap();
  /** The embedded classes that track their own changes. */
  readonly trackedValueTypes: Set<Instance['type']> = new Set();

  /** Where a flush compares snapshots, nothing ever starts the tracking. */
  constructor(private readonly isEnabled: boolean) {}

  isTracking(object: Instance): boolean {
    return this.changes.has(object);
  }

  /** Starts to track, unless it already does. */
  activate(object: Instance, entity: Entity): void {
    if (!this.isTracking(object)) this.reset(object, entity);
  }

  reset(object: Instance, entity?: Entity): void {
    if (!this.isEnabled) return;
    this.changes.set(object, new Map());
    for (const value of entity ? this.trackedValuesOf(object, entity) : []) this.reset(value);
  }

  hasChanged(object: Instance, name?: string): boolean {
    const changes = this.changes.get(object);
    if (changes === undefined || changes === EVERYTHING) return true;
    return name === undefined ? changes.size > 0 : changes.has(name);
  }

  /** Also looks inside the embedded values that track their own changes. */
  isDirty(object: Instance, entity: Entity): boolean {
    return (
      this.hasChanged(object) || this.trackedValuesOf(object, entity).some((value) => this.hasChanged(value))
    );
  }

  isDirtyValue(value: Value): boolean {
    return value instanceof Instance && this.trackedValueTypes.has(value.type) && this.hasChanged(value);
  }

  /** Whether a setter still has to note this property. */
  awaits(object: Instance, name: string): boolean {
    return this.changes.get(object)?.has(name) === false;
  }

  mark(object: Instance, name: string, oldValue: Value): void {
    if (!this.awaits(object, name)) return;
    if (this.changes.get(object) === EVERYTHING) this.changes.set(object, new Map());
    this.changes.get(object)?.set(name, oldValue);
  }

  markAll(object: Instance): void {
    if (this.changes.get(object)?.size === 0) this.changes.set(object, EVERYTHING);
  }

  oldValues(object: Instance): ReadonlyMap<string, Value> {
    return this.changes.get(object) ?? EVERYTHING;
  }

  private trackedValuesOf(object: Instance, entity: Entity): Instance[] {
    if (this.trackedValueTypes.size === 0) return [];
    return entity.properties
      .map((property) => (property.kind === 'embedded' ? object.getField(property.name) : null))
      .filter(
        (value): value is Instance => value instanceof Instance && this.trackedValueTypes.has(value.type),
      );
  }
}
