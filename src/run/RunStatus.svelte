<script lang="ts">
  import type { LiveRun } from './live-run.svelte.ts';

  const { live }: { live: LiveRun } = $props();

  const engine = $derived(live.engine);
</script>

<div class="status" data-run-phase={live.phase}>
  {#if engine.status === 'loading'}
    <progress aria-labelledby="run-status" value={engine.progress}></progress>
    <span id="run-status">{engine.progress < 1 ? 'Loading' : 'Starting'} Postgres</span>
  {:else}
    <span class="light" data-tone={engine.status === 'ready' ? 'done' : 'failed'}></span>
    <span id="run-status">{engine.status === 'ready' ? 'Runs as you type' : 'Not running'}</span>
  {/if}
</div>

<style>
  .status {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-right: 4px;
    color: var(--muted);
    font-size: var(--small);
    white-space: nowrap;
  }

  progress {
    width: 56px;
    height: 4px;
    overflow: hidden;
    border: 0;
    border-radius: 2px;
    background: var(--line);
    appearance: none;

    &::-webkit-progress-bar {
      background: var(--line);
    }

    &::-webkit-progress-value {
      background: var(--muted);
    }

    &::-moz-progress-bar {
      background: var(--muted);
    }
  }

  .light {
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--tone);

    /* Or the page would be painted again as each run begins. */
    will-change: opacity;
  }

  [data-run-phase='checking'] .light,
  [data-run-phase='running'] .light {
    /* Most runs are over before it begins, and need not share the processor with it. */
    animation: pulse 0.5s 0.3s infinite alternate;
  }

  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }

  @media (width < 900px) {
    progress {
      width: 16px;
    }

    #run-status {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
  }
</style>
