import { gzipSync } from 'node:zlib';
import { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import type { LessonData } from '../page-data.ts';

/** A lesson is readable and steppable within 100 kB gzipped. This leaves a little for a host that compresses less well. */
const MOST_BYTES = 99_000;

/**
 * A lesson's page, with as much of its run as the first load has room for. The page fetches the rest at once.
 * `codeBytes` is the gzipped size of its scripts and styles.
 */
export function withinFirstLoad(
  data: LessonData,
  codeBytes: number,
  render: (data: LessonData) => string,
): string {
  const { trace, checks } = data.recorded;
  const least = (new TraceIndex(trace).opening?.id ?? 0) + 1;
  let html = render(data);
  let count = trace.events.length;
  while (count > least && codeBytes + gzipSync(html).length > MOST_BYTES) {
    count = Math.max(least, Math.floor(count * 0.7));
    const beginning = { ...trace, ddl: [], events: trace.events.slice(0, count), turns: undefined };
    html = render({ ...data, recorded: { trace: beginning, checks, notes: [] }, isRunCut: true });
  }
  return html;
}
