import type { Project } from '../../runtime/app/index.ts';

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

export async function downloadProject(name: string, { files }: Project): Promise<void> {
  const { strToU8, zipSync } = await import('fflate');
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)] as const);
  download(`${name}.zip`, zipSync(Object.fromEntries(entries)).slice());
}
