import { button, element } from './dom.js';
import { byteSize } from './words.js';

type Svg = string | Uint8Array<ArrayBuffer>;

/** A browser draws SVG on the page's own thread, so a larger picture is drawn only on request. */
const EAGER_SIZE = 3_000_000;

export function picture(svg: Svg, description: string): HTMLElement {
  if (svg.length <= EAGER_SIZE) return imageOf(svg, description);
  const show = (): void => offer.replaceWith(imageOf(svg, description));
  const offer = button({ class: 'link' }, show, `Show the picture (${byteSize(svg.length)})`);
  return offer;
}

/** An SVG document as an image, in which nothing can run or load. A formula takes its size from the font. */
function imageOf(svg: Svg, description: string): HTMLImageElement {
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
