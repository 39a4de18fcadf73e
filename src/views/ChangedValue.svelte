<!-- A value; if it has changed, in the surrounding tone and after the old one, struck out. -->
<script lang="ts">
  const { value, old }: { value: string; old?: string | undefined } = $props();
</script>

<span class="value" title={old === undefined ? value : `${old} → ${value}`}>
  {#if old === undefined}
    <bdi class="clipped">{value}</bdi>
  {:else}
    <span class="visually-hidden">was</span>
    <del class="clipped"><bdi>{old}</bdi></del>
    <span class="visually-hidden">now</span>
    {#key value}<ins class="clipped"><bdi>{value}</bdi></ins>{/key}
  {/if}
</span>

<style>
  .value {
    display: flex;
    flex-wrap: wrap;
    gap: 0 6px;
    font-family: var(--mono);
    font-variant-ligatures: none;
  }

  del {
    color: var(--muted);
  }

  ins {
    color: var(--tone);
    font-weight: 700;
    text-decoration: none;
    animation: arrive 0.25s;
  }
</style>
