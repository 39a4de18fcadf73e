<script lang="ts">
  import { untrack } from 'svelte';
  import { tabTitle } from '../editor/file-paths.ts';
  import { USUAL_VIEWS, VIEWS, type View } from '../embed/embed-options.ts';
  import { EMBED_PATH } from '../site/page-data.ts';
  import { selectorFor } from '../tutorial/selector-for.ts';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import CopyField from './CopyField.svelte';
  import { elementCode, frameCode, frameUrl } from './embed-code.ts';

  const {
    bench,
    root,
    slug,
    link,
  }: { bench: Workbench; root: string; slug: string | undefined; link: string } = $props();

  const { files, playhead } = untrack(() => bench);
  const site = untrack(() => new URL(root, location.href).href);

  let views = $state<View[]>([...USUAL_VIEWS]);
  let shown = $state([...files.paths]);
  let theme = $state('');
  let isReadOnly = $state(false);
  let usesFrame = $state(false);

  /** An unchanged lesson has its run recorded, so its readers need no Postgres. */
  const source = $derived(
    slug !== undefined && !files.hasEdits
      ? {
          lesson: slug,
          grails: bench.grails === bench.ownGrails ? undefined : bench.grails,
          step: playhead.isVeiled ? undefined : selectorFor(playhead.event, playhead.index),
        }
      : { src: link },
  );
  const attributes = $derived({
    ...source,
    views: views.join() === USUAL_VIEWS.join() ? undefined : views.join(' '),
    files:
      shown.length === files.paths.length
        ? undefined
        : shown.map((path) => tabTitle(path, files.paths)).join(', '),
    theme: theme || undefined,
    readonly: isReadOnly ? '' : undefined,
  });
  const url = $derived(frameUrl(site + EMBED_PATH, attributes));
</script>

<fieldset>
  <legend class="eyebrow">Views</legend>
  {#each VIEWS as view (view)}<label>
      <input type="checkbox" value={view} bind:group={views} />
      {view}
    </label>{/each}
</fieldset>
<details>
  <summary class="note">Files: {shown.length} of {files.paths.length}</summary>
  <fieldset aria-label="Files">
    {#each files.paths as path (path)}
      <label><input type="checkbox" value={path} bind:group={shown} /> {tabTitle(path, files.paths)}</label>
    {/each}
  </fieldset>
</details>
<fieldset aria-label="Look">
  <select class="button" aria-label="Theme" bind:value={theme}>
    <option value="">The page’s theme</option>
    <option value="light">Light</option>
    <option value="dark">Dark</option>
  </select>
  <label><input type="checkbox" bind:checked={isReadOnly} /> Read-only</label>
  <label><input type="checkbox" bind:checked={usesFrame} /> My site allows no scripts</label>
</fieldset>
<CopyField
  label="Code"
  rows={3}
  text={usesFrame ? frameCode(url) : elementCode(`${site}embed.js`, attributes)}
/>
{#key url}<iframe title="Preview of the embed" src={url}></iframe>{/key}

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 16px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    font-size: var(--small);
  }

  legend {
    float: left;
    padding: 0;
  }

  label {
    display: flex;
    align-items: center;
    gap: 5px;
    min-height: 26px;
  }

  input {
    margin: 0;
    accent-color: var(--ink);
  }

  details {
    margin-top: -8px;
  }

  summary {
    line-height: 26px;
    cursor: pointer;
  }

  iframe {
    width: 100%;
    height: min(440px, 50vh);
    border: 0;
  }
</style>
