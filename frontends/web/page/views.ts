// The parts of the machine at one step. A star and a colour mark each that the step has changed.

import { type Child, changedIf, html } from './dom';
import type { LinkView, MachineView, OptimiserView, Stack, Step, Text } from './events';
import { drawStrip } from './strip';

const tallest = 4;

function figure(
  kind: string,
  name: string,
  meaning: string,
  changed: boolean,
  ...body: Child[]
): HTMLElement {
  const caption = html(
    'figcaption',
    {},
    html('b', {}, name),
    changed ? html('i', {}, '★') : null,
    html('span', {}, ` ${meaning}`),
  );
  return html('figure', { class: kind + changedIf(changed), 'data-part': name }, caption, ...body);
}

function register(name: string, meaning: string, { text, changed }: Text): HTMLElement {
  return figure('register', name, meaning, changed, html('output', { 'aria-live': 'off' }, text));
}

/** The top item is uppermost. */
function tower(name: string, meaning: string, { depth, top, kept, changed }: Stack): HTMLElement {
  const shown = top.slice(depth > tallest ? 1 - tallest : 0).reverse();
  const items = shown.map((text, i) => html('li', { class: changedIf(depth - i > kept) }, text));
  if (shown.length < depth || depth === 0)
    items.push(html('li', { class: 'rest' }, depth === 0 ? 'empty' : `${depth - shown.length} more`));
  return figure('tower', name, meaning, changed, html('ol', {}, ...items));
}

const unchanged = (text: string): Text => ({ text, changed: false });
const emptyStack: Stack = { depth: 0, top: [], kept: 0, changed: false };
const still = (stack: Stack): Stack => ({ ...stack, kept: stack.depth, changed: false });

function slots({ definition }: MachineView): HTMLElement {
  const changed = definition?.slots.some((slot) => slot.changed) ?? false;
  const body = definition ? drawStrip(definition.slots, 'slots') : html('p', {}, 'No definition is open.');
  return figure('code', ':S', 'the definition so far', changed, body);
}

function cells(link: LinkView): HTMLElement {
  const meaning = `${link.base === 'MEMP' ? 'of code' : 'in scratch space'}, under their numbers and the ends of their addresses`;
  return figure('code', 'cells', meaning, false, drawStrip(link.cells, 'cells'));
}

/** Time runs to the right, as in :S, so what stayed stands above itself. */
function comparison({ rows }: OptimiserView): HTMLElement {
  const row = (side: 'before' | 'after'): HTMLElement =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, side),
      ...rows.map((one) => {
        const text = one[side].trim();
        const tag = !one.differs ? 'span' : side === 'before' ? 'del' : 'ins';
        const joined = side === 'after' && one.joined ? (one.opens ? 'joined opens' : 'joined') : '';
        const sign = { span: '', del: '− ', ins: '+ ' }[tag];
        return html('td', { class: joined }, text === '' ? null : html(tag, { 'data-sign': sign }, text));
      }),
    );
  const table = html('div', { class: 'strip' }, html('table', {}, row('before'), row('after')));
  return figure('code', 'optimiser', 'the instructions', false, table);
}

/**
 * The optimiser and the linker are shown within the machine as the last token left it. Code that has just
 * been linked stays in view for one more step.
 */
export function drawParts(view: Step['view'], machine: MachineView, before?: Step['view']): HTMLElement {
  const own = view.kind === 'machine';
  const text = (value: Text): Text => (own ? value : unchanged(value.text));
  const stack = (value: Stack): Stack => (own ? value : still(value));
  const { definition, level, floats } = machine;
  const link = view.kind === 'link' ? view : null;
  const code = own && !definition && before?.kind === 'link' ? before : view;
  return html(
    'div',
    { class: 'parts' },
    html(
      'div',
      { class: 'registers' },
      register('PARSE', 'the parser', text(machine.parser)),
      level
        ? register('level', 'of skipping', text(level))
        : register(':NAME', 'being defined', text(definition?.name ?? unchanged('–'))),
      register('MEMP', 'next free code', link?.memp ?? text(machine.memp)),
    ),
    code.kind === 'machine' ? slots(code) : code.kind === 'link' ? cells(code) : comparison(code),
    html(
      'div',
      { class: 'towers' },
      tower(':RELADR', 'to relocate', link?.relocations ?? stack(definition?.relocations ?? emptyStack)),
      tower('CS', 'open structures', stack(definition?.frames ?? emptyStack)),
      tower('stack', 'the data', stack(machine.stack)),
      floats.depth !== 0 || floats.changed ? tower('floats', '', stack(floats)) : null,
    ),
  );
}
