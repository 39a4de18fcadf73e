import { types, type GroovyClass, type Throwable } from '../groovy/index.ts';
import type { PropagationName } from '../trace/events.ts';
import type { SourcePosition } from '../trace/position.ts';

/** In the order of Spring's numbers for them. */
export const PROPAGATIONS: readonly PropagationName[] = [
  'REQUIRED',
  'SUPPORTS',
  'MANDATORY',
  'REQUIRES_NEW',
  'NOT_SUPPORTED',
  'NEVER',
  'NESTED',
];

export interface RollbackRule {
  /** A class, or a part of a class's name. */
  readonly matches: GroovyClass | string;
  readonly rollsBack: boolean;
}

/** What a transactional block asks for. */
export interface Definition {
  /** As the trace shows it, such as "ShopService.quote". */
  readonly name: string;
  readonly propagation: PropagationName;
  readonly readOnly: boolean;
  readonly rules: readonly RollbackRule[];
  /** Whether an exception that no rule matches rolls back. */
  readonly rollsBackOn: (throwable: Throwable) => boolean;
  /** GORM's blocks take over a doom from a block inside them, and so roll back without an exception. */
  readonly inheritsRollbackOnly: boolean;
  readonly at: SourcePosition | null;
  readonly endAt: SourcePosition | null;
}

/** The rule that names the closest class decides. */
export function rollsBack({ rules, rollsBackOn }: Definition, throwable: Throwable): boolean {
  for (const type of throwable.type.ancestry) {
    const rule = rules.find(({ matches }) =>
      typeof matches === 'string' ? type.name.includes(matches) : matches === type,
    );
    if (rule) return rule.rollsBack;
  }
  return rollsBackOn(throwable);
}

export function isUnchecked({ type }: Throwable): boolean {
  return type.isSubclassOf(types.RuntimeException) || type.isSubclassOf(types.Error);
}
