<!-- The SQL that passes between the session above and the database below. -->
<script lang="ts">
  import type { TraceEvent } from '../../../runtime/trace/events.ts';
  import { shortSql } from '../../../runtime/trace/explain/sql-text.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Moment } from '../moment.ts';

  const { moment }: { moment: Moment } = $props();

  const event = $derived(moment.event);
  const sql = $derived(sqlOf(event));
  const isRead = $derived(
    event.kind === 'statement' && (event.verb === 'select' || event.verb === 'nextval'),
  );

  function sqlOf(step: TraceEvent): string | undefined {
    if (step.kind === 'statement') return shortSql(step);
    return (step.kind === 'commit' || step.kind === 'rollback') && step.sent ? step.kind : undefined;
  }
</script>

<div class="band">
  {#if sql !== undefined}
    {#key event.id}
      <p data-tone={toneOf(event)} style:--arrive-from={isRead ? '12px' : '-12px'}>
        <span aria-hidden="true">{isRead ? '↑' : '↓'}</span>
        <code title={sql}>{sql}</code>
      </p>
    {/key}
  {/if}
</div>

<style>
  .band {
    display: flex;
    align-items: center;
    justify-content: center;
    height: 42px;
    margin-top: 4px;
    background: linear-gradient(var(--line), var(--line)) center / 100% 1px no-repeat;
  }

  p {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 3px 9px 3px 7px;
    border-radius: 6px;
    background: var(--tone-soft);
    color: var(--tone);
    animation: arrive 0.3s;
  }

  code {
    display: -webkit-box;
    overflow: hidden;
    font-size: var(--tiny);
    font-weight: 600;
    line-height: 16px;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
