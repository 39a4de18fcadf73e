import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Instance } from '../../model/instance.ts';
import type { Annotation, Field } from '../../model/members.ts';
import { nativeMethods } from '../../model/native-method.ts';
import type { MethodDefinitions } from '../../model/signature.ts';
import type { Expression } from '../../syntax/ast.ts';

/** The members of a transform's annotation. They are read at compile time, so they must be literals. */
export class Options {
  constructor(private readonly annotations: readonly Annotation[]) {}

  flag(name: string, fallback = false): boolean {
    const node = this.member(name);
    return node?.kind === 'literal' ? node.value === true : fallback;
  }

  text(name: string): string | null {
    const node = this.member(name);
    return node?.kind === 'literal' ? String(node.value) : null;
  }

  /** From `'a, b'` or `['a', 'b']`. */
  names(name: string): string[] | null {
    const node = this.member(name);
    if (!node) return null;
    const literals = (node.kind === 'list' ? node.items : [node]).flatMap((item) =>
      item.kind === 'literal' ? String(item.value) : [],
    );
    return literals.flatMap((literal) => literal.split(/[,\s]+/)).filter((part) => part !== '');
  }

  /** The properties that a transform works on, after `includes`, `excludes`, `includeFields` and `includeSuperProperties`. */
  fieldsOf(type: GroovyClass): Field[] {
    const owners = this.flag('includeSuperProperties')
      ? type.ancestry.filter((ancestor) => !ancestor.isInterface)
      : [type];
    const all = owners.flatMap((owner) => owner.fields).filter((field) => !field.isStatic);
    const [includes, excludes] = [this.names('includes'), this.names('excludes')];
    if (includes) return includes.flatMap((name) => all.find((field) => field.name === name) ?? []);
    // What a host adds later, such as GORM's id, has no position and is not the author's.
    const written = all.filter((field) => field.at !== null && !excludes?.includes(field.name));
    return [
      ...written.filter((field) => field.isProperty),
      ...written.filter((field) => !field.isProperty && this.flag('includeFields')),
    ];
  }

  private member(name: string): Expression | undefined {
    return this.annotations.map(({ members }) => members.get(name)).find((node) => node !== undefined);
  }
}

/** Adds a method, unless the class has written one of that name and arity. */
export function generate<Self = Instance>(
  type: GroovyClass,
  methods: MethodDefinitions<Self>,
  table = type.behaviour.methods,
): void {
  for (const method of nativeMethods(methods)) {
    const arity = method.parameterTypes?.length;
    if (!table.named(method.name).some((written) => written.parameterTypes?.length === arity))
      table.add(method);
  }
}
