// What surrounds the panes: their tabs, the keys that move between them, the theme and the layouts.

import { element, onClick } from './dom';

export type Pane = 'lessons' | 'files' | 'picture';

const panes: Pane[] = ['lessons', 'files', 'picture'];
const themeKey = 'boreal:theme';
const root = document.documentElement;

const isShown = (target: HTMLElement): boolean => target.getClientRects().length !== 0;

/** Each is a class of the body and the name of its button. */
const layouts = ['lecture', 'tall'];

function setLayout(chosen: string | null): void {
  for (const name of layouts)
    element(name).ariaPressed = String(document.body.classList.toggle(name, name === chosen));
}

/** In a wide window the picture is always in view, and has no tab. */
export function showPane(pane: Pane): void {
  document.body.dataset.front = pane;
  if (pane !== 'picture') document.body.dataset.side = pane;
  if (!isShown(element(pane))) setLayout(null);
  for (const name of panes)
    element(`tab-${name}`).ariaPressed = String(
      name === pane || (!isShown(element('tab-picture')) && name === document.body.dataset.side),
    );
  element(`tab-${pane}`).classList.remove('news');
}

/** Marks the tab of a pane that has something new and is out of sight. */
export function beckon(pane: Pane): void {
  if (!isShown(element(pane))) element(`tab-${pane}`).classList.add('news');
}

function chosenTheme(): string | null {
  try {
    return localStorage.getItem(themeKey);
  } catch {
    return null;
  }
}

function setUpTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => {
    root.dataset.theme = chosenTheme() ?? (system.matches ? 'dark' : 'light');
  };
  follow();
  system.addEventListener('change', follow);
  onClick('theme', () => {
    const dark = root.dataset.theme !== 'dark';
    root.dataset.theme = dark ? 'dark' : 'light';
    try {
      if (dark === system.matches) localStorage.removeItem(themeKey);
      else localStorage.setItem(themeKey, root.dataset.theme);
    } catch {
      // The choice then lasts until the page is left.
    }
  });
}

export function setUpFrame(focusTerminal: () => void): void {
  setUpTheme();
  for (const pane of panes) onClick(`tab-${pane}`, () => showPane(pane));
  showPane('lessons');
  for (const name of layouts)
    onClick(name, () => setLayout(document.body.classList.contains(name) ? null : name));
  const options = element('options');
  const closeOptions = ({ target }: Event): void => {
    if (!(target instanceof Node && options.contains(target))) options.removeAttribute('open');
  };
  addEventListener('pointerdown', closeOptions);
  element('terminal').addEventListener('focusin', closeOptions);
  addEventListener('keydown', (event) => {
    if (event.key !== 'F6') return;
    event.preventDefault();
    const stops = [...panes, 'console'].map(element).filter(isShown);
    const here = stops.findIndex((stop) => stop.contains(document.activeElement));
    const next = stops.at((here + (event.shiftKey ? -1 : 1)) % stops.length);
    if (next?.id === 'console') focusTerminal();
    else next?.focus();
  });
  // A phone's keyboard covers part of the page, and only the visual viewport knows.
  visualViewport?.addEventListener('resize', () => {
    if (visualViewport)
      root.style.setProperty('--height', `${visualViewport.height * visualViewport.scale}px`);
  });
}
