import type { EventOf } from '../events.ts';
import { counted } from '../explain/names.ts';
import { Narrator } from '../explain/narrator.ts';
import { code, say, sentences } from '../explain/phrase.ts';
import { isKind, type TraceIndex } from '../state/trace-index.ts';
import type { Finding } from './note.ts';

type Select = EventOf<'statement'>;

const FEWEST_REPEATS = 3;
/** A batch is the cure, and a lock or a page has to be asked for one at a time. */
const IS_DELIBERATE = /\bin \(\?, ?\?|\bfor update\b|\boffset\b/i;

/** N+1: one query returns N rows, and then one line sends the same select for each of them. */
export function repeatedSelects(index: TraceIndex): Finding[] {
  return index.requests.flatMap((request) => {
    const selects = index
      .descendants(request)
      .filter(isKind('statement'))
      .filter(({ verb, error }) => verb === 'select' && error === null);

    return repeatsAmong(selects).flatMap((repeats): Finding[] => {
      const [first] = repeats;
      const list =
        first && selects.findLast(({ id, count }) => id < first.id && (count ?? 0) >= repeats.length);
      return first && list ? [explainRepeats(first, repeats.length, list, index)] : [];
    });
  });
}

/** The selects that one line sends over and over, each with other parameters. */
function repeatsAmong(selects: readonly Select[]): Select[][] {
  const groups = new Map<string, Map<string, Select>>();
  for (const select of selects.filter(({ sql }) => !IS_DELIBERATE.test(sql))) {
    const key = `${select.at?.file}:${select.at?.line} ${select.sql}`;
    const group = groups.get(key) ?? new Map<string, Select>();
    groups.set(key, group.set(JSON.stringify(select.parameters), select));
  }
  return [...groups.values()]
    .filter(({ size }) => size >= FEWEST_REPEATS)
    .map((group) => [...group.values()]);
}

function explainRepeats(first: Select, repeats: number, list: Select, index: TraceIndex): Finding {
  const narrator = new Narrator(index, first);
  const [collection] = index.effects(first, 'collection-load');
  const message = sentences(
    say`${narrator.link('one query', list)} returns ${counted(list.count ?? 0, 'row')}, and this line then sends ${repeats} more, each for the ${code(collection?.property ?? first.table ?? 'rows')} of one of them`,
    say`a join fetch or a batch would read them together`,
  );
  return { kind: 'n-plus-one', step: first, message };
}
