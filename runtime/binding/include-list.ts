import { Closure, types, type Groovy, type GroovyClass, type Task } from '../groovy/index.ts';
import { accessedProperty, itemsOf } from '../validation/index.ts';

const SET_BY_GORM = ['id', 'version', 'dateCreated', 'lastUpdated'];

/** Which properties may be bound. */
export interface BindingRules {
  /** Why the property must be left alone, or undefined when it may be bound. */
  refusal(property: string): string | undefined;
}

export const ALL_BINDABLE: BindingRules = { refusal: () => undefined };

/** The lists given to `bindData`. They replace the class's own rules, and an empty `include` allows everything. */
export function explicitRules(
  include: readonly string[] | null,
  exclude: readonly string[] | null,
): BindingRules {
  return {
    refusal(property) {
      if (exclude?.includes(property)) return 'on the exclude list';
      const isIncluded = include?.some((name) => name === property || name.startsWith(`${property}.`));
      return include?.length && !isIncluded ? 'not on the include list' : undefined;
    },
  };
}

/** The rules that Grails compiles into a domain class, and into a class that an action takes as an argument. */
export function* defaultRules(type: GroovyClass, isDomain: boolean, groovy: Groovy): Task<BindingRules> {
  const refusals = new Map<string, string | undefined>();
  for (const owner of type.ancestry.filter(({ origin }) => origin === 'source').reverse()) {
    const transients = itemsOf(yield* groovy.staticValue(owner, 'transients')) ?? [];
    for (const field of owner.fields.filter(({ isStatic }) => !isStatic)) {
      const isTransient = field.modifiers.has('transient') || transients.includes(field.name);
      const untyped = field.type === types.Object ? 'not bindable: it has no type' : undefined;
      refusals.set(field.name, isTransient ? 'not bindable: transient' : untyped);
    }
    for (const method of owner.methods) {
      const name = accessedProperty(method);
      if (name && method.parameters.some((parameter) => parameter.type !== types.Object))
        refusals.set(name, undefined);
    }
    for (const name of isDomain ? SET_BY_GORM : []) refusals.set(name, 'not bindable: GORM sets it');
    for (const [name, bindable] of yield* declaredBindable(owner, groovy)) {
      refusals.set(name, bindable ? undefined : 'bindable: false');
    }
  }
  return {
    refusal: (property) => (refusals.has(property) ? refusals.get(property) : 'not bindable: no setter'),
  };
}

/** Grails reads `bindable` from the source when it compiles, so only a literal `true` or `false` counts. */
function* declaredBindable(owner: GroovyClass, groovy: Groovy): Task<Map<string, boolean>> {
  const declared = new Map<string, boolean>();
  const hasBlock = owner.fields.some((field) => field.isStatic && field.name === 'constraints');
  const block = hasBlock ? yield* groovy.staticValue(owner, 'constraints') : null;
  for (const statement of block instanceof Closure ? (block.syntax?.body.statements ?? []) : []) {
    if (statement.kind !== 'expression' || statement.expression.kind !== 'call') continue;
    const { name, args } = statement.expression;
    for (const { key, value } of args[0]?.kind === 'map' ? args[0].entries : []) {
      if (typeof name !== 'string' || key?.kind !== 'literal' || key.value !== 'bindable') continue;
      if (value.kind === 'literal' && typeof value.value === 'boolean') declared.set(name, value.value);
    }
  }
  return declared;
}
