// The page: it starts machines, and hands their events to the panes.

import '@xterm/xterm/css/xterm.css';
import './style.css';
import './picture.css';

import { element, onClick, part } from './dom';
import type { Failure, Lesson, MachineEvent } from './events';
import { bootFolder, FilePane, isBootFile } from './files';
import { bytesOf, fragmentOf, type Link, readFragment, reasonOf } from './formats';
import { beckon, setUpFrame, showPane } from './frame';
import { Lessons } from './lessons';
import { Machine } from './machine';
import { notify, withdraw } from './notices';
import { Picture } from './picture';
import { home } from './protocol';
import { openScreen } from './screen';
import { Store } from './store';

const linkedFile = 'shared.fs';
/** Ctrl-E and Ctrl-U, which drop what has been typed so far. */
const clearLine = '\x05\x15';
/** HELP names Ctrl-R for a search of the history, which this line editor does with Page Up. */
const sameKeys = new Map([['\x12', '\x1B[5~']]);

const store = new Store((message) => {
  if (message === null) return withdraw('storage');
  notify('storage', 'trouble', message, {
    'Download all': () => files.downloadAll(),
    Close: () => withdraw('storage'),
  });
});
setUpFrame(() => terminal.focus());
const terminal = openScreen(element('terminal'));
const machine = new Machine(terminal, store);
const lessons = new Lessons(store, { enter, take });
const files = new FilePane(store, {
  include: (path) => {
    // Otherwise the line would wait behind a loop, be read by KEY, or be compiled.
    if (!picture.isAtRest) stop(true);
    enter(/\s/.test(path) ? `s" ${path}" included` : `include ${path}`, false);
  },
  restart: () => {
    ownBoot = true;
    restart();
  },
});
const picture = new Picture(
  (key) => machine.send(key),
  (waiting) => lessons.setBusy(waiting),
);

/** The user's changes to the boot files are to be used. */
let ownBoot = true;
/** The error since the last token that was typed, and the first of its places that the editor can open. */
let failure: { error: Failure; place?: { path: string; line: number } } | null = null;
/** The last interrupt only makes way for Run, and is no error of the file that now runs. */
let makesWay = false;
/** What needs the catalogue, which only a machine can give. */
let onCatalogue: (() => void) | null = null;

/** The files that the reader, and not a program, has written since a link was last opened. */
const edited = new Set<string>();
store.onChange((path, writer) => {
  if (writer !== 'program') edited.add(path);
});

const changedBootFiles = (): string[] => [...store.files.keys()].filter(isBootFile);
const chosenFlags = (): string[] =>
  [...element('flags').querySelectorAll<HTMLInputElement>('input[value]:checked')].map((box) => box.value);

function setAddress(link: Link | null): void {
  if (!store.isVisiting)
    history.replaceState(null, '', link ? fragmentOf(link) : location.pathname + location.search);
}

function start(args: string[]): void {
  const changed = changedBootFiles();
  const own = ownBoot && changed.length !== 0;
  failure = null;
  picture.clear();
  lessons.close();
  withdraw('ended');
  withdraw('boot');
  if (changed.length !== 0) {
    const text = own
      ? `This machine has your changes to ${changed.join(', ')}.`
      : 'This machine has the built-in boot files. Your changes are kept.';
    notify('boot', 'news', text, {
      [own ? 'Use the built-in files' : 'Use my changes']: () => useOwnBoot(!own),
    });
  }
  // Some lessons work in a folder of their own, and INCLUDE is to find the user's files from there too.
  machine.start(
    [...chosenFlags(), '-I', home, ...(own ? ['--boot', `${home}/${bootFolder}`] : []), ...args],
    files.forMachine(own),
  );
}

function restart(): void {
  setAddress(null);
  start([]);
}

function useOwnBoot(own: boolean): void {
  ownBoot = own;
  restart();
  terminal.focus();
}

function take(lesson: Lesson): void {
  setAddress({ kind: 'lesson', value: lesson.name });
  start(lesson.lack === '' ? ['--tutorial', lesson.name] : []);
  showPane('lessons');
  if (lesson.lack === '') focusUnlessTouch();
  else lessons.read(lesson);
}

/** On a phone, focus would bring up the keyboard over what is to be read. */
function focusUnlessTouch(): void {
  if (!matchMedia('(pointer: coarse)').matches) terminal.focus();
}

/** Types a line for the user. A line that waits under EXPLAIN first runs to its end. */
function enter(line: string, focus = true): void {
  if (!machine.isRunning) restart();
  machine.send(`${picture.isWaiting ? 'q' : ''}${clearLine}${line}\r`);
  picture.noteEnter();
  terminal.scrollToBottom();
  if (focus) focusUnlessTouch();
}

function stop(forRun = false): void {
  makesWay = forRun;
  machine.interrupt();
  picture.setWaiting(false);
}

function press(keys: string): void {
  if (!machine.isRunning) {
    if (keys === '\r') restart();
  } else if (keys === '\x03') {
    stop();
  } else if (!picture.takesKey(keys)) {
    if (keys.includes('\r')) picture.noteEnter();
    // A tab among other text has been pasted, and is a blank.
    machine.send(keys === '\t' ? keys : (sameKeys.get(keys) ?? keys.replaceAll('\t', ' ')));
  }
}

/** A link's program gets a home of its own, so that nothing it does reaches the reader's files. */
function visit(program: string): void {
  machine.end();
  edited.clear();
  store.visit(new Map([[linkedFile, bytesOf(program)]]));
  const leave = (keep: boolean): void => {
    const others = [...store.files].filter(([path]) => edited.has(path) && path !== linkedFile);
    const bytes = store.files.get(linkedFile) ?? bytesOf(program);
    endVisit();
    if (keep) {
      // A boot file is kept as a word file, and so does not change the reader's machine.
      for (const [path, text] of others) store.add(isBootFile(path) ? path.replaceAll('/', '-') : path, text);
      files.open(store.add(linkedFile, bytes));
    }
    restart();
  };
  notify(
    'link',
    'news',
    'This program came in a link. It runs apart from your files, and nothing here is saved.',
    {
      'Keep a copy': () => leave(true),
      'Back to my files': () => leave(false),
    },
  );
  files.open(linkedFile);
  showPane('files');
  start([]);
  enter(`include ${linkedFile}`, false);
}

function endVisit(): void {
  machine.end();
  store.visit(null);
  withdraw('link');
  files.open(linkedFile);
}

function followAddress(): void {
  let link: Link | null = null;
  withdraw('address');
  try {
    link = readFragment(location.hash);
  } catch (error) {
    notify('address', 'trouble', `This link cannot be read: ${reasonOf(error)}.`);
  }
  if (link?.kind === 'program') return visit(link.value);
  if (store.isVisiting) endVisit();
  if (files.builtIn.size === 0 && (link || changedBootFiles().length !== 0)) {
    onCatalogue = followAddress;
    return machine.start([], new Map());
  }
  const lesson = link && lessons.find(link.value);
  if (lesson) return take(lesson);
  if (link) notify('address', 'trouble', `There is no lesson ${link.value}.`);
  start([]);
}

machine.onEvent = (event: MachineEvent): void => {
  switch (event.type) {
    case 'catalogue': {
      const waiting = onCatalogue;
      onCatalogue = null;
      lessons.setTracks(event.tracks);
      files.setBootFiles(event.boot);
      picture.clear();
      return waiting?.();
    }
    case 'step':
      failure = null;
      if (event.explained && event.first) showPane('picture');
      return picture.add(event);
    case 'resumed':
      return picture.setWaiting(false);
    case 'error':
      if (makesWay && event.message === 'interrupted') return;
      failure = { error: event, place: files.mark(event) };
      if (failure.place) beckon('files');
      return picture.fail(event.message);
    case 'lesson': {
      const lesson = lessons.find(event.name);
      if (!lesson) return;
      if (lesson.lack !== '') return take(lesson);
      setAddress({ kind: 'lesson', value: lesson.name });
      beckon('lessons');
      return lessons.follow(event, lesson);
    }
  }
};

machine.onExit = (status, broken): void => {
  picture.setWaiting(false);
  lessons.close();
  terminal.write(
    `\r\n\x1B[2m[Boreal has ended${status === 0 ? '' : ` with status ${status}`}. Enter starts it again.]\x1B[m`,
  );
  if (broken !== undefined)
    return notify('ended', 'trouble', `Boreal has stopped: ${broken}`, { Restart: restart });
  if (status === 0 || !ownBoot || changedBootFiles().length === 0 || !failure) return;
  const { error, place } = failure;
  const show = (): void => {
    showPane('files');
    if (place) files.open(place.path, place.line);
  };
  notify(
    'boot',
    'trouble',
    `Your boot files did not load. ${place ? `${place.path}:${place.line}: ` : ''}${error.message}`,
    {
      'Show the line': show,
      'Use the built-in files': () => useOwnBoot(false),
    },
  );
};

terminal.onData(press);
onClick('stop', () => stop());
onClick('restart', restart);
// The next keys are meant for the machine, and a space would press the button again.
for (const id of ['stop', 'restart', 'file-run']) onClick(id, focusUnlessTouch);
onClick('first-lesson', () => {
  const first = lessons.find('1');
  if (first) take(first);
});
onClick('change-if', () => {
  const path = `${bootFolder}/control/conditionals.fs`;
  const text = store.text(path) ?? new TextDecoder().decode(files.builtIn.get(path));
  showPane('files');
  files.open(path, text.split('\n').findIndex((line) => line.startsWith(': IF ')) + 1 || 1);
  const advice = `Put "hello " SOURCE-ID 0= AND TYPE before the semicolon of IF, restart, and type a line with IF.`;
  notify('boot', 'news', `${advice} The later boot files are compiled with your IF too.`);
});
for (const example of document.querySelectorAll<HTMLElement>('[data-line]'))
  example.addEventListener('click', () => enter(example.dataset.line ?? ''));
for (const key of document.querySelectorAll<HTMLElement>('[data-key]')) {
  // The terminal keeps the focus, and a phone its keyboard.
  key.addEventListener('pointerdown', (event) => event.preventDefault());
  key.addEventListener('click', () => press(decodeURIComponent(key.dataset.key ?? '')));
}
const reader = part('screen-reader', HTMLInputElement);
reader.addEventListener('change', () => (terminal.options.screenReaderMode = reader.checked));
addEventListener('hashchange', followAddress);
followAddress();
focusUnlessTouch();
