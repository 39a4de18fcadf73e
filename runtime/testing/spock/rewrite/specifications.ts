import type { Judge, Syntax } from '../../../groovy/index.ts';
import { Halt } from '../../../trace/fault.ts';
import type { SourcePosition } from '../../../trace/position.ts';
import { blocksOf, isFeature } from './blocks.ts';
import { CodeRewriter, type Condition } from './code.ts';
import { featureBody } from './feature-body.ts';
import {
  assign,
  findInTree,
  list,
  parameter,
  privateMethod,
  statement,
  typeNamed,
  variable,
} from './tree.ts';
import { DataTable } from './where.ts';

export const INITIALIZE_FIELDS = '$initializeFields';
export const INITIALIZE_SHARED = '$initializeSharedFields';
const FIXTURES = ['setup', 'cleanup', 'setupSpec', 'cleanupSpec'];

/** What the runner needs to know of a feature method. */
export interface Feature {
  readonly name: string;
  readonly data: {
    readonly variables: readonly string[];
    readonly providerNames: readonly string[];
    /** The generated methods that give the providers, and the variables of one row. */
    readonly providers: string;
    readonly processor: string;
  } | null;
}

/** Does what Spock's compiler plug-in does: it turns each specification into a plain class. */
export class SpecificationRewriter {
  /** By the position of their methods. */
  readonly features: Map<SourcePosition, Feature> = new Map();

  constructor(private readonly judgeOf: (condition: Condition) => Judge) {}

  rewrite(units: readonly Syntax.CompilationUnit[]): Syntax.CompilationUnit[] {
    const specifications = specificationsAmong(units.flatMap(({ classes }) => classes));
    return units.map((unit) => {
      const code = new CodeRewriter(unit.file, this.judgeOf);
      const classes = unit.classes.map((node) =>
        specifications.has(node) ? this.rewriteClass(node, code) : node,
      );
      return { ...unit, classes };
    });
  }

  /** Fields get their values from generated methods, since the shared ones get theirs only once. */
  private rewriteClass(node: Syntax.ClassNode, code: CodeRewriter): Syntax.ClassNode {
    const fields = node.members
      .filter((member) => member.kind === 'field')
      .filter(({ modifiers }) => !modifiers.has('static'));
    const unshared = fields.filter((field) => !isShared(field));
    const initializer = (name: string, chosen: readonly Syntax.FieldNode[]): Syntax.Member => {
      const assignments = chosen.flatMap(({ name: field, type, initializer: value, at }) =>
        value ? assign(variable(field, at), code.initializer(value, field, type), at) : [],
      );
      return privateMethod(name, [], assignments, node.at);
    };
    const members = node.members.flatMap((member): Syntax.Member[] => {
      if (member.kind === 'constructor')
        throw Halt.compile(
          "Constructors are not allowed; instead, define a 'setup()' or 'setupSpec()' method",
          member.at,
        );
      if (member.kind === 'field') return [fields.includes(member) ? withoutValue(member) : member];
      if (member.kind !== 'method') return [member];
      if (member.name === 'setupSpec' || member.name === 'cleanupSpec') refuseFields(member, unshared);
      return isFeature(member) ? this.rewriteFeature(member, code, unshared) : [code.rewrite(member)];
    });
    const initializers = [
      initializer(INITIALIZE_FIELDS, unshared),
      initializer(INITIALIZE_SHARED, fields.filter(isShared)),
    ];
    return { ...node, members: [...members, ...initializers] };
  }

  private rewriteFeature(
    node: Syntax.MethodNode,
    code: CodeRewriter,
    unshared: readonly Syntax.FieldNode[],
  ): Syntax.Member[] {
    const { name, at, endAt } = node;
    if (FIXTURES.includes(name)) throw Halt.compile('Fixture methods must not have blocks', at);
    const blocks = blocksOf(node);
    const body = { kind: 'block' as const, statements: featureBody(blocks, code, endAt), at };
    const method = { ...node, body, returnType: typeNamed('void', at) };
    const where = blocks.find(({ kind }) => kind === 'where');
    if (!where) {
      this.features.set(at, { name, data: null });
      return [method];
    }

    const table = new DataTable(where.statements, where.at);
    const { variables } = table;
    refuseFields(
      where.statements,
      unshared.filter((field) => !variables.includes(field.name)),
    );
    const unfed = node.parameters.find((declared) => !variables.includes(declared.name));
    if (unfed) throw Halt.unsupported('a parameter of a feature that is no data variable', unfed.at);
    const parameters = variables.map(
      (each) => node.parameters.find((declared) => declared.name === each) ?? parameter(each, at),
    );
    const [providers, processor] = [`$providers${this.features.size}`, `$processor${this.features.size}`];
    const providerNames = table.providers.map((provider) => provider.name);
    this.features.set(at, { name, data: { variables, providerNames, providers, processor } });
    const provided = statement(
      list(
        table.providers.map(({ values }) => values),
        where.at,
      ),
    );
    return [
      { ...method, parameters },
      privateMethod(providers, [], code.rewrite([provided]), where.at),
      privateMethod(
        processor,
        table.parameters.map((each) => parameter(each, where.at)),
        code.rewrite(table.processor),
        where.at,
      ),
    ];
  }
}

/** Names are not resolved yet, so a superclass is known by its simple name. */
function specificationsAmong(classes: readonly Syntax.ClassNode[]): Set<Syntax.ClassNode> {
  const names = new Set(['Specification']);
  const found = new Set<Syntax.ClassNode>();
  for (const name of names) {
    for (const node of classes.filter(({ superclass }) => superclass?.name.split('.').at(-1) === name)) {
      found.add(node);
      names.add(node.name);
    }
  }
  return found;
}

function isShared({ annotations }: Syntax.FieldNode): boolean {
  return annotations.some(({ type }) => /^(spock\.lang\.)?Shared$/.test(type.name));
}

/** A shared field has one value for all features, as a static one has. */
function withoutValue(field: Syntax.FieldNode): Syntax.FieldNode {
  const modifiers = new Set([...field.modifiers].filter((modifier) => modifier !== 'final'));
  if (isShared(field)) modifiers.add('static');
  return { ...field, modifiers, initializer: null };
}

function refuseFields(code: unknown, fields: readonly Syntax.FieldNode[]): void {
  const isLocal = (name: string): boolean =>
    findInTree(code, (node) => {
      const declared =
        node.kind === 'declaration' ? node.variables : node.kind === 'closure' ? node.parameters : null;
      return declared?.some((each) => each.name === name) ?? false;
    }) !== undefined;
  const names = fields.map(({ name }) => name).filter((name) => !isLocal(name));
  const used = findInTree(code, (node) => node.kind === 'name' && names.includes(node.name));
  if (used) throw Halt.compile('Only @Shared and static fields may be accessed from here', used.at);
}
