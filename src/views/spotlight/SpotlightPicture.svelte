<!-- No run opens on one of these pictures, so they load behind the first one. -->
<script lang="ts" module>
  const load = (): Promise<typeof import('./SpotlightCard.svelte')> => import('./SpotlightCard.svelte');

  if (typeof window !== 'undefined') load().catch(() => undefined);
</script>

<script lang="ts">
  import OnDemand from '../../ui/OnDemand.svelte';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import type { Spotlight } from './spotlight.ts';

  const { spotlight, playhead }: { spotlight: Spotlight; playhead: Playhead } = $props();
</script>

<OnDemand {load}>
  {#snippet children(SpotlightCard)}<SpotlightCard {spotlight} {playhead} />{/snippet}
</OnDemand>
