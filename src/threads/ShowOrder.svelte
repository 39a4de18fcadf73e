<script lang="ts">
  import type { Order } from '../../runtime/trace/threads/turns.ts';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  const { bench, order }: { bench: Workbench; order: Order } = $props();

  async function show(): Promise<void> {
    const { Conductor } = await import('./conductor.svelte.ts');
    await new Conductor(bench).open(order);
  }
</script>

<button class="text-link" disabled={bench.live.engine.status !== 'ready'} onclick={show}>
  Show that order
</button>
