import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';

export interface Completion {
  readonly label: string;
  readonly kind: 'property' | 'method';
  /** A method that takes none is completed with the caret after its brackets. */
  readonly takesArguments?: boolean;
}

/** Each domain class's property names, and whether each is a collection. */
export type DomainModel = ReadonlyMap<string, ReadonlyMap<string, boolean>>;

const STATIC_METHODS = [
  'get(…)',
  'read(…)',
  'load(…)',
  'lock(…)',
  'exists(…)',
  'list()',
  'count()',
  'withTransaction(…)',
  'withNewTransaction(…)',
  'withNewSession(…)',
];
const INSTANCE_METHODS = [
  'save()',
  'delete()',
  'validate()',
  'hasErrors()',
  'discard()',
  'refresh()',
  'attach()',
  'merge()',
  'lock()',
  'isDirty()',
  'getPersistentValue(…)',
];

/** The domain classes as the run saw them, so a class of which it made no object is unknown. */
export function domainModelOf(index: TraceIndex): DomainModel {
  const model = new Map<string, Map<string, boolean>>();
  for (const { entity, properties } of index.events.flatMap((event) => event.objects ?? [])) {
    const known = model.get(entity) ?? new Map<string, boolean>();
    for (const { name, value } of properties) {
      known.set(name, known.get(name) || value.kind === 'collection' || value.kind === 'not-loaded');
    }
    model.set(entity, known);
  }
  return model;
}

/** What can follow the dot at the end of `before`, which is a file's text up to the caret. */
export function completionsAfter(before: string, model: DomainModel): Completion[] {
  const receiver = /(\w+)\??\.\w*$/.exec(before.slice(before.lastIndexOf('\n') + 1))?.[1];
  if (receiver === undefined) return [];

  const ofClass = model.get(receiver);
  if (ofClass) {
    const finders = namesIn(ofClass, false).flatMap((name) =>
      ['findBy', 'findAllBy', 'countBy'].map((verb) => `${verb}${name}(…)`),
    );
    return [...STATIC_METHODS, ...finders].map(method);
  }

  const ofObject = model.get(classOf(receiver, before));
  if (!ofObject) return [];
  const properties = [...ofObject.keys(), 'id', 'version', 'errors'].map((label): Completion => ({
    label,
    kind: 'property',
  }));
  const adders = namesIn(ofObject, true).flatMap((name) => [`addTo${name}(…)`, `removeFrom${name}(…)`]);
  return [...properties, ...[...INSTANCE_METHODS, ...adders].map(method)];
}

/** By the variable's last declaration or assignment, or else by its own name. */
function classOf(variable: string, before: string): string {
  const declaredOrAssigned = new RegExp(
    `\\b([A-Z]\\w*) ${variable}\\b|\\b${variable} *= *(?:new )?([A-Z]\\w*)`,
    'g',
  );
  const [, declared, assigned] = [...before.matchAll(declaredOrAssigned)].at(-1) ?? [];
  return declared ?? assigned ?? capitalize(variable);
}

function namesIn(properties: ReadonlyMap<string, boolean>, collections: boolean): string[] {
  return [...properties]
    .filter(([, isCollection]) => isCollection === collections)
    .map(([name]) => capitalize(name));
}

function method(call: string): Completion {
  return { label: call.slice(0, call.indexOf('(')), kind: 'method', takesArguments: call.includes('…') };
}

function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
