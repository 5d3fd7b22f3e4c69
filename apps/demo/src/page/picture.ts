import { element } from './dom.js';

/** An SVG document as an image, in which nothing can run or load. A formula takes its size from the font. */
export function picture(svg: string | Uint8Array<ArrayBuffer>, description: string): HTMLImageElement {
  const src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  const start = typeof svg === 'string' ? svg.slice(0, 400) : new TextDecoder().decode(svg.subarray(0, 400));
  const [, width, height] = /width="([\d.]+)ex" height="([\d.]+)ex"/.exec(start) ?? [];
  const image = element('img', { src, alt: description, class: width ? 'formula' : 'shape' });
  if (width) {
    image.style.setProperty('--width', `${Number(width) / 2}em`);
    image.style.aspectRatio = `${width} / ${height}`;
  }
  for (const outcome of ['load', 'error']) image.addEventListener(outcome, () => URL.revokeObjectURL(src));
  return image;
}
