import type { GroovyClass } from '../model/groovy-class.ts';

/** A host hands every run the same list of some hundred classes. */
const hostIndexes: WeakMap<readonly GroovyClass[], ReadonlyMap<string, GroovyClass>> = new WeakMap();

/** The classes of one run by name: those that its source declares or misses, and behind them the host's. */
export class ClassTable {
  private readonly own = new Map<string, GroovyClass>();
  private readonly ofHost: ReadonlyMap<string, GroovyClass>;

  constructor(hostClasses: readonly GroovyClass[]) {
    this.ofHost = hostIndexes.get(hostClasses) ?? new Map(hostClasses.map((type) => [type.name, type]));
    hostIndexes.set(hostClasses, this.ofHost);
  }

  get(name: string): GroovyClass | undefined {
    return this.own.get(name) ?? this.ofHost.get(name);
  }

  add(type: GroovyClass): void {
    this.own.set(type.name, type);
  }

  /** In the order in which they were added. */
  added(): Iterable<GroovyClass> {
    return this.own.values();
  }
}
