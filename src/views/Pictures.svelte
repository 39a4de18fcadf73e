<script lang="ts">
  import DatabasePicture from './database/DatabasePicture.svelte';
  import StatementBand from './database/StatementBand.svelte';
  import type { Moment } from './moment.ts';
  import MemoryPicture from './session/MemoryPicture.svelte';

  const { moment }: { moment: Moment } = $props();
</script>

<div>
  <MemoryPicture {moment} />
  <StatementBand {moment} />
  <DatabasePicture {moment} />
</div>

<style>
  div {
    padding: 8px 16px 14px;
  }
</style>
