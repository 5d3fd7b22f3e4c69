/** Everything that is shown of a term: its picture, its formats, its size and its tree. */
import type { FormatInfo } from '@mathbus/convert';
import { MathBusError } from '@mathbus/core';
import { element, fill, panel } from '../page/dom.js';
import { picture } from '../page/picture.js';
import type { Job } from '../page/runner.js';
import type { Source } from '../page/transfer.js';
import { tree } from '../page/tree.js';
import { counted, messageOf } from '../page/words.js';
import { Fields, record } from '../records.js';
import { FORMATS } from './catalog.js';
import { Outputs, type Output } from './outputs.js';
import { sizes } from './sizes.js';

/** A term of more bytes than this is many pages long, and is typeset only on request. */
const TYPESET_SIZE = 4000;
const TOO_LARGE = 'the term is large; tick “Typeset large terms” to write it anyway';

const isDrawn = ({ name, domain }: FormatInfo): boolean => domain === 'drawing' || name === 'latex';

export class Results {
  readonly #stage = element('div', { class: 'stage' }, element('div', { class: 'skeleton' }));
  readonly #note = element('p', { class: 'note' });
  readonly #count = element('span', { class: 'aside' });
  readonly #sizes = element('div', { class: 'sizes' });
  readonly #tree = element('div', {}, element('div', { class: 'skeleton' }));
  readonly #outputs: Outputs;
  /** The last input that could be read, and whether all of it is shown with the present options. */
  #last: { reading: Fields; source: Source; isShown: boolean } | undefined;
  readonly #options: Record<'lossy' | 'ascii' | 'large', HTMLInputElement>;

  readonly picture: HTMLElement;
  readonly formats: HTMLElement;
  readonly term = panel('term', 'Term', [this.#count], this.#sizes, this.#tree);

  constructor(status: HTMLElement, onOption: () => void, onEdit: (format: string, source: Source) => void) {
    const checkbox = (): HTMLInputElement => element('input', { type: 'checkbox' });
    const { lossy, ascii, large } = (this.#options = {
      lossy: checkbox(),
      ascii: checkbox(),
      large: checkbox(),
    });
    const options = element(
      'div',
      { class: 'options' },
      element('label', { hidden: true }, large, 'Typeset large terms'),
      element('label', { hidden: true }, ascii, 'STL and PLY as text'),
      element('label', { title: 'Drop what a format cannot hold, such as colours' }, lossy, 'Allow loss'),
    );
    options.addEventListener('change', () => {
      if (this.#last) this.#last.isShown = false;
      onOption();
    });
    this.#outputs = new Outputs(onEdit);
    const kept = element('span', { class: 'kept' }, 'Last good result');
    this.picture = panel('picture', 'Picture', [kept, status], this.#stage, this.#note);
    this.formats = panel('formats', 'Formats', [options], this.#outputs.element);
  }

  /** Whether any input has been read yet. */
  get hasResult(): boolean {
    return this.#last !== undefined;
  }

  /** Says why there is nothing to show, when not even the first input could be read. */
  showNothing(): void {
    fill(this.#stage, element('p', {}, 'The picture appears once the input can be read.'));
    fill(this.#tree);
  }

  async show(job: Job, reading: Fields, source: Source): Promise<void> {
    const frames = reading.bytes('frames');
    const isGeometry = reading.flag('geometry');
    const count = reading.term('count').numberValue();
    const nodes = counted(reading.term('nodes').numberValue(), 'node');
    this.#last = { reading, source, isShown: false };
    this.#outputs.outdate();
    this.#stage.inert = this.#sizes.inert = true;
    this.#options.ascii.parentElement!.hidden = !isGeometry;
    this.#options.large.parentElement!.hidden = frames.length <= TYPESET_SIZE;
    this.#note.textContent = reading.has('note') ? reading.text('note') : '';
    this.#count.textContent = count > 1 ? `${counted(count, 'term')}, ${nodes}` : nodes;
    fill(this.#tree, tree(frames, 3));

    // The picture comes first, and mathjs, which is slow to load, last.
    const urgency = ({ name }: FormatInfo): number => (name === 'svg' ? -1 : name === 'mathjs' ? 1 : 0);
    for (const format of FORMATS.toSorted((a, b) => urgency(a) - urgency(b))) {
      const output = await this.#write(job, format, reading, source);
      if (typeof output === 'string') this.#outputs.refuse(format, output);
      else this.#outputs.show(format, output);
      if (format.name === 'svg') await this.#draw(job, output, reading, source);
    }
    this.#outputs.finish();

    const json = isGeometry ? undefined : await job.attempt('converter.weigh', record({ frames }));
    const input =
      typeof source.content === 'string' ? new Blob([source.content]).size : source.content.length;
    fill(
      this.#sizes,
      sizes(frames.length, input, json instanceof MathBusError ? undefined : json?.numberValue()),
    );
    this.#sizes.inert = false;
    this.#last.isShown = true;
  }

  /** Finishes showing the last good input, which a mistake may have interrupted. */
  async resume(job: Job): Promise<void> {
    if (this.#last?.isShown === false) await this.show(job, this.#last.reading, this.#last.source);
  }

  /** The output, or the reason that there is none. */
  async #write(job: Job, format: FormatInfo, reading: Fields, source: Source): Promise<Output | string> {
    const { lossy, ascii, large } = this.#options;
    const isTypeset = isDrawn(format) && !(format.name === 'svg' && reading.flag('geometry'));
    if (isTypeset && reading.bytes('frames').length > TYPESET_SIZE && !large.checked) return TOO_LARGE;
    const frames = reading.bytes(isTypeset && reading.has('looks') ? 'looks' : 'frames');
    const request = record({ format: format.name, frames, lossy: lossy.checked, ascii: ascii.checked });
    const answer = await job.attempt('converter.write', request);
    if (answer instanceof MathBusError) return messageOf(answer);
    const fields = new Fields(answer);
    const stem = source.name?.replace(/\.[^.]*$/, '') || 'term';
    return {
      bytes: fields.bytes('bytes'),
      isText: fields.flag('isText'),
      losses: fields.text('losses'),
      stem,
    };
  }

  async #draw(job: Job, svg: Output | string, reading: Fields, { name, content }: Source): Promise<void> {
    const description = name ?? (typeof content === 'string' ? content.slice(0, 300) : '');
    let shown: HTMLElement;
    if (typeof svg !== 'string') shown = picture(svg.bytes, description);
    else if (svg === TOO_LARGE || reading.term('count').numberValue() === 1) {
      shown = element('p', {}, `No picture: ${svg}.`);
    } else {
      const stack = await job.attempt('converter.stack', record({ frames: reading.bytes('frames') }));
      shown =
        stack instanceof MathBusError
          ? element('p', {}, `No picture: ${messageOf(stack)}.`)
          : picture(stack.stringValue(), description);
    }
    fill(this.#stage, shown);
    this.#stage.inert = false;
  }
}
