export function download(content: Blob | string, name: string): void {
  const href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadCanvas(canvas: HTMLCanvasElement, name: string): void {
  canvas.toBlob((blob) => blob && download(blob, name));
}

/** Three times the size on the screen, which is enough for print. */
const PNG_SCALE = 3;

export async function downloadPng(svg: string, name: string): Promise<void> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const [width, height] = [PNG_SCALE * image.width, PNG_SCALE * image.height];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  downloadCanvas(canvas, name);
}

/** A title as the stem of a file's name. */
export function fileStem(title: string): string {
  return (title.toLowerCase().match(/[a-z0-9]+/g) ?? ['plot']).slice(0, 6).join('-');
}
