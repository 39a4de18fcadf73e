<!-- Each transactional block of a request as a bar, with time running to the right. -->
<script lang="ts">
  import type { TraceEvent } from '../../../runtime/trace/events.ts';
  import { counted, simpleName } from '../../../runtime/trace/explain/names.ts';
  import { plainText } from '../../../runtime/trace/explain/phrase.ts';
  import { summarize } from '../../../runtime/trace/explain/summary.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import { chartTransactions, type Lane } from './transaction-chart.ts';
  import UndoneWrites from './UndoneWrites.svelte';

  const { playhead }: { playhead: Playhead } = $props();

  /** With more steps than this on the axis, only the current one keeps its word. */
  const MOST_WORDS = 12;

  const { event, index } = $derived(playhead.moment);
  const { lanes, hiddenLanes, axis } = $derived(chartTransactions(event, index));
  const rollback = $derived(event.kind === 'rollback' ? event : index.cause(event, 'rollback'));

  function percentAt(step: TraceEvent): number {
    return (100 * (axis.indexOf(step) + 0.5)) / axis.length;
  }

  function roleOf({ block }: Lane): string {
    if (block.kind === 'join')
      return `${block.propagation === 'NESTED' ? 'nests in' : 'joins'} transaction ${block.transaction}`;
    return `transaction ${block.transaction}${block.readOnly ? ', read-only' : ''}`;
  }

  function describe(step: TraceEvent): string {
    const { tag, detail } = summarize(step, index);
    return `${tag} ${plainText(detail)}`;
  }

  /** The steps that get a dot: the lane's marks, its pauses and its end. */
  function stopsOf({ marks, stretches, end }: Lane): TraceEvent[] {
    const pauses = stretches
      .map(({ from }) => from)
      .filter(({ kind }) => kind === 'suspend' || kind === 'resume');
    return [...marks, ...pauses, ...(end ? [end] : [])].sort((a, b) => a.id - b.id);
  }
</script>

<ol role="list" aria-label="Transactions">
  {#each lanes as lane (lane.block.id)}
    <li>
      <button
        class="name"
        style:--depth={Math.min(lane.depth, 4)}
        onclick={() => playhead.goTo(lane.block.id)}
      >
        <strong class="clipped" title={lane.block.name}>{simpleName(lane.block.name)}</strong>
        <span class="clipped">{roleOf(lane)}</span>
      </button>
      <div class="track">
        {#each lane.stretches as { from, to, isSuspended, isDoomed } (from.id)}
          <span
            class="bar"
            class:joined={lane.block.kind === 'join'}
            class:suspended={isSuspended}
            data-tone={isDoomed && from.id <= event.id ? 'failed' : 'transaction'}
            style:left="{percentAt(from)}%"
            style:width="{percentAt(to) - percentAt(from)}%"
          ></span>
        {/each}
        <span class="future" style:left="{percentAt(event)}%"></span>
        {#each stopsOf(lane) as step, position (step.id)}
          <span
            class="stop"
            class:later={step.id > event.id}
            class:below={position % 2 === 1}
            class:end={step === lane.end}
            data-tone={toneOf(step)}
            style:left="{percentAt(step)}%"
            title={describe(step)}
          >
            <span class="visually-hidden">{step.id > event.id ? 'later, ' : ''}{describe(step)}.</span>
            {#if axis.length <= MOST_WORDS || step === event || step === lane.end || step.kind === 'doom'}
              <span class="word" aria-hidden="true">{summarize(step, index).tag}</span>
            {/if}
          </span>
        {/each}
      </div>
    </li>
  {/each}
</ol>
{#if hiddenLanes > 0}<p class="note">and {counted(hiddenLanes, 'more block')}</p>{/if}
{#if rollback}<UndoneWrites {rollback} {index} />{/if}

<style>
  li {
    display: grid;
    grid-template-columns: minmax(110px, 32%) 1fr;
    height: 50px;

    & + & {
      border-top: 1px solid var(--line);
    }
  }

  .name {
    display: grid;
    align-content: center;
    padding-left: calc(12px + var(--depth) * 10px);
    color: var(--muted);
    font-size: var(--tiny);
    line-height: 16px;
    outline-offset: -2px;

    strong {
      color: var(--ink);
      font-size: 12px;
      font-weight: 600;
    }
  }

  .track {
    position: relative;
    margin: 0 14px 0 4px;

    > * {
      position: absolute;
    }
  }

  .bar {
    top: 21px;
    min-width: 8px;
    height: 8px;
    border-radius: 4px;
    background: var(--tone);
    transition: background-color 0.3s;

    &.joined {
      border: 1.5px solid var(--tone);
      background: var(--tone-soft);
    }

    &.suspended {
      top: 24px;
      height: 0;
      border: 0;
      border-top: 2px dashed var(--tone);
      border-radius: 0;
      background: none;
    }
  }

  .future {
    inset: 0 -14px 0 auto;
    border-left: 1.5px solid var(--ink);
    background: color-mix(in srgb, var(--raised) 72%, transparent);
    transition: left 0.25s;
  }

  .stop {
    top: 19px;
    width: 12px;
    height: 12px;
    margin-left: -5px;
    border: 2px solid var(--raised);
    border-radius: 50%;
    background: var(--tone);
    color: var(--tone);

    &.end {
      top: 17px;
      width: 16px;
      height: 16px;
      margin-left: -7px;
      border-radius: 5px;
    }

    &.later {
      background: var(--strong-line);
      color: var(--muted);
    }
  }

  .word {
    position: absolute;
    bottom: calc(100% + 2px);
    left: 50%;
    padding: 0 2px;
    background: var(--raised);
    font-size: 11px;
    font-weight: 600;
    line-height: 14px;
    white-space: nowrap;
    translate: -50%;

    .below & {
      inset: calc(100% + 2px) auto auto 50%;
    }
  }

  p {
    padding: 4px 12px;
    border-top: 1px solid var(--line);
  }
</style>
