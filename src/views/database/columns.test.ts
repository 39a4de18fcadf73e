import { expect, test } from 'vitest';
import { layOutTable } from './columns.ts';

const PAGE = { primaryKey: ['id'], columns: ['id', 'version', 'title', 'text'].map((name) => ({ name })) };
const BEFORE = { id: '1', version: '0', title: 'Opening hours', text: 'Nine to five' };

test.each([
  [{ version: '1' }, { columns: ['id', 'version', 'title'], hasTwoLines: false, isStacked: false }],
  [
    { version: '1', title: 'Hours' },
    { columns: ['id', 'version', 'title'], hasTwoLines: true, isStacked: false },
  ],
  [
    { version: '1', title: 'Hours', text: 'Ten' },
    { columns: ['id', 'version', 'title', 'text'], hasTwoLines: false, isStacked: true },
  ],
])('an update to %o has room for its old and its new values', (update, layout) => {
  const after = { ...BEFORE, ...update };
  expect(layOutTable(PAGE, [after], [{ before: BEFORE, after }], 66, 2)).toEqual(layout);
});
