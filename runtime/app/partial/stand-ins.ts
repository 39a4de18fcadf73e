import { outlineOf, type ClassOutline } from '../outline.ts';

/** What takes the place of a file that cannot run. */
export interface StandIn {
  /** The classes that are now only a name, so that any use of one stops the run. */
  readonly missing: readonly string[];
  /** For an artefact, which Grails finds by convention: source of the same shape, in which everything stops. */
  readonly source?: string;
}

const ARTEFACT = /^grails-app\/(?:controllers\/.*Controller|services\/.*Service|taglib\/.*TagLib)\.groovy$/;
const INHERITED_ACTIONS = ['index', 'show', 'create', 'save', 'edit', 'update', 'patch', 'delete'];
const CONVENTIONS = ['namespace', 'defaultAction'];
const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** `stop` is the Groovy statement that ends the run. */
export function standInFor(path: string, text: string, stop: string): StandIn {
  const title = path.replace(/^.*\/|\.\w+$/g, '');
  const outline = path.endsWith('.groovy') ? outlineOf({ path, text }) : undefined;
  const packageName = outline?.packageName ?? /^\s*package\s+([\w.]+)/m.exec(text)?.[1] ?? '';
  const classes = outline?.classes ?? [];
  const names = [
    title,
    ...classes.flatMap(({ name, nested }) => [name, ...nested.map((inner) => `${name}$${inner}`)]),
  ];
  const qualified = (name: string): string => (packageName ? `${packageName}.${name}` : name);
  if (!ARTEFACT.test(path) || !PLAIN_NAME.test(title)) return { missing: names.map(qualified) };

  const main = classes.find(({ name }) => name === title);
  const members = membersOf(title, main, stop).join('\n');
  return {
    missing: names.filter((name) => name !== title).map(qualified),
    source: `${packageName && `package ${packageName}; `}class ${title} {\n${members}\n}\n`,
  };
}

function membersOf(title: string, outline: ClassOutline | undefined, stop: string): string[] {
  const {
    actions = [],
    statics = new Map<string, string>(),
    staticMethods = [],
    supertypes = [],
  } = outline ?? {};
  const each = (names: Iterable<string>, declare: (name: string) => string): string[] =>
    [...new Set(names)].filter((name) => PLAIN_NAME.test(name)).map(declare);
  const own = actions.map(({ name }) => name);
  const common = [
    ...each(staticMethods, (name) => `static def '${name}'(Object... args) { ${stop} }`),
    ...each(
      [...statics.keys()].filter((name) => /^[A-Z]{2}/.test(name)),
      (name) => `static def get${name}() { ${stop} }`,
    ),
    ...each(
      CONVENTIONS.filter((name) => /^(['"])[\w-]+\1$/.test(statics.get(name) ?? '')),
      (name) => `static ${name} = ${statics.get(name)}`,
    ),
  ];

  if (title.endsWith('TagLib'))
    return [...common, ...each(own, (name) => `def ${name} = { attrs -> ${stop} }`)];
  if (title.endsWith('Controller')) {
    const inherits = !outline || supertypes.length > 0 || statics.has('scaffold');
    const names = inherits ? [...own, ...INHERITED_ACTIONS] : own;
    return [...common, ...each(names, (name) => `def '${name}'() { ${stop} }`)];
  }
  return [
    ...common,
    `def methodMissing(String name, args) { ${stop} }`,
    `def propertyMissing(String name) { ${stop} }`,
    `def propertyMissing(String name, value) { ${stop} }`,
  ];
}
