// The input ring, read clockwise from the top, with IP as its hand.

import { html, svg } from './dom';
import type { Input } from './events';

const inner = 76;
const outer = 104;
const radius = (inner + outer) / 2;
/** The degrees that stand for the rest of a ring that is too large to draw. */
const gap = 30;

function at(degrees: number, radius: number): { x: number; y: number } {
  const angle = (degrees * Math.PI) / 180;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function point(degrees: number, radius: number): string {
  const { x, y } = at(degrees, radius);
  return `${x.toFixed(2)} ${y.toFixed(2)}`;
}

const sector = (from: number, to: number): string =>
  `M${point(from, outer)} A${outer} ${outer} 0 0 1 ${point(to, outer)} ` +
  `L${point(to, inner)} A${inner} ${inner} 0 0 0 ${point(from, inner)} Z`;

function captionOf({ kind, size }: Input): string {
  if (kind !== 'ring') return `in a ${kind}`;
  return size >= 1 << 20 ? `ring of ${Math.round(size / (1 << 20))} MiB` : `ring of ${size} bytes`;
}

function layoutOf(input: Input): { whole: boolean; start: number; step: number } {
  const whole = input.bytes.length === input.size;
  return { whole, start: whole ? 0 : gap / 2, step: (whole ? 360 : 360 - gap) / input.bytes.length };
}

function handAngle(input: Input): number {
  const { start, step } = layoutOf(input);
  return start + step * (input.bytes.findIndex((byte) => byte.address === input.ip) + 0.5);
}

/** The same text in a straight line, since half of a ring is upside down. */
function drawLine({ bytes }: Input): HTMLElement {
  const start = bytes.findIndex((byte) => byte.state === 'outside') + 1;
  const inOrder = [...bytes.slice(start), ...bytes.slice(0, start)];
  const run = (state: string): string =>
    inOrder.flatMap((byte) => (byte.state === state ? byte.text : [])).join('');
  const read = run('read').trimEnd();
  const ahead = run('read').slice(read.length) + run('ahead');
  return html(
    'code',
    { 'aria-hidden': 'true' },
    html('span', {}, run('past')),
    html('mark', {}, read),
    ahead,
  );
}

/** The hand turns from where it stood in the drawing before. */
export function drawRing(input: Input, earlier: Input | null): HTMLElement {
  const { whole, start, step } = layoutOf(input);
  const read = input.bytes.filter((byte) => byte.state === 'read').map((byte) => byte.text);
  const ring = svg('svg', {
    class: whole ? 'ring whole' : 'ring',
    viewBox: '-128 -128 256 256',
    role: 'img',
    'aria-label': `IP is ${input.ip}, ${captionOf(input)}. Just read: ${read.join('')}`,
  });
  let labelled = -Infinity;
  input.bytes.forEach(({ address, text, state }, i) => {
    const from = start + i * step;
    const middle = from + step / 2;
    const blank = text === ' ';
    ring.append(
      svg(
        'g',
        { class: `byte ${blank && state === 'read' ? 'past' : state}${blank ? ' blank' : ''}` },
        svg('path', { d: sector(from, from + step) }),
        svg(
          'text',
          whole ? at(middle, radius) : { y: -radius, transform: `rotate(${middle})` },
          !blank ? text : whole || state !== 'outside' ? '·' : '',
        ),
      ),
    );
    const startsToken = !blank && (input.bytes[i - 1]?.text ?? ' ') === ' ' && i - labelled > 2;
    if (whole || startsToken) {
      labelled = i;
      ring.append(svg('text', { class: 'address', ...at(middle, outer + 12) }, `${address}`));
    }
  });
  if (!whole && input.kind === 'ring') {
    const d = `M${point(3 - gap / 2, radius)} A${radius} ${radius} 0 0 1 ${point(gap / 2 - 3, radius)}`;
    ring.append(svg('path', { class: 'rest', d }));
  }
  const angle = handAngle(input);
  const hand = svg('path', { class: 'hand', d: `M0 ${2 - inner} l9 20 h-18 Z` });
  hand.style.rotate = `${angle}deg`;
  if (earlier && !matchMedia('(prefers-reduced-motion)').matches) {
    const turn = ((angle - handAngle(earlier) + 540) % 360) - 180;
    hand.animate({ rotate: [`${angle - turn}deg`, `${angle}deg`] }, { duration: 250, easing: 'ease-out' });
  }
  ring.append(
    hand,
    svg('text', { class: 'name', y: -25 }, 'IP'),
    svg('text', { class: 'value', y: 0 }, `${input.ip}`),
    svg('text', { class: 'caption', y: 25 }, captionOf(input)),
  );
  return html('div', { class: 'input' }, ring, drawLine(input));
}
