import { GroovyClass } from '../../model/groovy-class.ts';
import { canInherit } from '../../model/inheritance.ts';
import { types } from '../../model/types.ts';
import type { ClassNode, FieldNode, Member, TypeReference } from '../../syntax/ast.ts';
import type { Scope } from '../code/scope.ts';
import { applyTransforms, declareTransformFields } from '../transforms/index.ts';
import { ClassContext } from './class-context.ts';
import { compileConstructors } from './constructors.ts';
import { compileInitializers } from './initializers.ts';
import { compileMethod } from './methods.ts';
import type { Names } from './names.ts';
import { addAccessors, declareField } from './properties.ts';

/** Takes one class from its syntax to a working `GroovyClass`, in steps that all classes take together. */
export class ClassBuilder {
  constructor(
    readonly node: ClassNode,
    readonly context: ClassContext,
    readonly isScript = false,
    /** For an anonymous class: the scope through which it sees the variables around it. */
    readonly enclosing: Scope | null = null,
  ) {}

  /** Names a class and those nested in it. */
  static declare(
    node: ClassNode,
    names: Names,
    outer: ClassContext | null,
    isScript = false,
  ): ClassBuilder[] {
    const name = outer ? `${outer.type.name}$${node.name}` : names.qualify(node.name);
    const kind = node.form === 'record' ? 'class' : node.form;
    const isAbstract = node.modifiers.has('abstract') || (kind !== 'class' && kind !== 'enum');
    const type = new GroovyClass(name, { kind, origin: 'source', isAbstract, at: node.at });
    type.isFinal = node.modifiers.has('final');
    type.outer = outer?.type ?? null;
    const earlier = names.runtime.classes.get(name);
    if (earlier?.origin === 'source' && !isScript && earlier.at !== node.at) {
      names.report('compile', `Invalid duplicate class definition of class ${name}`, node.at);
    }
    if (!isScript) names.runtime.classes.add(type);
    const context = new ClassContext(type, names, node.typeParameters, outer);
    const nested = node.members.filter((member) => member.kind === 'class');
    return [
      new ClassBuilder(node, context, isScript),
      ...nested.flatMap((inner) => ClassBuilder.declare(inner, names, context)),
    ];
  }

  get type(): GroovyClass {
    return this.context.type;
  }

  members<Kind extends Member['kind']>(kind: Kind): (Member & { kind: Kind })[] {
    return this.node.members.filter((member): member is Member & { kind: Kind } => member.kind === kind);
  }

  resolveSupertypes(): void {
    const { node, type } = this;
    const superclass = node.superclass && this.supertype(node.superclass, false);
    type.interfaces = node.interfaces.map((reference) => this.supertype(reference, true));
    type.superclass = superclass ?? (type.isEnum ? types.Enum : types.Object);
  }

  refuseCycle(): void {
    const seen = new Set(parentsOf(this.type));
    for (const ancestor of seen) for (const parent of parentsOf(ancestor)) seen.add(parent);
    if (!seen.has(this.type)) return;
    this.context.names.report('compile', `Cyclic inheritance involving ${this.type.name}`, this.node.at);
  }

  declareFields(): void {
    const { node, type, context } = this;
    type.annotations = context.annotationsOf(node.annotations);
    for (const { name, at } of node.constants) {
      declareField(this, {
        kind: 'field',
        name,
        type: null,
        initializer: null,
        modifiers: new Set(['public', 'static', 'final']),
        annotations: [],
        at,
      });
    }
    const components = node.components.map((component): FieldNode => ({
      ...component,
      kind: 'field',
      initializer: null,
      modifiers: new Set(['final']),
    }));
    for (const field of [...components, ...this.members('field')]) declareField(this, field);
    for (const { name, modifiers } of this.members('method'))
      if (modifiers.has('private')) context.privateMethodNames.add(name);
    declareTransformFields(this);
  }

  compileMembers(): void {
    const { type, context } = this;
    for (const method of this.members('method')) compileMethod(this, method);
    for (const field of type.fields) if (field.isProperty) addAccessors(context.runtime, field);
    compileInitializers(this);
    compileConstructors(this);
    applyTransforms(this);
    if (type.isSubclassOf(types.GroovyInterceptable)) context.runtime.calls.hasInterceptors = true;
  }

  private supertype(reference: TypeReference, isImplemented: boolean): GroovyClass {
    const { context, type } = this;
    const parent = context.resolve(reference);
    type.supertypeArguments.set(parent, context.typeArgumentsOf(reference));
    if (!canInherit(parent)) context.names.refuse(`a class that inherits from ${parent.name}`, reference.at);
    else if (parent.isInterface !== isImplemented && parent !== types.Object) {
      const [wrong, right] = isImplemented
        ? ['implement the class', 'extends']
        : ['extend the interface', 'implements'];
      context.names.report(
        'compile',
        `You are not allowed to ${wrong} '${parent.name}', use ${right} instead.`,
        reference.at,
      );
    }
    return parent;
  }
}

function parentsOf(type: GroovyClass): GroovyClass[] {
  return [...(type.superclass ? [type.superclass] : []), ...type.interfaces];
}
