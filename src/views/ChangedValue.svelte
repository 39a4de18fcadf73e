<!-- A value; if it has changed, in the surrounding tone and after the old one, struck out. -->
<script lang="ts">
  const { value, old }: { value: string; old?: string | undefined } = $props();
</script>

{#if old === undefined}
  <bdi class="value clipped" title={value}>{value}</bdi>
{:else}
  <span class="value change" title="{old} → {value}">
    <span class="visually-hidden">was</span>
    <del class="clipped"><bdi>{old}</bdi></del>
    <span class="visually-hidden">now</span>
    {#key value}<ins class="clipped"><bdi>{value}</bdi></ins>{/key}
  </span>
{/if}

<style>
  .value {
    display: block;
    font-family: var(--mono);
    font-variant-ligatures: none;
  }

  /* A right-to-left value still begins at the left of its cell. */
  bdi.value {
    width: fit-content;
    max-width: 100%;
  }

  .change {
    display: flex;
    flex-wrap: wrap;
    gap: 0 6px;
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
