<script lang="ts">
  import { untrack } from 'svelte';
  import type { Project } from '../../runtime/app/index.ts';
  import { isLeftOut, LEFT_OUT_FOLDER, ownPath } from '../../runtime/app/partial/left-out.ts';
  import { counted } from '../../runtime/trace/explain/names.ts';
  import { REQUESTS_FILE } from '../editor/file-paths.ts';
  import CodeText from '../ui/CodeText.svelte';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import { describeImport, type Imported } from './import-project.ts';
  import { requestsText } from './offer-requests.ts';

  interface Props {
    imported: Imported;
    onopen: (project: Project, imported: Imported) => void;
    onback: () => void;
  }

  const { imported, onopen, onback }: Props = $props();
  const { project, unsupported, fault, offers } = untrack(() => imported);

  /** Every edit plays every request, so a large application starts with a few. */
  const MOST_CHOSEN_AT_FIRST = 12;

  let chosen = $state(offers.slice(0, MOST_CHOSEN_AT_FIRST).map((_, position) => position));

  function open(): void {
    const requests = requestsText(offers.filter((_, position) => chosen.includes(position)));
    onopen({ files: { [REQUESTS_FILE]: requests, ...project.files } }, imported);
  }
</script>

<div tabindex="-1" {@attach (report) => report.focus()}>
  {#each describeImport(imported) as line, position (position)}<p>{line}</p>{/each}
</div>
{#if fault}
  <p role="alert"><strong>It does not start yet.</strong> <CodeText text={fault.message} /></p>
{/if}

{#if unsupported.length > 0}
  <h3 class="eyebrow">{counted(unsupported.length, 'file')} cannot run</h3>
  <div class="list card">
    <ScrollArea label="Files that cannot run">
      <ul role="list">
        {#each unsupported as { at, message }, position (position)}
          <li>
            <code>{ownPath(at?.file ?? '')}:{at?.line}</code><br /><span class="note">
              <CodeText text={message} />
            </span>
          </li>
        {/each}
      </ul>
    </ScrollArea>
  </div>
  <p class="note">
    A request that reaches one of these classes stops, and the others run.
    {#if unsupported.some(({ at }) => at && isLeftOut(at.file))}
      The files are kept in <code>{LEFT_OUT_FOLDER}</code>. Settings, interceptors and start-up code among
      them are not applied.
    {/if}
  </p>
{/if}

{#if offers.length > 0}
  <h3 class="eyebrow">It has no {REQUESTS_FILE}. Requests to start with</h3>
  <div class="list card">
    <ScrollArea label="Requests to start with">
      {#each offers as { method, url }, position (position)}
        <label>
          <input type="checkbox" value={position} bind:group={chosen} /> <code>{method} {url}</code>
        </label>
      {/each}
    </ScrollArea>
  </div>
{/if}

<div class="actions">
  <button class="button primary" onclick={open}>Open it</button>
  <button class="button" onclick={onback}>Back</button>
  <span class="note">It replaces the playground’s files. You can undo that.</span>
</div>

<style>
  [tabindex] {
    outline: 0;
  }

  h3 {
    margin-bottom: -6px;
  }

  .list {
    display: flex;
    max-height: 180px;
    overflow: hidden;
  }

  li {
    padding: 6px 10px;

    & + & {
      border-top: 1px solid var(--line);
    }
  }

  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 28px;
    padding: 0 8px;
    accent-color: var(--ink);
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
</style>
