<script lang="ts">
  import { onMount } from 'svelte';
  import type { EditorProps } from '../editor-props.ts';
  import { CodeEditor } from './code-editor.ts';
  import { provideCompletions } from './completion-provider.ts';
  import { provideValues } from './hover-provider.ts';

  interface Props extends EditorProps {
    /** Where the caret was, if the learner was typing in the light editor when this one took over. */
    caret: number | undefined;
  }

  const {
    path,
    text,
    annotations,
    underlines,
    reveal,
    upcoming,
    complete,
    inspect,
    onedit,
    onpickline,
    caret,
  }: Props = $props();

  /** Whoever steps or types faster than this should not wait for what may never be shown. */
  const PREPARING_PAUSE_MS = 150;

  let host: HTMLDivElement;
  let editor = $state.raw<CodeEditor>();

  onMount(() => {
    const created = new CodeEditor(host, { onedit, onpickline });
    created.show(path, text);
    if (caret !== undefined) created.focusAt(caret);
    editor = created;
    return () => created.dispose();
  });

  $effect(() => {
    const providers = [provideCompletions(complete), provideValues(inspect)];
    return () => providers.forEach((provider) => provider.dispose());
  });

  $effect(() => {
    editor?.show(path, text);
    editor?.underline(underlines);
  });

  $effect(() => {
    void [path, text];
    editor?.annotate(annotations);
  });

  $effect(() => {
    void path;
    if (reveal) editor?.reveal(reveal.line);
    else editor?.scrollBack();
  });

  $effect(() => {
    void annotations;
    const timer = setTimeout(() => {
      const file = upcoming();
      if (file) editor?.prepare(file);
    }, PREPARING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
</script>

<div bind:this={host}></div>

<style>
  div {
    height: 100%;
  }

  div :global {
    .code-pane {
      position: relative;
    }

    .monaco-editor {
      outline: 0;
    }

    .monaco-editor,
    .monaco-editor-background,
    .monaco-editor .margin {
      background: none;
    }

    .step-marks {
      position: absolute;
      inset: 0;
      contain: strict;

      > * {
        position: absolute;
        width: 100%;
      }
    }

    .current-step {
      background: var(--tone-soft);
      box-shadow: inset 3px 0 var(--tone);
    }

    .cause-of-step {
      background: color-mix(in srgb, var(--tone-soft) 55%, transparent);
    }

    .monaco-editor .step-label {
      padding: 2px 6px;
      border-radius: 5px;
      background: var(--tone-soft);
      color: var(--tone);
      font: 600 var(--tiny) var(--sans);
      cursor: pointer;

      &.ahead {
        background: none;
        box-shadow: inset 0 0 0 1px var(--strong-line);
        color: var(--muted);
      }
    }

    .monaco-editor .margin-view-overlays .line-numbers {
      cursor: pointer;
    }
  }
</style>
