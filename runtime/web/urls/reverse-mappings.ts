import type { Value } from '../../groovy/index.ts';
import { hasVariable } from './router.ts';
import { ANY_METHOD, type UrlMapping } from './url-mapping.ts';

/** What a link should lead to. */
export interface Destination {
  readonly controller: string | null;
  readonly action: string | null;
  readonly namespace: string | null;
  readonly method: string;
  readonly parameters: readonly string[];
}

/** One way of using a mapping: with its required variables, and with some of its optional ones. */
interface Use extends Destination {
  readonly mapping: UrlMapping;
}

const fixedName = (value: Value): string | null => (typeof value === 'string' ? value : null);

/** Finds the mapping that makes the URL of a destination. */
export class ReverseMappings {
  private readonly uses: readonly Use[];

  constructor(private readonly mappings: readonly UrlMapping[]) {
    this.uses = mappings.flatMap((mapping) => {
      const names = mapping.variables.map(({ name }) => name);
      const firstOptional = mapping.variables.findIndex(({ nullable }) => nullable);
      const required = firstOptional < 0 ? names.length : firstOptional;
      const [controller = null, action = null, namespace = null] = [
        mapping.controller,
        mapping.action,
        mapping.namespace,
      ].map(fixedName);
      const use = { controller, action, namespace, method: mapping.method, mapping };
      return Array.from({ length: names.length - required + 1 }, (_, more) => ({
        ...use,
        parameters: names.slice(0, required + more),
      }));
    });
  }

  named(name: string): UrlMapping | undefined {
    return this.mappings.findLast((mapping) => mapping.name === name);
  }

  /** From a mapping that names both the controller and the action, down to one that takes both from the URL. */
  find(destination: Destination): UrlMapping | undefined {
    const { parameters } = destination;
    const general = (fixed: Partial<Destination>, variables: string[]): Destination[] => [
      { ...destination, ...fixed, parameters: [...variables, ...parameters] },
      { ...destination, ...fixed, parameters: variables },
    ];
    const attempts = [
      { ...destination, parameters: [] },
      ...general({ action: null }, ['action']),
      ...general({ controller: null }, ['controller']),
      ...general({ controller: null, action: null }, ['controller', 'action']),
      ...general({ controller: null, action: null, namespace: null }, ['namespace', 'controller', 'action']),
      { ...destination, action: null, parameters: [] },
    ];
    return attempts.reduce((found, attempt) => found ?? this.exactly(attempt), this.bestFit(destination));
  }

  /** Among the mappings for this very controller, the one that uses the most of the parameters. */
  private bestFit(destination: Destination): UrlMapping | undefined {
    const anyMethod = { ...destination, method: ANY_METHOD };
    const own = [destination, anyMethod].map((wanted) => this.usesOf(wanted)).find((uses) => uses.length > 0);
    const uses = own ?? this.usesOf({ ...anyMethod, action: null });
    const available = own ? destination.parameters : [...destination.parameters, 'action'];
    const fitting = uses.filter((use) => use.parameters.every((name) => available.includes(name)));
    const usable = fitting.filter(
      (use) => own ?? (destination.action === 'index' || hasVariable(use.mapping, 'action')),
    );
    return usable.sort((left, right) => left.parameters.length - right.parameters.length).at(-1)?.mapping;
  }

  private exactly(wanted: Destination): UrlMapping | undefined {
    const names = new Set(wanted.parameters);
    const fits = ({ parameters }: Use): boolean =>
      parameters.length === names.size && parameters.every((name) => names.has(name));
    return (
      this.usesOf(wanted).findLast(fits) ?? this.usesOf({ ...wanted, method: ANY_METHOD }).findLast(fits)
    )?.mapping;
  }

  private usesOf(wanted: Destination): Use[] {
    const keys = ['controller', 'action', 'namespace', 'method'] as const;
    return this.uses.filter((use) => keys.every((key) => use[key] === wanted[key]));
  }
}
