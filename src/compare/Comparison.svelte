<!-- Two runs side by side: their requests, the rows that they leave, and how their code differs. -->
<script lang="ts">
  import type { EventId } from '../../runtime/trace/events.ts';
  import { counted } from '../../runtime/trace/explain/names.ts';
  import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
  import { FAULT_TITLES } from '../editor/annotations.ts';
  import { differences } from '../editor/project-files.svelte.ts';
  import FileDiff from '../tutorial/FileDiff.svelte';
  import CodeText from '../ui/CodeText.svelte';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import type { StepFilter } from '../views/timeline/step-filter.ts';
  import { differingRows } from './final-rows.ts';
  import FinalRows from './FinalRows.svelte';
  import { lineUp, type Pair } from './line-up.ts';
  import type { Side } from './pairings.ts';
  import SceneRows from './SceneRows.svelte';

  interface Props {
    sides: Pair<Side>;
    runs: Pair<TraceIndex>;
    filter: StepFilter;
    /** The run whose steps can be gone to. */
    pictured: TraceIndex;
    onpick: (step: EventId) => void;
  }

  const { sides, runs, filter, pictured, onpick }: Props = $props();

  const scenes = $derived(lineUp(runs, filter));
  const first = $derived(scenes.flatMap(({ rows }) => rows).find(({ differs }) => differs));
  const rows = $derived(differingRows([runs[0].trace, runs[1].trace]));
  const faults = $derived(runs.map(({ trace }) => trace.faults[0]));
  const [from, to] = $derived([sides[0].input.project.files, sides[1].input.project.files]);
  const edited = $derived(Object.keys(differences(from, to)));

  const verdict = $derived.by(() => {
    if (faults.some(Boolean)) return 'Not both runs reach their end.';
    const differing = scenes.filter(({ differs }) => differs).length;
    const steps =
      differing === 0
        ? 'Both runs take the same steps'
        : `The steps differ in ${differing} of ${counted(scenes.length, 'request')}`;
    return `${steps}, and ${rows.length === 0 ? 'the rows end the same' : `${counted(rows.length, 'row')} ${rows.length === 1 ? 'ends' : 'end'} differently`}.`;
  });
</script>

<p class="verdict" role="status">{verdict}</p>
<ScrollArea label="The two runs">
  <table>
    <thead>
      <tr>
        {#each sides as { title } (title)}<th scope="col">{title}</th>{/each}
      </tr>
    </thead>
    {#each scenes as scene (scene)}
      <SceneRows {scene} {runs} {first} {pictured} {onpick} />
    {/each}
    {#if faults.some(Boolean)}
      <tbody>
        <tr>
          {#each faults as fault, side (side)}
            <td>
              {#if fault}
                <span class="tag" data-tone="failed">{FAULT_TITLES[fault.kind]}</span>
                <CodeText text={fault.message} />
              {/if}
            </td>
          {/each}
        </tr>
      </tbody>
    {:else if rows.length > 0}
      <FinalRows {rows} />
    {/if}
  </table>
  {#if edited.length > 0}
    <details>
      <summary>How the code differs</summary>
      {#each edited as path (path)}<FileDiff {path} from={from[path] ?? ''} to={to[path] ?? ''} />{/each}
    </details>
  {/if}
</ScrollArea>

<style>
  .verdict {
    margin-bottom: 6px;
    font-weight: 550;
  }

  table {
    width: 100%;
    table-layout: fixed;
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--raised);
    box-shadow: inset 0 -1px var(--strong-line);
    font-weight: 650;
    line-height: 26px;
  }

  table :global {
    :is(th, td) {
      padding: 3px 10px;
      text-align: start;
      vertical-align: top;
    }

    :is(th, td) + :is(th, td) {
      border-left: 1px solid var(--line);
    }

    tbody th {
      padding-block: 6px;
      border-top: 1px solid var(--line);
      background: var(--sunken);
      font-weight: 600;
    }
  }

  details {
    margin-top: 12px;

    :global(figure) {
      margin-top: 8px;
    }
  }

  summary {
    min-height: 24px;
    color: var(--muted);
    font-size: var(--small);
    cursor: pointer;
  }
</style>
