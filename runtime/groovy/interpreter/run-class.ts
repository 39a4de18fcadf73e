import type { Extension } from '../model/define.ts';
import { Extensions } from '../model/extensions.ts';
import type { GroovyClass } from '../model/groovy-class.ts';
import type { SetterHook } from '../model/groovy.ts';
import type { Instance } from '../model/instance.ts';
import type { GroovyMap } from '../model/map.ts';
import type { Behaviour, Members } from '../model/members.ts';
import type { Eventually, Task } from '../model/task.ts';
import type { Value } from '../model/value.ts';

/** What one run knows of a class, beyond the class itself. */
export class RunClass {
  /** In the order of precedence. */
  behaviours: readonly Members[];
  private extensions: Extensions | null = null;
  private addedByCode: Behaviour | null = null;

  private staticValues: Map<string, Value> | null = null;
  /** Set until the static initialisers start. */
  pendingInitializer: (() => Task<void>) | null = null;
  /** Runs the class's own static initialisers. A trait's run once for each class that takes it. */
  initializeStatics: ((holder: GroovyClass) => Task<unknown>) | null = null;
  /** Runs the initialisers of the class's own instance fields. */
  initializeFields: ((instance: Instance) => Task<unknown>) | null = null;

  readonly setterHooks: SetterHook[] = [];
  readonly constructionHooks: ((instance: Instance) => Eventually<void>)[] = [];
  mapConstructor: ((instance: Instance, map: GroovyMap) => Task<void>) | null = null;
  isObserved = false;

  constructor(readonly type: GroovyClass) {
    this.behaviours = [type.behaviour];
  }

  get staticFields(): Map<string, Value> {
    return (this.staticValues ??= new Map());
  }

  /** Added through `metaClass`. */
  get expando(): Behaviour | null {
    return this.addedByCode;
  }

  set expando(expando: Behaviour | null) {
    this.addedByCode = expando;
    this.rankBehaviours();
  }

  /** Adds members of the host's. */
  extend<Self>(extension: Extension<Self>): void {
    if (!this.extensions) {
      this.extensions = new Extensions();
      this.rankBehaviours();
    }
    this.extensions.add(extension);
  }

  /** A run may replace what the library does, but not what a source class does. */
  private rankBehaviours(): void {
    const { expando, extensions } = this;
    const { behaviour, origin } = this.type;
    const ranked = origin === 'library' ? [expando, extensions, behaviour] : [expando, behaviour, extensions];
    this.behaviours = ranked.filter((members) => members !== null);
  }
}
