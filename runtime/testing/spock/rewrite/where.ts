import type { Syntax } from '../../../groovy/index.ts';
import { Halt } from '../../../trace/fault.ts';
import type { SourcePosition } from '../../../trace/position.ts';
import { call, declare, integer, list, statement, thunk, variable } from './tree.ts';

/** A source of one value for each row. */
export interface Provider {
  /** The first variable that it feeds. */
  readonly name: string;
  readonly values: Syntax.Expression;
}

/** A `where` block as code: `processor` turns a value of each provider into the values of all variables. */
export class DataTable {
  readonly variables: string[] = [];
  readonly providers: Provider[] = [];
  private readonly steps: Syntax.Statement[] = [];
  private rows: Syntax.Expression[][] = [];

  constructor(
    statements: readonly Syntax.Statement[],
    private readonly at: SourcePosition,
  ) {
    for (const node of statements) this.read(node);
    this.endTable();
  }

  get parameters(): string[] {
    return this.providers.map((_, index) => `$provided${index}`);
  }

  get processor(): Syntax.Statement[] {
    const values = this.variables.map((name) => variable(name, this.at));
    return [...this.steps, statement(list(values, this.at))];
  }

  private read(written: Syntax.Statement): void {
    const node = written.kind === 'expression' ? written.expression : null;
    const cells = node ? cellsOf(node) : [];
    if (cells.length > 1) return void this.rows.push(cells);
    this.endTable();
    if (node?.kind === 'name' && /^__+$/.test(node.name)) return;
    if (node?.kind === 'assignment' && node.operator === '=') return this.bind(node.target, node.value);
    if (node?.kind === 'binary' && node.operator === '<<')
      return this.bind(node.left, this.provide(node.left, node.right));
    if (node?.kind === 'name')
      throw Halt.unsupported('a data table with one column, or with `;` between its cells', written.at);
    throw Halt.compile(
      "where-blocks may only contain parameterizations (e.g. 'salary << [1000, 5000, 9000]; salaryk = salary / 1000')",
      written.at,
    );
  }

  /** A cell may use the cells to its left, so each is evaluated with its row. */
  private endTable(): void {
    const [header, ...rows] = this.rows;
    this.rows = [];
    if (!header?.[0]) return;
    const uneven = rows.find((row) => row.length !== header.length);
    if (uneven)
      throw Halt.compile(
        `Row in data table has wrong number of elements (${uneven.length} instead of ${header.length})`,
        uneven[0]?.at ?? null,
      );
    const index = this.provide(
      header[0],
      list(
        rows.map((_, row) => integer(row, this.at)),
        this.at,
      ),
    );
    for (const [column, name] of header.entries()) {
      const cells = list(
        rows.flatMap((row) => row.slice(column, column + 1).map(thunk)),
        name.at,
      );
      this.bind(name, call(call(cells, 'get', [index], name.at), 'call', [], name.at));
    }
  }

  private provide(target: Syntax.Expression, values: Syntax.Expression): Syntax.Expression {
    this.providers.push({ name: target.kind === 'name' ? target.name : '', values });
    return variable(this.parameters.at(-1) ?? '', values.at);
  }

  private bind(target: Syntax.Expression, value: Syntax.Expression): void {
    const { at } = target;
    if (target.kind === 'list') {
      const whole = `$row${this.steps.length}`;
      this.steps.push(declare(whole, value, at));
      for (const [index, item] of target.items.entries())
        this.bind(item, call(variable(whole, at), 'getAt', [integer(index, at)], at));
      return;
    }
    if (target.kind !== 'name')
      throw Halt.compile('Header of data table may only contain variable names', at);
    if (target.name === '_') return;
    if (this.variables.includes(target.name))
      throw Halt.compile(`Duplicate declaration of data variable '${target.name}'`, at);
    this.variables.push(target.name);
    this.steps.push(declare(target.name, value, at));
  }
}

function cellsOf(node: Syntax.Expression): Syntax.Expression[] {
  const isRow = node.kind === 'binary' && (node.operator === '|' || node.operator === '||');
  return isRow ? [...cellsOf(node.left), ...cellsOf(node.right)] : [node];
}
