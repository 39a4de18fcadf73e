<script lang="ts">
  import { encode } from 'uqr';
  import { linkFor, SHORT_JOIN_PATH } from '../addresses.ts';
  import type { Welcome } from '../updates.ts';

  const { site, welcome }: { site: string; welcome: Welcome } = $props();

  const { size, data } = $derived(
    encode(linkFor('learner', site, welcome.code, welcome.keys.invitation ?? ''), { border: 3 }),
  );
  const modules = $derived(
    data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
  );
</script>

<div class="invitation">
  <!-- Cameras want it dark on light in either theme. -->
  <svg viewBox="0 0 {size} {size}" role="img" aria-label="QR code for joining" shape-rendering="crispEdges">
    <rect width={size} height={size} fill="#fff" />
    <path d={modules} />
  </svg>
  <p>
    Go to <strong>{site.replace(/^http:\/\//, '')}{SHORT_JOIN_PATH}</strong> and enter
    <code>{welcome.code}</code>
  </p>
</div>

<style>
  .invitation {
    display: flex;
    align-items: center;
    gap: 1em;
  }

  svg {
    flex: none;
    width: 8.5em;
    border-radius: 0.5em;
  }

  p {
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  strong,
  code {
    display: block;
    color: var(--ink);
  }

  code {
    font-size: 2em;
    font-weight: 700;
    letter-spacing: 0.1em;
    line-height: 1.2;
  }
</style>
