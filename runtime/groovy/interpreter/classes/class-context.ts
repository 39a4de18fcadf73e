import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Annotation } from '../../model/members.ts';
import { types } from '../../model/types.ts';
import type { AnnotationNode, Expression, TypeParameter, TypeReference } from '../../syntax/ast.ts';
import { compileExpression } from '../code/expressions.ts';
import { Routine } from '../code/routine.ts';
import { Scope } from '../code/scope.ts';
import type { Runtime } from '../runtime.ts';
import type { Names } from './names.ts';

/** What the compiler knows inside one class. */
export class ClassContext {
  readonly runtime: Runtime;
  readonly privateMethodNames = new Set<string>();
  anonymousClasses = 0;

  constructor(
    readonly type: GroovyClass,
    readonly names: Names,
    private readonly typeParameters: readonly TypeParameter[] = [],
    private readonly outer: ClassContext | null = null,
  ) {
    this.runtime = names.runtime;
  }

  /** The classes nested in this one, in its superclasses and in those around it come first. */
  findClass(name: string): GroovyClass | undefined {
    const nestedName = name.replaceAll('.', '$');
    for (let type: GroovyClass | null = this.type; type?.origin === 'source'; type = type.superclass) {
      const nested = this.runtime.classes.get(`${type.name}$${nestedName}`);
      if (nested) return nested;
    }
    return this.outer ? this.outer.findClass(name) : this.names.find(name);
  }

  /** No type means Object, and a type parameter means its bound. */
  resolve(reference: TypeReference | null, local: readonly TypeParameter[] = []): GroovyClass {
    if (!reference) return types.Object;
    let type = this.resolveElement(reference, local);
    for (let dimension = 0; dimension < reference.dimensions; dimension++) type = type.arrayType();
    return type;
  }

  typeArgumentsOf(reference: TypeReference | null, local: readonly TypeParameter[] = []): GroovyClass[] {
    return reference?.typeArguments.map((argument) => this.resolve(argument, local)) ?? [];
  }

  annotationsOf(nodes: readonly AnnotationNode[]): Annotation[] {
    return nodes.map(({ type: reference, members, at }) => {
      const type = this.resolve(reference);
      if (type.isMissing) this.names.refuse(`the annotation @${reference.name}`, at);
      const evaluate: Annotation['evaluate'] = (member) => {
        const expression = members.get(member);
        return expression && this.staticRoutine(expression).run(this.type, []);
      };
      return { type, at, members, evaluate };
    });
  }

  private staticRoutine(expression: Expression): Routine {
    const scope = new Scope(this, 'method', '<clinit>', true);
    return new Routine(scope, [], () => compileExpression(expression, scope), expression.at);
  }

  private resolveElement({ name, at }: TypeReference, local: readonly TypeParameter[]): GroovyClass {
    const parameter = local.find((candidate) => candidate.name === name) ?? this.findTypeParameter(name);
    if (parameter) return (parameter.bound && this.findClass(parameter.bound.name)) ?? types.Object;
    const type =
      this.findClass(name) ?? (this.names.mayBeMissingClass(name) ? this.names.missing(name) : undefined);
    if (type) this.names.checkPresent(type, at);
    else this.names.report('compile', `unable to resolve class ${name}`, at);
    return type ?? types.Object;
  }

  private findTypeParameter(name: string): TypeParameter | undefined {
    return (
      this.typeParameters.find((parameter) => parameter.name === name) ?? this.outer?.findTypeParameter(name)
    );
  }
}
