import type { Method } from '../model/members.ts';
import type { Value } from '../model/value.ts';

export function realGroovyHas(
  _receiver: Value,
  _name: string,
): Pick<Method, 'parameterTypes' | 'isVariadic'>[] {
  return [];
}

export function isRealDefaultClass(name: string): boolean {
  return ['java.lang.Thread', 'java.io.File', 'java.net.URL'].includes(name);
}
