import type { Task } from './task.ts';
import { GroovyObject, type Value } from './value.ts';

/**
 * Stands for an object that is made on demand. The methods of its own host class run without the target;
 * `is`, `getClass`, `instanceof` and casts use its `type`; everything else goes through `forward`.
 */
export abstract class Facade extends GroovyObject {
  abstract target(): Task<Value>;

  *forward(call: (target: Value) => Task<Value>): Task<Value> {
    return yield* call(yield* this.target());
  }
}
