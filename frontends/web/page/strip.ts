// :S, or the cells of code, as a row of boxes. Beneath it an arrow leads from each address to its target.

import { changedIf, html, svg } from './dom';
import type { Slot } from './events';

/** The drawing's unit is a sixteenth of the font's size. */
const em = 16;
const boxTop = 20;
const laneHeight = 11;

/** Cells have more to say than slots, so they say it on two lines and in smaller letters. */
const shapes = {
  slots: { boxHeight: 36, charWidth: 9.7, padding: 18 },
  cells: { boxHeight: 42, charWidth: 7.9, padding: 10 },
};
type Shape = keyof typeof shapes;

interface Box {
  slot: Slot;
  lines: string[];
  left: number;
  width: number;
}

interface Jump {
  from: number;
  to: number;
  changed: boolean;
  lane: number;
}

const labelOf = ({ index, address }: Slot): string =>
  address ? `${index}·${address.slice(-3)}` : `${index}`;

/** Breaks at the space that is nearest to the middle. */
function twoLines(text: string): string[] {
  const distance = (place: number): number => Math.abs(place - text.length / 2);
  const [space] = [...text.matchAll(/ /g)]
    .map((match) => match.index)
    .sort((a, b) => distance(a) - distance(b));
  return space === undefined ? [text] : [text.slice(0, space), text.slice(space + 1)];
}

function layBoxes(slots: Slot[], shape: Shape): Box[] {
  const { charWidth, padding } = shapes[shape];
  let left = 2;
  return slots.map((slot) => {
    const lines = shape === 'cells' ? twoLines(slot.text) : [slot.text];
    const width = Math.max(
      40,
      labelOf(slot).length * 7.4 + 2,
      ...lines.map((line) => line.length * charWidth + padding),
    );
    left += width + 4;
    return { slot, lines, left: left - width - 4, width };
  });
}

/** Short jumps lie nearest to the boxes. A target that is out of view is reached at the edge. */
function layJumps(boxes: Box[], width: number): Jump[] {
  const first = boxes[0]?.slot.index ?? 0;
  const jumps = boxes.flatMap(({ slot, left, width: own }) => {
    if (slot.target === null) return [];
    const box = boxes[slot.target - first];
    const to = box ? box.left + 13 : slot.target < first ? 0 : width;
    return [{ from: left + own - 13, to, changed: slot.changed, lane: 0 }];
  });
  jumps.sort((a, b) => Math.abs(a.to - a.from) - Math.abs(b.to - b.from));
  const overlap = (a: Jump, b: Jump): boolean =>
    Math.min(a.from, a.to) <= Math.max(b.from, b.to) && Math.min(b.from, b.to) <= Math.max(a.from, a.to);
  jumps.forEach((jump, i) => {
    jump.lane =
      Math.max(-1, ...jumps.slice(0, i).map((other) => (overlap(jump, other) ? other.lane : -1))) + 1;
  });
  return jumps;
}

function drawJump({ from, to, changed, lane }: Jump, boxHeight: number): SVGElement {
  const top = boxTop + boxHeight;
  const bottom = top + 21 + lane * laneHeight;
  const bend = to > from ? 7 : -7;
  const d = `M${from} ${top} V${bottom - 7} q0 7 ${bend} 7 H${to - bend} q${bend} 0 ${bend} -7 V${top + 9}`;
  return svg(
    'g',
    { class: `jump${changedIf(changed)}` },
    svg('path', { class: 'shaft', d }),
    svg('circle', { cx: from, cy: top, r: 3.5 }),
    svg('path', { d: `M${to} ${top + 1} l5.5 10 h-11 Z` }),
  );
}

function drawBox({ slot, lines, left, width }: Box, boxHeight: number): SVGElement {
  const x = left + width / 2;
  return svg(
    'g',
    { class: `slot ${slot.kind}${changedIf(slot.changed)}${slot.text === '' ? ' next' : ''}` },
    svg('title', {}, slot.address ?? `slot ${slot.index}`),
    svg('text', { class: 'index', x, y: 10 }, labelOf(slot) + (slot.changed ? '★' : '')),
    svg('rect', { x: left, y: boxTop, width, height: boxHeight, rx: 6 }),
    ...lines.map((line, i) =>
      svg('text', { x, y: boxTop + boxHeight / 2 + 16 * (i - (lines.length - 1) / 2) }, line),
    ),
  );
}

function describe({ index, text, kind }: Slot): string {
  return `${index}: ${kind === 'hole' ? 'an open hole' : text}${kind === 'relative' ? ', a jump' : ''}`;
}

/** :S ends with the slot that comes next. It shrinks a little before it scrolls. */
export function drawStrip(slots: Slot[], shape: Shape): HTMLElement {
  const { boxHeight } = shapes[shape];
  const index = (slots.at(-1)?.index ?? -1) + 1;
  const next: Slot = { index, text: '', kind: 'word', target: null, changed: false };
  const boxes = layBoxes(shape === 'slots' ? [...slots, next] : slots, shape);
  const width = boxes.reduce((sum, box) => sum + box.width + 4, 2);
  const jumps = layJumps(boxes, width);
  const height = boxTop + boxHeight + 25 + Math.max(1, ...jumps.map((jump) => jump.lane)) * laneHeight;
  const drawing = svg(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': slots.map(describe).join('; ') },
    ...boxes.map((box) => drawBox(box, boxHeight)),
    ...jumps.map((jump) => drawJump(jump, boxHeight)),
  );
  drawing.style.maxWidth = `${width / em}em`;
  drawing.style.minWidth = `${((shape === 'slots' ? 0.7 : 0.8) * width) / em}em`;
  return html('div', { class: `strip ${shape}` }, drawing);
}
