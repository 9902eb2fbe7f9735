// A text area with numbered lines, on which errors are marked.

import { button, element, html, part } from './dom';

export interface Mark {
  line: number;
  text: string;
  /** It is to blame, and is not only on the way to the error. */
  blamed: boolean;
}

function band(line: number, blamed: boolean): HTMLElement {
  const made = html('div', { class: blamed ? 'blamed' : '', 'data-line': line });
  made.style.setProperty('--above', `${line - 1}`);
  return made;
}

export class Editor {
  private readonly area = part('source', HTMLTextAreaElement);

  constructor(onEdit: (text: string) => void, onRun: () => void) {
    this.area.addEventListener('input', () => {
      onEdit(this.area.value);
      this.mark([]);
    });
    this.area.addEventListener('scroll', () => this.followScroll());
    this.area.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      onRun();
    });
  }

  /** Null stands for a file that is not text. */
  show(text: string | null, marks: Mark[]): void {
    this.area.readOnly = text === null;
    this.area.placeholder = text === null ? 'This file is not text. It can be downloaded.' : '';
    if (this.area.value !== text) {
      this.area.value = text ?? '';
      this.area.setSelectionRange(0, 0);
      this.area.scrollTo(0, 0);
    }
    this.mark(marks);
  }

  mark(marks: Mark[]): void {
    element('problems').replaceChildren(
      ...marks.map(({ line, text, blamed }) =>
        html(
          'li',
          { class: blamed ? 'blamed' : '' },
          button(`Line ${line}: ${text}`, () => this.goTo(line)),
        ),
      ),
    );
    const count = this.area.value.split('\n').length;
    element('numbers').textContent = Array.from({ length: count }, (_, i) => i + 1).join('\n');
    element('bands').replaceChildren(...marks.map(({ line, blamed }) => band(line, blamed)));
    this.followScroll();
  }

  goTo(line: number): void {
    const start = this.area.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.area.setSelectionRange(start, start);
    this.area.focus();
    element('bands').prepend(band(line, false));
    this.area.scrollTo(0, (line - 4) * parseFloat(getComputedStyle(this.area).lineHeight));
  }

  private followScroll(): void {
    element('sheet').style.setProperty('--scrolled', `${-this.area.scrollTop}px`);
  }
}
