import type { Project } from '../../runtime/app/index.ts';

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

export async function downloadProject(name: string, { files }: Project): Promise<void> {
  const [{ zipSync }, { fileBytes }] = await Promise.all([
    import('fflate'),
    import('../../runtime/app/file-content.ts'),
  ]);
  const entries = Object.entries(files).map(([path, text]) => [path, fileBytes(text)] as const);
  download(`${name}.zip`, zipSync(Object.fromEntries(entries)).slice());
}
