<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import { valueText } from '../../../runtime/trace/explain/names.ts';
  import { isKind } from '../../../runtime/trace/state/trace-index.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';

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

<table aria-label="How each parameter is bound">
  <thead>
    <tr>
      <th scope="col">parameter</th>
      <th scope="col">on its way</th>
      <th scope="col" class="clipped">{binding.target}</th>
    </tr>
  </thead>
  <tbody>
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
        <td class="steps">{bind.steps.join(' → ') || 'as it is'}</td>
        <td>
          <span class="tag" class:ahead={bind.id > playhead.event.id} data-tone={toneOf(bind)}>
            <span class="visually-hidden">{bind.outcome}:</span>
            <bdi>{outcomeText(bind)}</bdi>
          </span>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    table-layout: fixed;
    font-size: var(--small);
  }

  th {
    padding: 7px 0 5px 12px;
    color: var(--muted);
    font-size: var(--tiny);
    font-weight: 600;
    text-align: start;

    &:nth-child(2) {
      width: 33%;
    }

    &:last-child {
      width: 30%;
    }
  }

  td {
    padding: 2px 0 2px 12px;
    border-top: 1px solid var(--line);

    &:last-child {
      padding-right: 12px;
    }
  }

  .current {
    background: var(--hover);
    box-shadow: inset 3px 0 var(--ink);
  }

  button {
    display: block;
    width: 100%;
    min-height: 24px;
  }

  .skipped {
    color: var(--muted);
    text-decoration: line-through;
  }

  .steps {
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .tag {
    position: relative;
    max-width: 100%;
    font-family: var(--mono);
    vertical-align: middle;
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
