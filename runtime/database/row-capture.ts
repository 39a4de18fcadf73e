import type { Row, RowChange } from '../trace/images.ts';
import type { CatalogTable } from './catalog.ts';
import type { Notice } from './wire.ts';

const MARK = 'row of ';

/** Row images leave as notices: unlike a log table, they need no cleaning up. */
export const CAPTURE_FUNCTIONS = `
  create schema capture;
  create function capture.changed() returns trigger language plpgsql as $$
  begin
    raise notice using message = '${MARK}' || tg_table_name,
      detail = coalesce(old::text, ''), hint = coalesce(new::text, '');
    return null;
  end $$;
  create function capture.truncated() returns trigger language plpgsql as $$
  declare image text;
  begin
    for image in execute format('select (t.*)::text from %I t', tg_table_name) loop
      raise notice using message = '${MARK}' || tg_table_name, detail = image, hint = '';
    end loop;
    return null;
  end $$`;

export function captureTriggers({ sqlName }: CatalogTable): string {
  return `
    create trigger changed after insert or update or delete on ${sqlName}
      for each row execute function capture.changed();
    alter table ${sqlName} enable always trigger changed;
    create trigger truncated before truncate on ${sqlName} execute function capture.truncated()`;
}

/** One written row. Its images are Postgres' own record literals, such as `(1,0,"A tale")`. */
export interface CapturedRow {
  readonly table: CatalogTable;
  readonly before: string | null;
  readonly after: string | null;
}

export function capturedRows(
  notices: readonly Notice[],
  tables: ReadonlyMap<string, CatalogTable>,
): CapturedRow[] {
  return notices.flatMap(({ message, detail, hint }) => {
    const table = message?.startsWith(MARK) ? tables.get(message.slice(MARK.length)) : undefined;
    return table ? [{ table, before: detail || null, after: hint || null }] : [];
  });
}

export function rowChange({ table, before, after }: CapturedRow): RowChange {
  return { table: table.name, before: readRecord(before, table), after: readRecord(after, table) };
}

const FIELD = /[(,](?:"((?:[^"]|"")*)"|([^,)]*))/g;

function readRecord(literal: string | null, table: CatalogTable): Row | null {
  if (literal === null) return null;
  const fields = [...literal.matchAll(FIELD)].map(([, quoted, bare]) =>
    quoted === undefined ? bare || null : quoted.replace(/(["\\])\1/g, '$1'),
  );
  return Object.fromEntries(
    table.columns.map(({ name, type }, index) => {
      const text = fields[index] ?? null;
      return [name, type === 'boolean' && text !== null ? String(text === 't') : text];
    }),
  );
}
