// The machine's styled text as elements. A style is a control character, and styles do not nest.

import { type Child, html } from './dom';

const tags = new Map<string, keyof HTMLElementTagNameMap>([
  ['\x01', 'mark'],
  ['\x02', 'strong'],
  ['\x03', 'small'],
  ['\x04', 'span'],
  ['\x06', 'code'],
]);

export function inline(text: string): Child[] {
  const [plain = '', ...rest] = text.split(/([\x01-\x07])/);
  const children: Child[] = [plain];
  for (let i = 0; i < rest.length; i += 2) {
    const tag = tags.get(rest[i] ?? '');
    const run = rest[i + 1] ?? '';
    children.push(tag ? html(tag, {}, run) : run);
  }
  return children;
}

/** Each line is a heading, a paragraph or an item, or if it is indented or in columns, part of a listing. */
export function blocks(text: string): HTMLElement[] {
  const made: HTMLElement[] = [];
  let open: HTMLElement | null = null;
  const addTo = (tag: 'pre' | 'ul', ...children: Child[]): void => {
    if (open?.localName !== tag) made.push((open = html(tag, tag === 'pre' ? { tabindex: 0 } : {})));
    open.append(...children.filter((child) => child !== null));
  };
  for (const line of text.split('\n')) {
    if (line.includes('  ')) {
      addTo('pre', ...inline(line.replace(/^ {4}/, '')), '\n');
    } else if (line.startsWith('- ')) {
      addTo('ul', html('li', {}, ...inline(line.slice(2))));
    } else {
      open = null;
      if (line !== '') made.push(html(/^\x02[^\x05]*\x05$/.test(line) ? 'h3' : 'p', {}, ...inline(line)));
    }
  }
  return made;
}
