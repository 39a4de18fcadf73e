import { type ClassOptions, GroovyClass } from './groovy-class.ts';

const byName = new Map<string, GroovyClass>();
const bySimpleName = new Map<string, GroovyClass>();

/** Makes a JDK or GDK class known to every run. Only called while the library's modules load. */
export function register(type: GroovyClass): GroovyClass {
  byName.set(type.name, type);
  if (!bySimpleName.has(type.simpleName)) bySimpleName.set(type.simpleName, type);
  return type;
}

export function libraryClass(name: string, options: ClassOptions = {}): GroovyClass {
  return register(new GroovyClass(name, options));
}

export function libraryInterface(
  name: string,
  parents: readonly GroovyClass[] = [],
  abstractMethods: readonly string[] = [],
): GroovyClass {
  const type = libraryClass(name, { kind: 'interface', interfaces: parents });
  for (const method of abstractMethods) type.abstractMethodNames.add(method);
  return type;
}

export function findLibraryClass(name: string): GroovyClass | undefined {
  return byName.get(name);
}

/** Resolves a type as a native signature spells it, such as `String` or `byte[]`. */
export function signatureType(name: string): GroovyClass {
  if (name.endsWith('[]')) return signatureType(name.slice(0, -2)).arrayType();
  const type = bySimpleName.get(name) ?? byName.get(name);
  if (!type) throw new Error(`A native signature names the unknown type ${name}.`);
  return type;
}

export function libraryClasses(): GroovyClass[] {
  return [...byName.values()];
}
