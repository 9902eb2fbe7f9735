// The steps of the last line or definition, and the way forward and back through them.

import { button, element, html, onClick } from './dom';
import type { Input, Step } from './events';
import { drawRing } from './ring';
import { inline } from './styled';
import { drawParts } from './views';

const mostSteps = 1000;
/** As the terminal's pager has them. */
const nextKeys = [' ', '\r', 'n', '\x1B[B', '\x1B[C'];
const backKeys = ['b', '\x7F', '\b', '\x1B[A', '\x1B[D'];

/** Scrolls only sideways, and only the box itself. */
function reveal(box: Element, target: Element | null | undefined): void {
  if (!target) return;
  const frame = box.getBoundingClientRect();
  const { left, right } = target.getBoundingClientRect();
  const margin = Math.min(60, frame.width / 5);
  box.scrollLeft += Math.max(0, right + margin - frame.right) - Math.max(0, frame.left + margin - left);
}

export class Picture {
  private steps: Step[] = [];
  private shown = 0;
  /** What became of the line after its last step. */
  private ending = '';
  /** Enter has been pressed since the last step or error. */
  private entered = false;
  private failed = false;
  private input: Input | null = null;
  private frame = 0;
  private waits = false;

  /** Keys go to the machine while it waits. */
  constructor(
    private readonly press: (key: string) => void,
    private readonly onWaiting: (waiting: boolean) => void,
  ) {
    const moves: [string, string[], () => void][] = [
      ['first', ['Home'], () => this.show(0)],
      ['back', ['ArrowLeft', 'PageUp', 'b'], () => this.show(this.shown - 1)],
      ['next', ['ArrowRight', 'PageDown', 'n'], () => this.next()],
      ['last', ['End', 'q'], () => (this.waits ? press('q') : this.show(Infinity))],
    ];
    new ResizeObserver(() => this.redraw()).observe(element('picture'));
    for (const [name, , move] of moves) onClick(`step-${name}`, move);
    element('picture').addEventListener('keydown', (event) => {
      const key = event.key === ' ' && event.target === event.currentTarget ? 'n' : event.key;
      const move = moves.find(([, keys]) => keys.includes(key));
      if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      move[2]();
    });
  }

  get isWaiting(): boolean {
    return this.waits;
  }

  /** As far as the steps tell, the machine is at its prompt with no definition open. */
  get isAtRest(): boolean {
    const view = this.steps.at(-1)?.view;
    if (this.entered || this.waits) return false;
    if (!view || this.failed) return true;
    return (
      view.kind === 'machine' &&
      !view.definition &&
      view.input.bytes.every(({ state, text }) => state !== 'ahead' || text.trim() === '')
    );
  }

  setWaiting(waits: boolean): void {
    this.waits = waits;
    this.onWaiting(waits);
    this.redraw();
  }

  clear(): void {
    this.steps = [];
    this.entered = false;
    this.setWaiting(false);
  }

  /** A line whose first token fails has no step, and the steps of an earlier one stay in view. */
  noteEnter(): void {
    this.entered ||= !this.waits;
  }

  /** A definition is kept whole, however many lines it has. */
  add(step: Step): void {
    if (step.first && step.view.kind === 'machine' && !step.view.wasOpen) this.steps = [];
    if (this.steps.push(step) > mostSteps)
      this.steps.splice(
        0,
        this.steps.findIndex((one, i) => i > 0 && one.view.kind === 'machine'),
      );
    this.ending = step.cut ? `Only the first ${mostSteps} steps of a line are drawn.` : '';
    this.entered = this.failed = false;
    this.shown = this.steps.length - 1;
    this.setWaiting(step.waits);
  }

  fail(message: string): void {
    this.ending = `${this.entered ? 'What you typed after this line ended in' : 'Then came'} an error: ${message}`;
    this.entered = false;
    this.failed = true;
    this.setWaiting(false);
  }

  /** While the machine waits, the terminal's keys move through the steps that it has already taken. */
  takesKey(key: string): boolean {
    const move = backKeys.includes(key) ? -1 : nextKeys.includes(key) && !this.atNewest ? 1 : 0;
    if (!this.waits || move === 0) return false;
    this.show(this.shown + move);
    return true;
  }

  private get atNewest(): boolean {
    return this.shown >= this.steps.length - 1;
  }

  private next(): void {
    if (!this.atNewest || !this.waits) return this.show(this.shown + 1);
    this.waits = false;
    this.press(' ');
  }

  private show(index: number): void {
    this.shown = Math.max(0, Math.min(index, this.steps.length - 1));
    this.redraw();
  }

  /** Steps can come much faster than frames. */
  private redraw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const step = this.steps[this.shown];
    element('invitation').hidden = step !== undefined;
    element('stepping').hidden = step === undefined;
    const views = this.steps.slice(0, this.shown + 1).map((one) => one.view);
    const machine = views.findLast((view) => view.kind === 'machine');
    if (!step || !machine) return;

    this.drawStepper();
    const sentence = html('p', {}, ...step.sentences.map((text) => html('span', {}, ...inline(text))));
    element('why').replaceChildren(sentence);
    if (this.atNewest && this.ending !== '') sentence.append(html('span', { class: 'ending' }, this.ending));

    const scrolled = element('machine').querySelector('.strip')?.scrollLeft ?? 0;
    element('machine').replaceChildren(
      drawRing(machine.input, this.input),
      drawParts(step.view, machine, views.at(-2)),
    );
    this.input = machine.input;
    const strip = element('machine').querySelector('.strip');
    if (!strip) return;
    strip.scrollLeft = scrolled;
    reveal(
      strip,
      [...strip.querySelectorAll('.slot.changed')].at(-1) ?? strip.querySelector('.next, del, ins, .slot'),
    );
  }

  private drawStepper(): void {
    const chips = this.steps.map(({ title, view }, i) =>
      button(title, () => this.show(i), {
        class: view.kind,
        tabindex: -1,
        'aria-current': String(i === this.shown),
      }),
    );
    const timeline = element('timeline');
    const [scrolled, focused] = [timeline.scrollLeft, timeline.contains(document.activeElement)];
    timeline.replaceChildren(...chips);
    if (focused) element('picture').focus();
    timeline.scrollLeft = scrolled;
    reveal(timeline, chips[this.shown]);
    element('step-count').textContent = `${this.shown + 1} / ${this.steps.length}${this.waits ? '+' : ''}`;
    // A button that is really disabled would drop the keyboard's focus.
    const ends = { first: this.shown === 0, back: this.shown === 0, next: this.atNewest && !this.waits };
    for (const [name, off] of Object.entries({ ...ends, last: ends.next }))
      element(`step-${name}`).ariaDisabled = `${off}`;
    element('step-next').classList.toggle('primary', this.waits);
  }
}
