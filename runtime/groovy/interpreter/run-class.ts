import type { GroovyClass } from '../model/groovy-class.ts';
import type { SetterHook } from '../model/groovy.ts';
import type { Instance } from '../model/instance.ts';
import type { GroovyMap } from '../model/map.ts';
import { Behaviour, type Method } from '../model/members.ts';
import type { Eventually, Task } from '../model/task.ts';
import type { Value } from '../model/value.ts';

/** Methods of one name. The first group that has a match wins, and within it the closest match. */
export type Candidates = readonly (readonly Method[])[];

/** What one run knows of a class, beyond the class itself. */
export class RunClass {
  /** Added by the host. */
  readonly extension = new Behaviour();
  /** Added through `metaClass`. */
  expando = new Behaviour();
  readonly methodCache = new Map<string, Candidates>();
  readonly staticCache = new Map<string, Candidates>();

  readonly staticFields = new Map<string, Value>();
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

  constructor(readonly type: GroovyClass) {}

  /** In the order of precedence. A run may replace what the library does, but not what a source class does. */
  get behaviours(): readonly Behaviour[] {
    const { behaviour, origin } = this.type;
    return origin === 'library'
      ? [this.expando, this.extension, behaviour]
      : [this.expando, behaviour, this.extension];
  }
}
