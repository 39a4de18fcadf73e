import type { Facade } from '../../model/facade.ts';
import type { Method } from '../../model/members.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';
import { pick } from './method-finder.ts';

const WITHOUT_TARGET = new Set(['is', 'getClass', 'asType']);

/** A method that a facade answers itself: one of its own host classes declares it, or it concerns identity. */
export function facadeMethod(
  runtime: Runtime,
  facade: Facade,
  name: string,
  args: readonly Value[],
): Method | undefined {
  for (let type = facade.type; type.origin === 'host'; type = type.superclass ?? types.Object) {
    const method = pick(
      runtime.classState(type).behaviours.map(({ methods }) => methods.named(name)),
      args,
    );
    if (method) return method;
  }
  return WITHOUT_TARGET.has(name) ? runtime.methods.find(facade, name, args) : undefined;
}
