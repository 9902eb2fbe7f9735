// The terminal emulator, with the page's colours and the keys that stay the browser's.

import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';

/** Tab completes, so Shift-Tab and F6 are the ways out. Ctrl-C copies while text is selected. */
function isForBrowser(event: KeyboardEvent, terminal: Terminal): boolean {
  if (event.key === 'F6' || event.key === 'F5' || (event.key === 'Tab' && event.shiftKey)) return true;
  return event.ctrlKey && (event.key === 'v' || (event.key === 'c' && terminal.hasSelection()));
}

export function openScreen(container: HTMLElement): Terminal {
  const terminal = new Terminal({
    convertEol: true,
    cursorBlink: !matchMedia('(prefers-reduced-motion)').matches,
    scrollback: 5000,
    minimumContrastRatio: 4.5,
    // A program's output cannot make a link.
    linkHandler: { activate: () => undefined },
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  terminal.parser.registerOscHandler(8, () => true);
  terminal.attachCustomKeyEventHandler((event) => !isForBrowser(event, terminal));

  const restyle = (): void => {
    const style = getComputedStyle(container);
    const colour = (name: string): string => style.getPropertyValue(`--${name}`);
    terminal.options.fontFamily = style.fontFamily;
    terminal.options.fontSize = parseFloat(style.fontSize);
    terminal.options.theme = {
      background: colour('well'),
      foreground: colour('ink'),
      cursor: colour('accent'),
      cursorAccent: colour('well'),
      selectionBackground: colour('selection'),
      red: colour('bad'),
      brightRed: colour('bad'),
      green: colour('accent'),
      brightGreen: colour('accent'),
      yellow: colour('change'),
      brightYellow: colour('change'),
      cyan: colour('number'),
      brightCyan: colour('number'),
    };
    fit.fit();
  };
  terminal.open(container);
  restyle();
  new ResizeObserver(restyle).observe(container);
  new MutationObserver(restyle).observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return terminal;
}
