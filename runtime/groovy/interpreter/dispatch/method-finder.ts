import { classOf } from '../../model/class-of.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Behaviour, Method } from '../../model/members.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';
import { categoryMethods } from './categories.ts';
import { closest, isAmbiguous } from './overloads.ts';

/** Methods of one name. The first group that has a match wins, and within it the closest match. */
export type Candidates = readonly (readonly Method[])[];
type CandidateCache = Map<GroovyClass, Map<string, Candidates>>;

/** Finds the declared method that a call means. It knows nothing of `methodMissing`. */
export class MethodFinder {
  /** What `object.metaClass` has added to single objects. */
  readonly ownBehaviours = new Map<Value, Behaviour>();

  private readonly instanceCache: CandidateCache = new Map();
  private readonly staticCache: CandidateCache = new Map();

  constructor(private readonly runtime: Runtime) {}

  /** Call after any change to what a class can do. */
  forget(): void {
    // Start-up comes here often, and clearing a map costs even when it is empty.
    if (this.instanceCache.size > 0) this.instanceCache.clear();
    if (this.staticCache.size > 0) this.staticCache.clear();
  }

  find(receiver: Value, name: string, args: readonly Value[]): Method | undefined {
    for (const group of this.candidates(receiver, name)) {
      const method = closest(group, args);
      if (!method) continue;
      if (!isAmbiguous(method, group, args)) return method;
      const owner = receiver instanceof GroovyClass ? receiver : classOf(receiver);
      throw this.runtime.error(
        types.GroovyRuntimeException,
        `Ambiguous method overloading for method ${owner.name}#${name}.`,
      );
    }
    return undefined;
  }

  /** For `super.name(…)` in a method of `caller`. In a trait, that is the next type of the object's class. */
  findAbove(caller: GroovyClass, receiver: Value, name: string, args: readonly Value[]): Method | undefined {
    const isStatic = receiver instanceof GroovyClass;
    const { ancestry } = caller.kind === 'trait' && !isStatic ? classOf(receiver) : caller;
    return pick(
      this.collect(ancestry.slice(ancestry.indexOf(caller) + 1), name, isStatic ? 'statics' : 'methods'),
      args,
    );
  }

  /** For `Trait.super.name(…)`. */
  findIn(type: GroovyClass, name: string, args: readonly Value[]): Method | undefined {
    return pick(this.instanceCandidates(type, name), args);
  }

  candidates(receiver: Value, name: string): Candidates {
    const declared =
      receiver instanceof GroovyClass
        ? this.staticCandidates(receiver, name)
        : this.instanceCandidates(classOf(receiver), name);
    const { categories } = this.runtime.callStack;
    if (categories.length === 0 && this.ownBehaviours.size === 0) return declared;
    const own = this.ownBehaviours.get(receiver);
    const added = categories.map((category) => categoryMethods(category, receiver, name));
    return [...added, own?.methods.named(name) ?? [], ...declared].filter((group) => group.length > 0);
  }

  instanceCandidates(type: GroovyClass, name: string): Candidates {
    const methodCache = cacheOf(type, this.instanceCache);
    let found = methodCache.get(name);
    if (!found) {
      const methods = this.collect(type.ancestry, name, 'methods');
      const statics = this.collect(type.ancestry, name, 'statics').map((group) =>
        group.map(onClassOfReceiver),
      );
      found = statics.length > 0 ? [...methods, ...statics] : methods;
      // A static method in the source hides the GDK's method of that name.
      if (statics[0]?.[0]?.declaration) found = [[...(methods[0] ?? []), ...statics[0]], ...found];
      methodCache.set(name, found);
    }
    return found;
  }

  private staticCandidates(type: GroovyClass, name: string): Candidates {
    const staticCache = cacheOf(type, this.staticCache);
    let found = staticCache.get(name);
    if (!found) {
      found = [
        ...this.collect(type.ancestry, name, 'statics'),
        ...this.collect(type.type.ancestry, name, 'methods'),
      ];
      staticCache.set(name, found);
    }
    return found;
  }

  // Methods written in Groovy compete across the whole hierarchy. Native ones are tried class by class.
  private collect(ancestry: readonly GroovyClass[], name: string, kind: 'methods' | 'statics'): Candidates {
    const written: Method[] = [];
    const native: (readonly Method[])[] = [];
    for (const type of ancestry) {
      const state = this.runtime.classState(type);
      for (const behaviour of state.behaviours) {
        const methods = (kind === 'methods' ? behaviour.methods : behaviour.statics).named(name);
        if (methods.length === 0) continue;
        const isWritten =
          behaviour === state.expando || (type.origin === 'source' && behaviour === type.behaviour);
        if (isWritten) written.push(...methods);
        else native.push(methods);
      }
    }
    return written.length > 0 ? [written, ...native] : native;
  }
}

function cacheOf(type: GroovyClass, caches: CandidateCache): Map<string, Candidates> {
  let cache = caches.get(type);
  if (!cache) caches.set(type, (cache = new Map()));
  return cache;
}

export function pick(candidates: Candidates, args: readonly Value[]): Method | undefined {
  for (const group of candidates) {
    const method = closest(group, args);
    if (method) return method;
  }
  return undefined;
}

function onClassOfReceiver(method: Method): Method {
  const { name, parameterTypes, isVariadic, declaration } = method;
  return {
    name,
    parameterTypes,
    isVariadic,
    declaration,
    run: (self, args, groovy) => method.run(classOf(self), args, groovy),
  };
}
