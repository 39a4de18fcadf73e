import { Thrown, type Groovy, type Task, type Value } from '../../groovy/index.ts';
import { failures } from './classes.ts';
import { shown } from './pictures.ts';
import type { Feature } from './rewrite/specifications.ts';

type Data = NonNullable<Feature['data']>;

export interface Row {
  readonly name: string;
  readonly values: Value[];
}

const PLACEHOLDER = /(#[a-zA-Z_$](?:[\w$.]|\(\))*)/;

/** The rows of a feature with a `where` block, each with the name that its test gets. */
export class Rows {
  private columns: Value[][] = [];

  constructor(
    private readonly featureName: string,
    private readonly data: Data,
    /** The text of `@Unroll`, or else the feature's name. */
    private readonly pattern: string,
    private readonly shared: Value,
    private readonly groovy: Groovy,
  ) {}

  /** Gives null after the last one. */
  *at(index: number): Task<Row | null> {
    const { groovy, data, shared } = this;
    if (index === 0) yield* this.readProviders();
    const [first = [null]] = this.columns;
    const uneven = this.columns.findIndex((column) => index < column.length !== index < first.length);
    if (uneven >= 0) {
      const amount = index < first.length ? 'fewer' : 'more';
      const name = data.providerNames[uneven];
      throw groovy.error(
        failures.execution,
        `Data provider for variable '${name}' has ${amount} values than previous data provider(s)`,
      );
    }
    if (first.length === 0) throw groovy.error(failures.execution, 'Data provider has no data');
    if (index >= first.length) return null;
    const provided = this.columns.map((column) => column[index] ?? null);
    const values = yield* groovy.elementsOf(yield* groovy.invoke(shared, data.processor, provided));
    return { name: yield* this.nameOf(values, index), values };
  }

  private *readProviders(): Task<void> {
    const { groovy } = this;
    this.columns = [];
    for (const provider of yield* groovy.elementsOf(yield* groovy.invoke(this.shared, this.data.providers)))
      this.columns.push(yield* groovy.elementsOf(provider));
  }

  private *nameOf(values: readonly Value[], index: number): Task<string> {
    const listed: string[] = [];
    for (const [place, name] of this.data.variables.entries())
      listed.push(`${name}: ${yield* shown(values[place] ?? null, this.groovy)}`);
    const withIndex = [...listed, `#${index}`].join(', ');
    if (this.pattern === this.featureName && !PLACEHOLDER.test(this.pattern))
      return `${this.featureName} [${withIndex}]`;

    const known = new Map<string, Value>([
      ...this.data.variables.map((name, place): [string, Value] => [name, values[place] ?? null]),
      ['featureName', this.featureName],
      ['iterationIndex', index],
      ['dataVariables', listed.join(', ')],
      ['dataVariablesWithIndex', withIndex],
    ]);
    let name = '';
    for (const [place, part] of this.pattern.split(PLACEHOLDER).entries())
      name += place % 2 === 0 ? part : yield* this.fill(part.slice(1), known);
    return name;
  }

  private *fill(path: string, known: ReadonlyMap<string, Value>): Task<string> {
    const { groovy } = this;
    const [first = '', ...steps] = path.split('.').filter((step) => step !== '');
    let value = known.get(first);
    if (value === undefined)
      throw groovy.error(
        failures.assertion,
        `Error in @Unroll, could not find matching variable for expression: ${path}`,
      );
    try {
      for (const step of steps)
        value = yield* step.endsWith('()')
          ? groovy.invoke(value, step.slice(0, -2))
          : groovy.getProperty(value, step);
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      throw groovy.error(failures.assertion, `Error in @Unroll expression: ${path}`, error.throwable);
    }
    return yield* shown(value, groovy);
  }
}
