import type { ChosenFile } from './chosen-files.ts';

/** They may hold many thousands of files, and none that a run reads. */
const NEVER_ENTERED = /^(\..*|node_modules|__MACOSX)$/;

/** Every file of a drop, with its path. It must be called while the event lasts. */
export async function droppedFiles({ items }: DataTransfer): Promise<ChosenFile[]> {
  const dropped = [...items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const found = await Promise.all(
    dropped.map((each) =>
      each instanceof File ? [{ path: each.name, file: each }] : each ? filesIn(each) : [],
    ),
  );
  return found.flat();
}

async function filesIn(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (NEVER_ENTERED.test(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.replace(/^\//, ''), file }];
  }

  // A reader hands out a folder's entries a hundred at a time.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: ChosenFile[][] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(filesIn))));
  }
}
