import type { SourcePosition } from '../../../trace/position.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import { canInherit } from '../../model/inheritance.ts';
import { types } from '../../model/types.ts';
import type { ClassNode, Member } from '../../syntax/ast.ts';
import { type Capture, Scope } from '../code/scope.ts';
import { ClassBuilder } from './class-builder.ts';
import { ClassContext } from './class-context.ts';

/** Compiles the body after `new Parent(…)`, or after a constant of an enum. */
export function compileAnonymousClass(
  parent: GroovyClass,
  members: readonly Member[],
  at: SourcePosition,
  scope: Scope,
): { type: GroovyClass; captures: readonly Capture[] } {
  const outer = scope.context;
  if (!canInherit(parent)) outer.names.refuse(`a class that inherits from ${parent.name}`, at);
  const type = new GroovyClass(`${outer.type.name}$${++outer.anonymousClasses}`, {
    origin: 'source',
    superclass: parent.isInterface ? types.Object : parent,
    interfaces: parent.isInterface ? [parent] : [],
    at,
  });
  type.outer = outer.type;
  const node: ClassNode = {
    kind: 'class',
    form: 'class',
    name: '',
    modifiers: new Set(),
    annotations: [],
    typeParameters: [],
    superclass: null,
    interfaces: [],
    components: [],
    constants: [],
    members,
    at,
  };
  const context = new ClassContext(type, outer.names, [], outer);
  const enclosing = new Scope(context, 'class', '', false, scope);
  const builder = new ClassBuilder(node, context, false, enclosing);
  builder.declareFields();
  builder.compileMembers();
  return { type, captures: enclosing.captures };
}
