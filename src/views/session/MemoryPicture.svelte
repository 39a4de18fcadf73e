<script lang="ts">
  import type { ObjectImage } from '../../../runtime/trace/images.ts';
  import type { SessionState } from '../../../runtime/trace/state/memory-state.ts';
  import { threadTitleAt } from '../../../runtime/trace/threads/names.ts';
  import type { Moment } from '../moment.ts';
  import PictureHeading from '../PictureHeading.svelte';
  import ActionQueue from './ActionQueue.svelte';
  import ObjectCards from './ObjectCards.svelte';

  const { moment }: { moment: Moment } = $props();

  const memory = $derived(moment.after.memory);
  const transactions = $derived([...moment.after.database.transactions.values()]);
  const loose = $derived(objectsHeldBy(undefined));

  /** In a run with threads, whose session it is matters more than its number. */
  function titleOf({ id, thread }: SessionState): string {
    if (!moment.index.hasThreads) return `Session ${id}`;
    const owner = threadTitleAt(thread, moment.event, moment.index);
    const hasAnother = [...memory.sessions.values()].some(
      (other) => other.thread === thread && other.id !== id,
    );
    return hasAnother ? `${owner}, session ${id}` : owner;
  }

  function objectsHeldBy(session: SessionState | undefined): ObjectImage[] {
    return [...memory.objects.values()].filter((object) => memory.holderOf(object) === session);
  }
</script>

<div class="memory">
  {#each memory.sessions.values() as session (session.id)}
    {@const objects = objectsHeldBy(session)}
    {@const transaction = transactions.findLast((open) => open.session === session.id)}
    <div role="group" aria-label="Session {session.id}">
      <PictureHeading title={titleOf(session)}>
        {#if transaction}
          <span
            class="tag"
            class:ahead={transaction.suspended}
            data-tone={transaction.doomed ? 'failed' : 'transaction'}
          >
            transaction {transaction.id}{transaction.doomed ? ' doomed' : ''}{transaction.suspended
              ? ' waits'
              : ''}
          </span>
        {/if}
      </PictureHeading>
      {#if objects.length > 0}
        <ObjectCards {objects} {moment} />
      {:else}
        <p class="empty note">It holds no objects.</p>
      {/if}
      <ActionQueue {session} {moment} />
    </div>
  {/each}

  {#if loose.length > 0}
    <div role="group" aria-label="In no session">
      <PictureHeading title="In no session" />
      <ObjectCards objects={loose} {moment} />
    </div>
  {:else if memory.sessions.size === 0}
    <div>
      <PictureHeading title="Session" />
      <p class="empty note">No session is open.</p>
    </div>
  {/if}
</div>

<style>
  /* The least height keeps the rows below from jumping as objects come and go. */
  .memory {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
    gap: 4px 16px;
    min-height: 152px;
  }

  .empty {
    display: grid;
    place-items: center;
    height: 97px;
    border: 1px dashed var(--strong-line);
    border-radius: 10px;
  }
</style>
