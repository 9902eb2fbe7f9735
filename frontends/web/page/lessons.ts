// The list of lessons, and the one that is being taken. The machine's tutor leads: this shows what it says.

import { button, element, html, onClick, part } from './dom';
import type { Catalogue, Lesson, Standing } from './events';
import { progressPath, type Store } from './store';
import { blocks } from './styled';

export interface LessonActions {
  /** Types a line at the prompt. */
  enter(line: string): void;
  take(lesson: Lesson): void;
}

export class Lessons {
  private tracks: Catalogue['tracks'] = [];
  /** The lesson whose text is in the pane, and the step that its last card shows. */
  private lesson: Lesson | null = null;
  private card: { step: number; element: HTMLElement } | null = null;
  private readonly log = element('lesson-log');

  constructor(
    private readonly store: Store,
    private readonly actions: LessonActions,
  ) {
    store.onChange((path) => {
      if (path === progressPath) this.drawList();
    });
    onClick('lesson-list', () => {
      this.showList(true);
      element('tracks').querySelector<HTMLElement>('[aria-current=true]')?.focus();
    });
    for (const command of ['exercise', 'hint', 'answer', 'check', 'next'])
      onClick(`lesson-${command}`, () => actions.enter(command));
  }

  setTracks(tracks: Catalogue['tracks']): void {
    this.tracks = tracks;
    this.drawList();
  }

  find(name: string): Lesson | undefined {
    return this.tracks
      .flatMap((track) => track.lessons)
      .find((one) => [one.name, `${one.number}`].includes(name));
  }

  /** The machine of the last lesson is gone. */
  close(): void {
    this.lesson = null;
    this.showList(true);
    this.drawList();
  }

  /** The line on the card is running, and waits for keys. */
  setBusy(busy: boolean): void {
    element('lesson').classList.toggle('busy', busy);
  }

  read(lesson: Lesson): void {
    this.open(lesson);
    const why = `This lesson ${lesson.lack}, which cannot be done in a browser. You can read it here, and take it on Linux.`;
    this.log.append(
      html('h3', {}, `Lesson ${lesson.number}: ${lesson.title}`),
      html('p', { class: 'aside' }, why),
      ...blocks(lesson.reading),
    );
    element('lesson').dataset.stage = 'reading';
    this.log.focus();
  }

  follow({ said, step, solved }: Standing, lesson: Lesson): void {
    if (lesson.name !== this.lesson?.name) this.open(lesson);
    const added = blocks(said);
    if (added.length !== 0 || step !== this.card?.step) {
      if (this.card?.step === step) this.card.element.remove();
      this.card?.element.classList.add('done');
      this.card?.element.querySelector('button')?.remove();
      const next = lesson.steps[step];
      this.card = next ? { step, element: this.cardFor(next) } : null;
      if (this.card) added.push(this.card.element);
    }
    if (solved && element('lesson').dataset.stage !== 'solved') added[0]?.classList.add('right');
    this.log.append(...added);
    if (added[0]) this.log.scrollTo({ top: added[0].offsetTop - 12 });
    element('lesson').dataset.stage = solved ? 'solved' : step < lesson.steps.length ? 'steps' : 'exercise';
    part('lesson-progress', HTMLProgressElement).value =
      (step + (solved ? 1 : 0)) / (lesson.steps.length + 1);
  }

  private cardFor({ line, shell }: Lesson['steps'][number]): HTMLElement {
    const run = button('Run', () => this.actions.enter(''), { class: 'primary' });
    const card = html('div', { class: 'card' }, html('div', { class: 'line' }, html('code', {}, line), run));
    if (shell !== '')
      card.append(
        html('p', { class: 'aside' }, 'This line needs a shell, and a browser has none. On Linux it prints:'),
        html('pre', { tabindex: 0 }, shell),
      );
    return card;
  }

  private open(lesson: Lesson): void {
    this.lesson = lesson;
    this.card = null;
    this.log.replaceChildren();
    element('lesson-title').textContent = `${lesson.number}. ${lesson.title}`;
    this.showList(false);
    this.drawList();
  }

  private showList(list: boolean): void {
    element('contents').hidden = !list;
    element('lesson').hidden = list;
  }

  private drawList(): void {
    const done = (this.store.text(progressPath) ?? '').split('\n');
    const entry = (lesson: Lesson): HTMLElement => {
      const current = lesson.name === this.lesson?.name;
      const isDone = done.includes(lesson.name);
      const choose = (): void => {
        if (!current) return this.actions.take(lesson);
        this.showList(false);
        this.log.focus();
      };
      const made = button(html('span', { class: 'number' }, `${lesson.number}`), choose, {
        class: isDone ? 'done' : '',
        'aria-current': String(current),
        'data-lesson': lesson.name,
      });
      const state = isDone ? '✓ done' : lesson.lack === '' ? '' : 'to read';
      made.append(html('span', {}, lesson.title), html('small', {}, state));
      return html('li', {}, made);
    };
    element('tracks').replaceChildren(
      ...this.tracks.flatMap((track) => [
        html('h3', {}, track.title),
        html('ol', {}, ...track.lessons.map(entry)),
      ]),
    );
  }
}
