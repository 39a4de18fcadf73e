<script lang="ts">
  import { objectNameAt } from '../../../runtime/trace/explain/names.ts';
  import { inFlushOrder, type SessionState } from '../../../runtime/trace/state/memory-state.ts';
  import type { Moment } from '../moment.ts';

  const { session, moment }: { session: SessionState; moment: Moment } = $props();

  const MOST_ACTIONS = 8;

  /** The action that this step's statement carries out is still drawn, on its way down to the database. */
  const leaving = $derived(
    moment.event.kind === 'statement'
      ? moment.index.causes(moment.event, 'queue').find((action) => action.session === session.id)
      : undefined,
  );
  const actions = $derived([...(leaving ? [leaving] : []), ...inFlushOrder(session.queue)]);
</script>

<div class="queue">
  <span class="label">Action queue</span>
  {#if actions.length === 0}
    <span>empty</span>
  {:else}
    <ol role="list" aria-label="Action queue">
      {#each actions.slice(0, MOST_ACTIONS) as { id, action, object, property } (id)}
        <li
          class="tag"
          class:leaving={id === leaving?.id}
          data-tone={id === leaving?.id ? 'sql' : 'unwritten'}
        >
          {#if id === leaving?.id}<span aria-hidden="true">↓</span><span class="visually-hidden">
              running:
            </span>{/if}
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

    position: relative;
    animation: arrive 0.3s;
  }

  .leaving {
    animation: dip 0.4s;
  }

  @keyframes dip {
    50% {
      translate: 0 7px;
    }
  }
</style>
