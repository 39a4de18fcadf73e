import type { Row, RowChange } from '../trace/images.ts';
import type { CatalogTable } from './catalog.ts';

const MARK = 'captured row image ';

/**
 * Row images leave as notices: unlike a log table, they need no cleaning up.
 * Postgres keeps a plan for each expression of each trigger that it has ever run, so `changed` has only one.
 */
export const CAPTURE_FUNCTIONS = `
  create schema capture;
  create function capture.changed() returns trigger language plpgsql as $$
  begin
    raise notice '${MARK}%', json_build_array(tg_table_name, old::text, new::text);
    return new;
  end $$;
  create function capture.truncated() returns trigger language plpgsql as $$
  declare image text;
  begin
    for image in execute format('select (t.*)::text from %I t', tg_table_name) loop
      raise notice '${MARK}%', json_build_array(tg_table_name, image, null);
    end loop;
    return null;
  end $$`;

export function changeTrigger({ sqlName }: CatalogTable): string {
  return `
    create trigger changed after insert or update or delete on ${sqlName}
      for each row execute function capture.changed();
    alter table ${sqlName} enable always trigger changed`;
}

export function truncationTrigger({ sqlName }: CatalogTable): string {
  return `create trigger truncated before truncate on ${sqlName} execute function capture.truncated()`;
}

/** One written row. Its images are Postgres' own record literals, such as `(1,0,"A tale")`. */
export interface CapturedRow {
  readonly table: CatalogTable;
  readonly before: string | null;
  readonly after: string | null;
}

export function capturedRows(
  notices: readonly string[],
  tables: ReadonlyMap<string, CatalogTable>,
): CapturedRow[] {
  const rows: CapturedRow[] = [];
  for (const notice of notices) {
    if (!notice.startsWith(MARK)) continue;
    const [name, before, after]: [string, string | null, string | null] = JSON.parse(
      notice.slice(MARK.length),
    );
    const table = tables.get(name);
    if (table) rows.push({ table, before, after });
  }
  return rows;
}

export function rowChange({ table, before, after }: CapturedRow): RowChange {
  return { table: table.name, before: readRecord(before, table), after: readRecord(after, table) };
}

const FIELD = /[(,](?:"((?:[^"]|"")*)"|([^,)]*))/y;

function readRecord(literal: string | null, table: CatalogTable): Row | null {
  if (literal === null) return null;
  FIELD.lastIndex = 0;
  return Object.fromEntries(
    table.columns.map(({ name, type }) => {
      const text = nextField(literal);
      return [name, type === 'boolean' && text !== null ? String(text === 't') : text];
    }),
  );
}

function nextField(literal: string): string | null {
  const [, quoted, bare] = FIELD.exec(literal) ?? [];
  return quoted === undefined ? bare || null : quoted.replace(/(["\\])\1/g, '$1');
}
