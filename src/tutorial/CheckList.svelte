<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Minus from '@lucide/svelte/icons/minus';
  import X from '@lucide/svelte/icons/x';
  import type { RunResult } from '../../runtime/app/index.ts';
  import ShowOrder from '../threads/ShowOrder.svelte';
  import CodeText from '../ui/CodeText.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  /** `haveRun` is false while the code is broken, or has not been run yet. */
  const { bench, checks, haveRun }: { bench: Workbench; checks: RunResult['checks']; haveRun: boolean } =
    $props();

  const OUTCOMES = {
    passed: { tone: 'done', Icon: Check },
    failed: { tone: 'failed', Icon: X },
    'not run': { tone: 'neutral', Icon: Minus },
  } as const;
</script>

<ul role="list" aria-label="Checks">
  {#each checks as { name, passed, message, order, isPending }, position (position)}
    {@const judged = passed ? 'passed' : 'failed'}
    {@const outcome = haveRun && !isPending ? judged : 'not run'}
    {@const { tone, Icon } = OUTCOMES[outcome]}
    <li>
      {#key outcome}
        <span class="mark" data-tone={tone} role="img" aria-label={outcome}>
          <Icon size={12} strokeWidth={3} />
        </span>
      {/key}
      <div>
        <CodeText text={name} />
        {#if outcome === 'failed' && message}<p class="note"><CodeText text={message} /></p>{/if}
        {#if outcome === 'failed' && order}<ShowOrder {bench} {order} />{/if}
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 6px;
    font-size: var(--small);
    line-height: 1.45;
  }

  li {
    display: flex;
    gap: 8px;
    overflow-wrap: anywhere;
  }

  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 19px;
    height: 19px;
    border-radius: 6px;
    background: var(--tone-soft);
    color: var(--tone);
    animation: arrive 0.25s;
  }

  p {
    display: -webkit-box;
    overflow: hidden;
    font-size: 12px;
    white-space: pre-line;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 6;
    line-clamp: 6;
  }
</style>
