<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import { valueText } from '../../../runtime/trace/explain/names.ts';
  import { isKind } from '../../../runtime/trace/state/trace-index.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import StepsTable from './StepsTable.svelte';

  const { subject: binding, playhead }: { subject: EventOf<'binding'>; playhead: Playhead } = $props();

  const index = $derived(playhead.index);
  const binds = $derived(index.children(binding).filter(isKind('bind')));

  function isCurrent(bind: EventOf<'bind'>): boolean {
    return playhead.event === bind || playhead.event.causes.includes(bind.id);
  }

  function outcomeText(bind: EventOf<'bind'>): string {
    return bind.value ? valueText(bind.value, bind, index) : (bind.code ?? bind.outcome);
  }
</script>

<StepsTable label="How each parameter is bound">
  {#snippet head()}
    <th scope="col">parameter</th>
    <th scope="col" class="beside">on its way</th>
    <th scope="col"><div class="clipped">{binding.target}</div></th>
  {/snippet}
  {#each binds as bind (bind.id)}
    <tr class:current={isCurrent(bind)} {@attach isCurrent(bind) && keepInView}>
      <td>
        <button
          class="clipped"
          class:skipped={bind.outcome === 'skipped'}
          onclick={() => playhead.goTo(bind.id)}
        >
          <code>{bind.parameter}=<bdi>{valueText(bind.raw, bind, index)}</bdi></code>
        </button>
      </td>
      <td class="steps beside">{bind.steps.join(' → ') || 'as it is'}</td>
      <td>
        <span class="tag" class:ahead={bind.id > playhead.event.id} data-tone={toneOf(bind)}>
          <span class="visually-hidden">{bind.outcome}:</span>
          <bdi>{outcomeText(bind)}</bdi>
        </span>
      </td>
    </tr>
    {#if bind.steps.length > 0}
      <tr class="below" class:current={isCurrent(bind)}>
        <td class="steps" colspan="2">{bind.steps.join(' → ')}</td>
      </tr>
    {/if}
  {/each}
</StepsTable>

<style>
  th {
    color: var(--muted);
    white-space: nowrap;
  }

  td {
    padding: 1px 12px;
    border-top: 1px solid var(--line);

    &:first-child {
      padding-inline: 0;
    }
  }

  /* The outer columns take what they need, up to a share of the card. The steps get the rest. */
  button {
    max-width: 34cqw;
  }

  th div,
  .tag {
    max-width: 26cqw;
  }

  .current {
    background: var(--hover);
    box-shadow: inset 3px 0 var(--ink);
  }

  .skipped {
    color: var(--muted);
    text-decoration: line-through;
  }

  .steps {
    padding-right: 0;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .tag {
    position: relative;
    width: max-content;
    font-family: var(--mono);
    vertical-align: middle;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  .below {
    display: none;

    td {
      padding: 0 12px 4px;
      border-top: 0;
    }
  }

  /* Three columns would leave the steps a word or less to a line. */
  @container (width < 420px) {
    .beside {
      display: none;
    }

    .below {
      display: table-row;
    }

    button {
      max-width: 54cqw;
    }

    th div,
    .tag {
      max-width: 36cqw;
    }
  }
</style>
