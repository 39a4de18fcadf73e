import type { ClassNode, Declaration, FieldNode, MethodNode, Statement } from '../../syntax/ast.ts';
import type { Names } from './names.ts';

const UNMODIFIED = { modifiers: new Set<never>(), annotations: [], typeParameters: [] };

/** A script is a class whose `run` method holds the statements that stand outside any class. */
export function scriptClassOf(names: Names): ClassNode {
  const { file, statements, methods } = names.unit;
  const at = { file: file.path, line: 1, column: 1 };
  const name = (file.path.split('/').at(-1) ?? '').replace(/\.[^.]*$/, '').replaceAll('.', '_');
  const run: MethodNode = {
    ...UNMODIFIED,
    kind: 'method',
    name: 'run',
    returnType: null,
    parameters: [],
    exceptions: [],
    body: { kind: 'block', statements: statements.filter((statement) => !isScriptField(statement)), at },
    defaultValue: null,
    at,
    endAt: at,
  };
  const fields = statements
    .filter(isScriptField)
    .flatMap(({ variables, modifiers }) =>
      variables.map((variable): FieldNode => ({ kind: 'field', ...variable, modifiers, annotations: [] })),
    );
  return {
    ...UNMODIFIED,
    kind: 'class',
    form: 'class',
    name,
    superclass: { name: 'groovy.lang.Script', typeArguments: [], dimensions: 0, at },
    interfaces: [],
    components: [],
    constants: [],
    members: [...fields, ...methods, run],
    at,
  };
}

function isScriptField(statement: Statement): statement is Declaration {
  return (
    statement.kind === 'declaration' &&
    statement.annotations.some(({ type }) => /^(groovy\.transform\.)?Field$/.test(type.name))
  );
}
