import { mapOf, type Annotation, type GroovyMap, type Syntax, type Value } from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';

/** The HQL of a `@Query`. In its GString, `${Book b}` declares an alias, `$b.title` uses it, and the rest are arguments. */
export function hqlOf(
  annotation: Annotation | undefined,
  args: ReadonlyMap<string, Value>,
): { hql: string; parameters: GroovyMap } {
  const query = annotation?.members.get('value');
  const parameters = mapOf([]);
  if (query?.kind === 'literal') return { hql: String(query.value), parameters };
  if (query?.kind !== 'gstring')
    throw Halt.unsupported('a `@Query` that is not written out', annotation?.at ?? null);

  function textOf(expression: Syntax.Expression): string {
    if (expression.kind === 'name' && args.has(expression.name)) {
      parameters.putText(expression.name, args.get(expression.name) ?? null);
      return `:${expression.name}`;
    }
    return pathOf(expression) ?? declarationIn(expression);
  }
  const hql = query.strings
    .map((text, index) => text + (query.values[index] ? textOf(query.values[index]) : ''))
    .join('');
  return { hql, parameters };
}

function pathOf(expression: Syntax.Expression): string | null {
  if (expression.kind === 'name') return expression.name;
  if (expression.kind !== 'property' || typeof expression.name !== 'string') return null;
  const outer = pathOf(expression.target);
  return outer && `${outer}.${expression.name}`;
}

/** A statement in a GString is kept as a closure that is called at once. */
function declarationIn(expression: Syntax.Expression): string {
  const closure = expression.kind === 'call' ? expression.target : expression;
  const [statement] = closure?.kind === 'closure' ? closure.body.statements : [];
  const [variable] = statement?.kind === 'declaration' ? statement.variables : [];
  const source = variable?.initializer ? pathOf(variable.initializer) : variable?.type?.name;
  if (!variable || !source) throw Halt.unsupported('this expression in a `@Query`', expression.at);
  return `${source} ${variable.name}`;
}
