import type { Extension } from './define.ts';
import { Members, type Method, type MethodSource } from './members.ts';
import { NativeMethod, parseSignature, type Overload } from './native-method.ts';
import { remembering } from './remembering.ts';
import type { MethodDefinitions, NativeFunction } from './signature.ts';

/** The overloads that a set of signatures defines, by the method's name. */
type SignatureIndex = ReadonlyMap<string, readonly { signature: string; overload: Overload }[]>;

/** Each run defines GORM's and the controllers' methods anew, from the same signatures. */
const indexOf = remembering((signatures) => buildIndex(signatures === '' ? [] : signatures.split('\n')));

function buildIndex(signatures: readonly string[]): SignatureIndex {
  const index = new Map<string, { signature: string; overload: Overload }[]>();
  for (const signature of signatures) {
    for (const overload of parseSignature(signature)) {
      const [name] = overload;
      index.set(name, [...(index.get(name) ?? []), { signature, overload }]);
    }
  }
  return index;
}

interface DefinitionSet {
  readonly definitions: MethodDefinitions<never>;
  index: SignatureIndex | null;
}

/** Makes a method only when it is asked for, since a run calls few of the hundreds that it is given. */
class DefinedMethods implements MethodSource {
  private readonly sets: DefinitionSet[] = [];

  add(definitions: MethodDefinitions<never> | undefined): void {
    if (definitions) this.sets.push({ definitions, index: null });
  }

  named(name: string): readonly Method[] {
    const methods: Method[] = [];
    for (const set of this.sets) {
      const entries = indexIn(set).get(name);
      if (!entries) continue;
      // Dispatch only ever passes a receiver of the class that the method was defined on.
      for (const { signature, overload } of entries)
        methods.push(new NativeMethod(...overload, set.definitions[signature] as NativeFunction));
    }
    return methods;
  }

  has(name: string): boolean {
    return this.sets.some((set) => indexIn(set).has(name));
  }

  all(): Method[] {
    const names = new Set(this.sets.flatMap((set) => [...indexIn(set).keys()]));
    return [...names].flatMap((name) => this.named(name));
  }
}

function indexIn(set: DefinitionSet): SignatureIndex {
  return (set.index ??= indexOf(Object.keys(set.definitions).join('\n')));
}

/** All that the host has added to one class in one run. */
export class Extensions extends Members {
  readonly methods = new DefinedMethods();
  readonly statics = new DefinedMethods();

  add<Self>(extension: Extension<Self>): void {
    this.methods.add(extension.methods);
    this.statics.add(extension.statics);
    this.addUndeclared(extension);
  }
}
