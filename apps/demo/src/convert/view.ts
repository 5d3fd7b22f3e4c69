/** The converter: one input, shown in every format. */
import { MathBusError } from '@mathbus/core';
import { sourceIn, type Host, type Saved, type View } from '../page/address.js';
import { button, element, fill, icon, panel } from '../page/dom.js';
import { Editor } from '../page/editor.js';
import { Runner } from '../page/runner.js';
import { fileButton, type Source } from '../page/transfer.js';
import { byteSize } from '../page/words.js';
import { Fields, record } from '../records.js';
import { LATEX_LAYOUT } from '../stations.js';
import { EXAMPLES, guessFormat, READABLE, titleOf } from './catalog.js';
import { Results } from './results.js';

/** Milliseconds without a key before the input is read. */
const PAUSE = 120;

export class ConvertView implements View {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #format = element(
    'select',
    { 'aria-label': 'Input format' },
    ...READABLE.map(([label, names]) =>
      element('optgroup', { label }, ...names.map((value) => element('option', { value }, titleOf(value)))),
    ),
  );
  readonly #file = element('div', { class: 'file' });
  readonly #editor = new Editor('Input', (event) => this.#typed(event));
  readonly #runner = new Runner(['converter'], { onFailure: (error) => this.#fail(error) });
  readonly #results = new Results(
    this.#runner.element,
    () => this.#convert(),
    (format, source) => {
      this.#take(source, format);
      this.#editor.area.focus();
    },
  );
  #source: Source = { content: '' };
  #timer: number | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#format.addEventListener('change', () => this.#convert());
    this.#editor.area.placeholder = 'Type or paste here, or drop a file';
    const examples = EXAMPLES.map(({ title, format, text }) =>
      button({ class: 'chip' }, () => this.#take({ content: text }, format), title),
    );
    const input = panel(
      'input',
      'Input',
      [this.#format, fileButton(host.onFile)],
      this.#file,
      this.#editor.element,
      this.#editor.message,
      element('div', { class: 'chips', role: 'group', 'aria-label': 'Examples' }, 'Try', ...examples),
    );
    const { picture, formats, term } = this.#results;
    this.element = element(
      'div',
      { id: 'convert-view' },
      element(
        'p',
        { class: 'lede' },
        element('strong', {}, 'One term, every format.'),
        ' Type or paste a formula, a logic problem, a mesh or a map.',
      ),
      element(
        'div',
        { class: 'columns' },
        element('div', { class: 'column' }, input, term),
        element('div', { class: 'column' }, picture, formats),
      ),
    );
  }

  restore(parameters: URLSearchParams): void {
    const source = sourceIn(parameters);
    if (!source) return this.#take({ content: EXAMPLES[0]!.text }, EXAMPLES[0]!.format);
    const named = READABLE.flatMap(([, names]) => names).find((name) => name === parameters.get('from'));
    this.#take(source, named ?? guessFormat(source) ?? 'mathjs');
  }

  save(): Saved {
    return { settings: { from: this.#format.value }, source: this.#source };
  }

  open(source: Source): void {
    this.#take(source, guessFormat(source) ?? this.#format.value);
  }

  #take(source: Source, format: string): void {
    const { content } = source;
    this.#format.value = format;
    this.#editor.text = typeof content === 'string' ? content : '';
    this.#editor.element.hidden = typeof content !== 'string';
    this.#hold(source);
    this.#convert();
  }

  #hold(source: Source): void {
    const { name, content } = (this.#source = source);
    if (name === undefined) return fill(this.#file);
    const close = (): void => {
      this.#take({ content: '' }, this.#format.value);
      this.#editor.area.focus();
    };
    fill(
      this.#file,
      icon('file'),
      element('bdi', {}, name),
      element('span', { class: 'size' }, typeof content !== 'string' && byteSize(content.length)),
      button({ class: 'link' }, close, 'Close'),
    );
  }

  #typed(event: InputEvent): void {
    const content = this.#editor.text;
    const isPasted =
      event.inputType === 'insertFromPaste' && this.#editor.area.selectionEnd === content.length;
    const old = this.#source.content;
    // A paste that replaces the text may be in another format. One that adds to it is not.
    const isReplaced =
      isPasted && (old === '' || typeof old !== 'string' || !content.startsWith(old.slice(0, 8)));
    if (isReplaced) this.#format.value = guessFormat({ content }) ?? this.#format.value;
    this.#hold({ content, name: isReplaced || content === '' ? undefined : this.#source.name });
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#convert(), PAUSE);
  }

  #convert(): void {
    clearTimeout(this.#timer);
    const [source, format] = [this.#source, this.#format.value];
    this.#host.onChange();
    this.#runner.run(async (job) => {
      if (typeof source.content === 'string' && source.content.trim() === '') {
        this.#editor.clearMistake();
        this.#keepResult();
        return this.#results.resume(job);
      }
      const reading = await job.attempt('converter.read', record({ format, content: source.content }));
      if (reading instanceof MathBusError) {
        this.#fail(reading);
        return this.#results.resume(job);
      }
      this.#editor.clearMistake();
      this.element.classList.remove('mistaken');
      await this.#results.show(job, new Fields(reading), source);
    });
  }

  #fail(error: unknown): void {
    const format = this.#format.value;
    // An offset into a frame counts bytes, not the digits that spell them.
    const isInText =
      format !== 'binary' || (error instanceof MathBusError && error.position?.line !== undefined);
    const guess = format === LATEX_LAYOUT ? undefined : guessFormat({ content: this.#source.content });
    const remedy =
      guess && guess !== format
        ? button({ class: 'link' }, () => this.#take(this.#source, guess), `Read it as ${titleOf(guess)}`)
        : undefined;
    this.#editor.showMistake(error, isInText, remedy);
    this.#keepResult();
  }

  #keepResult(): void {
    if (this.#results.hasResult) this.element.classList.add('mistaken');
    else this.#results.showNothing();
  }
}
