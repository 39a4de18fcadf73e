<script lang="ts">
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import CodeText from '../../ui/CodeText.svelte';
  import type { Library } from '../client/library.ts';
  import type { LearnerRow } from '../updates.ts';
  import { mistakeGroups, noteLabel } from './mistake-groups.ts';

  interface Props {
    rows: readonly LearnerRow[];
    library: Library;
    oninspect: (learner: LearnerRow) => void;
  }

  const { rows, library, oninspect }: Props = $props();

  const GROUPS_AT_ONCE = 6;
  const NAMES_SHOWN = 6;

  let limit = $state(GROUPS_AT_ONCE);
  const groups = $derived(mistakeGroups(rows));
</script>

<section aria-labelledby="mistakes">
  <h2 id="mistakes" class="eyebrow">The class by mistake</h2>
  <ol role="list">
    {#each groups.slice(0, limit) as { key, lesson, mistake, learners } (key)}
      <li class="card" style:--share="{(100 * learners.length) / rows.length}%">
        <h3>
          <strong>{learners.length}</strong>
          <span class="clipped">in {library.find(lesson)?.title ?? lesson}</span>
        </h3>
        <div class="symptoms">
          {#if mistake}
            {#if mistake.fault}<span class="tag" data-tone="failed">stops</span>
              <p><CodeText text={mistake.fault} /></p>{/if}
            {#each mistake.exceptions as exception, position (position)}
              <span class="tag" data-tone="failed">throws</span>
              <p>
                <code>
                  {#each exception.split(/(?=[A-Z])/) as word, nth (nth)}{word}<wbr />{/each}
                </code>
              </p>
            {/each}
            {#each mistake.notes as note, position (position)}
              <span class="tag" data-tone="unwritten">why not</span>
              <p>{noteLabel(note)}</p>
            {/each}
            {#each mistake.checks as check, position (position)}
              <span class="tag" data-tone="neutral">fails</span>
              <p><CodeText text={check} /></p>
            {/each}
          {:else}
            <p class="note untouched">No change to the code yet.</p>
          {/if}
        </div>
        <div class="names">
          {#each learners.slice(0, NAMES_SHOWN) as learner (learner.id)}
            <button class="button" onclick={() => oninspect(learner)}>
              <bdi class="clipped">{learner.name}</bdi>
            </button>
          {/each}
          {#if learners.length > NAMES_SHOWN}<span class="note">
              and {learners.length - NAMES_SHOWN} more
            </span>{/if}
        </div>
      </li>
    {:else}
      <li class="empty note">
        {rows.length === 0
          ? 'Once learners have joined, those who make the same mistake stand together here.'
          : 'Nobody is stuck.'}
      </li>
    {/each}
  </ol>
  {#if groups.length > limit}
    <button class="button quiet" onclick={() => (limit += GROUPS_AT_ONCE)}>
      {counted(groups.length - limit, 'more group')}
    </button>
  {/if}
</section>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(290px, 100%), 1fr));
    gap: 10px;
  }

  li.card {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 12px 14px;
    background:
      linear-gradient(to right, var(--ink) var(--share), transparent 0) top / 100% 3px no-repeat,
      var(--raised);
    font-size: var(--small);
  }

  h3 {
    display: flex;
    align-items: baseline;
    gap: 6px;
    font-size: var(--body);
    font-weight: 500;

    strong {
      font-size: 22px;
      line-height: 1.1;
    }
  }

  .symptoms {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: start;
    align-items: baseline;
    gap: 4px 8px;
    overflow-wrap: anywhere;
  }

  .tag {
    text-align: center;
  }

  .untouched,
  .empty {
    grid-column: 1 / -1;
  }

  .empty {
    padding: 28px 16px;
    border: 1px dashed var(--strong-line);
    border-radius: 10px;
    text-align: center;
  }

  .names {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;

    .button {
      max-width: 140px;
    }
  }
</style>
