import { Instance } from '../model/instance.ts';
import { GroovyMap } from '../model/map.ts';
import { type Eventually, orElse } from '../model/task.ts';
import type { Value } from '../model/value.ts';
import type { Runtime } from './runtime.ts';

/** The `this` of a script. Its `outer` is the host's delegate, if there is one. */
export class Script extends Instance {
  /** The binding: the variables that were assigned without being declared. */
  readonly variables = new GroovyMap();

  assign(name: string, value: Value, runtime: Runtime): Eventually<Value> {
    const isForDelegate = this.outer !== null && this.variables.getText(name) === undefined;
    return orElse(isForDelegate ? runtime.properties.trySet(this.outer, name, value) : undefined, () => {
      this.variables.putText(name, value);
      return value;
    });
  }
}
