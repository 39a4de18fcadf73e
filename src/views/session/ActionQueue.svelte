<script lang="ts">
  import { objectNameAt } from '../../../runtime/trace/explain/names.ts';
  import { inFlushOrder, type SessionState } from '../../../runtime/trace/state/memory-state.ts';
  import type { Moment } from '../moment.ts';

  const { session, moment }: { session: SessionState; moment: Moment } = $props();

  const MOST_ACTIONS = 8;

  const actions = $derived(inFlushOrder(session.queue));
</script>

<div class="queue">
  <span class="label">Action queue</span>
  {#if actions.length === 0}
    <span>empty</span>
  {:else}
    <ol role="list" aria-label="Action queue">
      {#each actions.slice(0, MOST_ACTIONS) as { id, action, object, property } (id)}
        <li class="tag" data-tone="unwritten">
          {action.replace('-', ' ')}
          {objectNameAt(object, moment.event, moment.index)}{property === null ? '' : `.${property}`}
        </li>
      {/each}
      {#if actions.length > MOST_ACTIONS}<li>and {actions.length - MOST_ACTIONS} more</li>{/if}
    </ol>
  {/if}
  <span class="mode" class:usual={session.flushMode === 'COMMIT'}>flush mode {session.flushMode}</span>
</div>

<style>
  .queue {
    display: flex;
    container-type: inline-size;
    flex-wrap: wrap;
    gap: 4px 8px;
    margin-top: 8px;
    color: var(--muted);
    font-size: 12px;
    line-height: 18px;
  }

  .label {
    flex: none;
    font-weight: 600;
  }

  .mode {
    margin-left: auto;

    &.usual {
      @container (width < 300px) {
        display: none;
      }
    }
  }

  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }

  li {
    --arrive-from: -14px;

    animation: arrive 0.3s;
  }
</style>
