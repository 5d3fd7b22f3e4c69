/** The exchange: examples that cross the domains, beside the log of their messages. */
import { sourceIn, type Host, type Saved, type View } from '../page/address.js';
import { button, element, fill, icon, panel } from '../page/dom.js';
import { Editor } from '../page/editor.js';
import { isolationNotice } from '../page/isolation.js';
import { Runner, type Job } from '../page/runner.js';
import { fileButton, type Source } from '../page/transfer.js';
import { DOMAINS } from '../stations.js';
import { EXAMPLES, type Example } from './examples.js';
import { Log, stationName } from './log.js';
import { SHAPES } from './shapes.js';

/** Milliseconds without a key before the example runs again. */
const PAUSE = 350;
const DEFAULT_REACH = 3;

export class ExchangeView implements View {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #log = new Log();
  readonly #runner = new Runner(DOMAINS, {
    onFailure: (error) => this.#fail(error),
    onPassage: (passage) => this.#log.add(passage),
    onEnded: () => this.#log.rest(),
  });
  readonly #editor = new Editor('Formula', () => this.#typed());
  readonly #prompt = element('span', { class: 'prompt' });
  readonly #file = element('div', { class: 'file' });
  readonly #chips = element('div', { class: 'chips', role: 'group', 'aria-label': 'Ready inputs' });
  readonly #reach = element('input', { type: 'number', min: '0', step: 'any', required: true });
  readonly #range = element('label', { class: 'range' }, 'x and y within ±', this.#reach);
  readonly #opener: HTMLElement;
  readonly #result = element('div', { class: 'outcome' });
  readonly #tabs = new Map(EXAMPLES.map((example) => [example, this.#tab(example)]));
  /** The input of each example that has been opened. */
  readonly #sources = new Map<Example, Source & { isReady?: true }>();
  #example = EXAMPLES[0]!;
  #timer: number | undefined;
  /** Whether the input has yet to give a result or a mistake. */
  #isPending = false;

  constructor(host: Host) {
    this.#host = host;
    this.#opener = fileButton(host.onFile);
    this.#reach.value = String(DEFAULT_REACH);
    this.#reach.addEventListener('input', () => this.#typed());
    this.#editor.area.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      this.#run();
    });
    const { element: editor, message } = this.#editor;
    const input = panel(
      'input',
      'Input',
      [this.#prompt, this.#range, this.#opener],
      this.#file,
      editor,
      message,
      this.#chips,
    );
    const kept = element('span', { class: 'kept' }, 'Last good result');
    const result = panel('result', 'Result', [kept, this.#runner.element], this.#result);
    this.element = element(
      'div',
      { id: 'exchange-view' },
      element(
        'p',
        { class: 'lede' },
        element('strong', {}, 'Four domains, one bus.'),
        ' Only encoded terms pass between them.',
      ),
      isolationNotice(),
      element('div', { class: 'examples', role: 'group', 'aria-label': 'Examples' }, ...this.#tabs.values()),
      element(
        'div',
        { class: 'columns' },
        element('div', { class: 'column' }, input, result),
        element('div', { class: 'column' }, this.#log.element),
      ),
    );
  }

  restore(parameters: URLSearchParams): void {
    const example = EXAMPLES.find(({ id }) => id === parameters.get('example')) ?? EXAMPLES[0]!;
    this.#reach.value = String(Number(parameters.get('reach')) || DEFAULT_REACH);
    const given = sourceIn(parameters);
    const isUsable = given && (example.takesFile || typeof given.content === 'string');
    this.#choose(example, isUsable ? given : ready(example, parameters.get('shape')));
  }

  save(): Saved {
    const { id, takesFile } = this.#example;
    const source = this.#sources.get(this.#example)!;
    if (takesFile && source.isReady) return { settings: { example: id, shape: source.name! } };
    return { settings: { example: id, ...(this.#range.hidden ? {} : { reach: this.#reach.value }) }, source };
  }

  open(source: Source): void {
    this.#choose(
      EXAMPLES.find(({ takesFile }) => takesFile)!,
      source,
    );
  }

  #tab(example: Example): HTMLElement {
    const route = example.route.flatMap((name, i) => [i > 0 && ' → ', stationName(name)]);
    const choose = () => this.#choose(example, this.#sources.get(example) ?? ready(example));
    return button(
      {},
      choose,
      element('strong', {}, example.title),
      element('span', { class: 'route' }, ...route),
    );
  }

  #choose(example: Example, source: Source): void {
    if (example !== this.#example || !this.#chips.hasChildNodes()) this.#present(example);
    this.#sources.set(example, source);
    if (example.takesFile) fill(this.#file, icon('file'), element('bdi', {}, source.name ?? 'Untitled'));
    else this.#editor.text = String(source.content);
    this.#run();
  }

  #present(example: Example): void {
    this.#example = example;
    for (const [each, tab] of this.#tabs) tab.ariaPressed = String(each === example);
    this.#prompt.textContent = example.prompt;
    this.#editor.element.hidden = example.takesFile === true;
    this.#file.hidden = this.#opener.hidden = !example.takesFile;
    this.#range.hidden = example.id !== 'surface';
    const chips = example.inputs.map((input) =>
      button({ class: 'chip' }, () => this.#choose(example, ready(example, input)), input),
    );
    fill(this.#chips, 'Try', ...chips);
    fill(this.#result, element('div', { class: 'skeleton' }));
    this.#editor.clearMistake();
    this.element.classList.remove('mistaken');
  }

  #typed(): void {
    this.#sources.set(this.#example, { content: this.#editor.text });
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#run(), PAUSE);
  }

  #run(): void {
    clearTimeout(this.#timer);
    const example = this.#example;
    const source = this.#sources.get(example)!;
    const reach = this.#reach.valueAsNumber;
    this.#host.onChange();
    this.#isPending = true;
    this.#runner.run(async (job) => {
      if (!this.#range.hidden && !(reach > 0)) throw new Error('the range must be a number above 0');
      this.#log.clear();
      const parts = await example.run({ job, source, reach, follow: (work) => this.#follow(work) });
      this.#isPending = false;
      this.#editor.clearMistake();
      this.element.classList.remove('mistaken');
      fill(this.#result, ...parts);
    });
  }

  /** A further job replaces the running one, so an input that had no result yet is run again after it. */
  #follow(work: (job: Job) => Promise<void>): void {
    this.#runner.run(async (job) => {
      await work(job);
      if (this.#isPending) this.#run();
    });
  }

  #fail(error: unknown): void {
    this.#isPending = false;
    this.#editor.showMistake(error, !this.#example.takesFile);
    if (this.#result.querySelector('img')) this.element.classList.add('mistaken');
    else fill(this.#result, element('div', { class: 'stage' }, element('p', {}, 'There is no result yet.')));
  }
}

/** One of an example's ready inputs; by default the first. */
function ready(example: Example, wanted?: string | null): Source & { isReady: true } {
  const input = example.inputs.find((each) => each === wanted) ?? example.inputs[0]!;
  return { ...(example.takesFile ? SHAPES.get(input)!() : { content: input }), isReady: true };
}
