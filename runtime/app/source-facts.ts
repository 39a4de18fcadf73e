import { parseCached, type Syntax } from '../groovy/index.ts';
import type { SourceFacts } from '../trace/notes/note.ts';
import type { SourcePosition } from '../trace/position.ts';
import type { Project } from './project.ts';

type Node = Syntax.Expression | Syntax.Statement | Syntax.Member;

const SAVES = ['save', 'insert', 'merge'];
/** Methods that throw their closure's result away, and methods that hand it on as their own. */
const DROPS_RESULT = /^(each\w*|times|upto|downto|step|tap|forEach)$/;
const RETURNS_RESULT = /^(with\w*|collect|task)$/;
/** `source` is what a `@BindUsing` closure usually calls the parameters. */
const READS_PARAMETER =
  /\b(?:params|source)\??(?:\.\w+\(\s*['"]([^'"]+)|\[\s*['"]([^'"]+)|\.['"]?([\w.?]+))/g;

/** Reads a project's text for the notes. It parses only when a note depends on it, which is rare. */
export class ProjectFacts implements SourceFacts {
  private parents: Map<Node, Node | undefined> | undefined;
  private parameters: Set<string> | undefined;
  private readonly verdicts: Map<string, boolean> = new Map();

  constructor(private readonly project: Project) {}

  readsParameter(name: string): boolean {
    this.parameters ??= new Set(
      Object.values(this.project.files).flatMap((text) =>
        [...text.matchAll(READS_PARAMETER)].map((match) => headOf(match[1] ?? match[2] ?? match[3] ?? '')),
      ),
    );
    return this.parameters.has(headOf(name));
  }

  ignoresResultOfSave({ file, line }: SourcePosition): boolean {
    const isHere = ({ at, nameAt }: Syntax.CallExpression): boolean =>
      at.file === file && (at.line === line || nameAt.line === line);
    const key = `${file}:${line}`;
    if (!this.verdicts.has(key)) {
      const saves = SAVES.flatMap((name) => this.callsOf(name)).filter(isHere);
      this.verdicts.set(key, saves.length > 0 && !saves.some((save) => this.isUsed(save, new Set())));
    }
    return this.verdicts.get(key) ?? false;
  }

  private get tree(): Map<Node, Node | undefined> {
    if (this.parents) return this.parents;
    this.parents = new Map();
    for (const [path, text] of Object.entries(this.project.files)) {
      if (path.endsWith('.groovy')) link(parseCached({ path, text }), undefined, this.parents);
    }
    return this.parents;
  }

  private callsOf(name: string): Syntax.CallExpression[] {
    return [...this.tree.keys()].flatMap((node) =>
      node.kind === 'call' && node.name === name ? [node] : [],
    );
  }

  /** Follows a value outwards, through blocks and returns, until something takes it or drops it. */
  private isUsed(node: Node, seen: Set<Node>): boolean {
    const parent = this.tree.get(node);
    if (!parent || seen.has(node)) return false;
    seen.add(node);

    switch (parent.kind) {
      case 'expression':
      case 'try':
      case 'synchronized':
        return this.isUsed(parent, seen);
      case 'block':
        return parent.statements.at(-1) === node && this.isUsed(parent, seen);
      case 'if':
        return parent.condition === node || this.isUsed(parent, seen);
      case 'for':
      case 'forIn':
      case 'while':
      case 'doWhile':
        return parent.body !== node;
      case 'return':
        return this.isResultUsed(this.routineAround(parent), seen);
      case 'method':
      case 'closure':
        return this.isResultUsed(parent, seen);
      default:
        return parent.kind !== 'constructor';
    }
  }

  private isResultUsed(routine: Node | undefined, seen: Set<Node>): boolean {
    if (routine?.kind === 'method') {
      const calls = routine.returnType?.name === 'void' ? [] : this.callsOf(routine.name);
      return calls.some((call) => this.isUsed(call, seen));
    }
    const taker = routine && this.tree.get(routine);
    if (taker?.kind !== 'call' || typeof taker.name !== 'string') return true;
    if (DROPS_RESULT.test(taker.name)) return false;
    return !RETURNS_RESULT.test(taker.name) || this.isUsed(taker, seen);
  }

  private routineAround(node: Node): Node | undefined {
    const parent = this.tree.get(node);
    return !parent || parent.kind === 'method' || parent.kind === 'closure'
      ? parent
      : this.routineAround(parent);
  }
}

/** `author` of `author.name` and of `author[0]`. */
function headOf(parameter: string): string {
  return parameter.replace(/[.?[].*/, '');
}

function link(value: unknown, parent: Node | undefined, parents: Map<Node, Node | undefined>): void {
  if (typeof value !== 'object' || value === null) return;
  const node = 'kind' in value ? (value as Node) : undefined;
  if (node) parents.set(node, parent);
  for (const child of Object.values(value)) link(child, node ?? parent, parents);
}
