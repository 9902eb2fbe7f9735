// The page with the real module, in one run of Chromium.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { startBrowser } from './browser.mjs';

const browser = await startBrowser();
after(browser.close);

const inTab = (name, body, options) =>
  test(name, () => browser.withTab((tab) => body(tab, tab.page), options));
const stored = (text) => JSON.stringify({ text });
const conditionals = 'boot/control/conditionals.fs';

async function edit(tab, path, change) {
  await tab.click('Files');
  await tab.page.selectOption('#file-chooser', path);
  await tab.page.fill('#source', change(await tab.page.inputValue('#source')));
}

/** Presses Enter for each line, and runs on wherever EXPLAIN waits. */
async function takeSteps(page) {
  while ((await page.getAttribute('#lesson', 'data-stage')) === 'steps') {
    const before = await page.evaluate(() => record.standings);
    await page.keyboard.press('Enter');
    const moved = (count) =>
      record.standings > count ? 'on' : document.querySelector('#lesson.busy') && 'waits';
    if ((await (await page.waitForFunction(moved, before)).jsonValue()) === 'on') continue;
    await page.keyboard.press('q');
    await page.waitForFunction((count) => record.standings > count, before);
  }
}

const plain = (text) => text.replace(/\x1B\[[\d;]*[A-Za-z]/g, '').replace(/\s+/g, ' ');

/** The answers that start on their line, and the errors, must be the transcript's. Drawings go to the picture. */
function compare(output, markdown) {
  const transcripts = [...markdown.matchAll(/^```forth-session.*\n([^]*?)^```/gm)].map((match) => match[1]);
  const steps = transcripts
    .flatMap((text) => text.split(/^(?=.*⏎)/m))
    .filter((step) => !/^(cr )?sh /.test(step));
  for (const step of steps)
    for (const line of step.match(/^.*⏎ .*|error: .*/gm) ?? [])
      for (const piece of line.replace('⏎', '').split(/…|\$[0-9A-F]{8}/))
        assert.ok(plain(output).includes(plain(piece).trim()), `no ${piece} in:\n${output}`);
  const errors = (text) => plain(text).split(' error: ').length;
  assert.ok(errors(output) <= errors(steps.join('')) + (output.match(/browser/g) ?? []).length, output);
}

test('every lesson that can run is taken, and the others can be read', (t) =>
  browser.withTab(async (tab) => {
    const { page } = tab;
    const folder = new URL('../../tutorials/', import.meta.url);
    const taken = [];
    await tab.open();
    for (const file of readdirSync(folder)
      .filter((name) => name.endsWith('.md'))
      .sort()) {
      const name = file.slice(3, -3);
      const markdown = readFileSync(new URL(file, folder), 'utf8');
      await t.test(name, async () => {
        if (await page.isVisible('#lesson-list')) await page.click('#lesson-list');
        await page.click(`[data-lesson=${name}]`);
        await tab.sees(`Lesson ${Number(file.slice(0, 2))}:`, '#lesson-log h3');
        if (['shipping', 'c'].includes(name)) {
          await tab.sees('cannot be done in a browser', '#lesson-log');
          return tab.sees('Exercise', '#lesson-log h3');
        }
        await takeSteps(page);
        compare(await page.evaluate(() => record.output), markdown);
        await page.click('#lesson-answer');
        await tab.sees('One answer is this', '#lesson-log');
        for (const line of (await page.locator('#lesson-log pre').last().innerText()).trimEnd().split('\n'))
          await tab.type(line);
        await tab.sees('Right!', '#lesson-log');
        taken.push(name);
      });
    }
    await tab.open();
    assert.equal(await page.locator('#tracks .done').count(), taken.length);
  }));

inTab('a lesson gives hints, refuses a wrong answer, and leads to the next', async (tab, page) => {
  await tab.open('#lesson=1');
  await tab.click('Run');
  await tab.sees('ok <2> 2 3');
  await tab.click('Skip to the exercise');
  await tab.click('Hint');
  await tab.sees('You need n twice', '#lesson-log');
  await tab.type(': cube dup * ;');
  await tab.sees('printed 9, and it should print 27', '#lesson-log');
  await tab.type(': cube begin again ;');
  await tab.sees('did not come to an end', '#lesson-log');
  await tab.type(': cube dup dup * * ;');
  await tab.click('Next lesson ›');
  await tab.sees('Lesson 15', '#lesson-log');
  await page.reload();
  await tab.sees('Lesson 15', '#lesson-log');
});

inTab('the prompt has editing, history, completion, HELP, KEY and MS', async (tab, page) => {
  await tab.open();
  await tab.answers(': quadruple 4 * ; 11 quadruple .', '44  ok');
  for (const key of ['ArrowUp', 'Home', '7', ' ', 'End', ' ', 'q', 'u', 'a', 'd', 'Tab', '.', 'Enter'])
    await page.keyboard.press(key);
  await tab.sees('44 28  ok');
  await tab.answers('help dup', '( x -- x x )');
  await tab.answers('20 ms 6 7 * . key .', '. 42');
  await page.keyboard.press('A');
  await tab.sees('42 65  ok');
  await tab.answers('bye', 'Boreal has ended');
  await page.keyboard.press('Enter');
  await tab.sees('Type HELP');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await tab.sees('20 ms');
});

inTab('Ctrl-R searches the history, as HELP says', async (tab, page) => {
  await tab.open();
  await tab.answers('70 7 + .', '77  ok');
  await tab.answers('1 .', '1  ok');
  for (const key of ['7', 'Control+r', 'End', ' ', '5', ' ', '.', 'Enter']) await page.keyboard.press(key);
  await tab.sees('77 5  ok');
});

inTab('a long paste runs, tabs and all, and the picture does not hold it up', async (tab, page) => {
  await tab.open();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    `: big\n${'\t1+\t1+\n'.repeat(200)};\n4000 big .\n`,
  );
  await page.keyboard.press('Control+v');
  await tab.sees('4400  ok');
  assert.ok((await page.evaluate(() => record.steps)) < 110);
});

inTab('Stop and Ctrl-C end a loop, and the words are kept', async (tab, page) => {
  await tab.open();
  await tab.answers(': kept 1234 ; : spin 9 9 * . begin again ; : flood begin 777 . again ; spin', 'spin 81');
  await tab.click('Stop');
  await tab.answers('kept .', '1234  ok');
  await tab.answers('flood', '777 777 777');
  await page.keyboard.press('Control+c');
  await tab.sees('interrupt');
  await tab.answers('kept 1+ .', '1235  ok');
});

inTab('the picture steps forward and back through a definition, up to its linking', async (tab, page) => {
  await tab.open();
  await tab.type('explain : w if dup');
  await tab.sees('1 / 1+', '#step-count');
  await page.keyboard.press('Space');
  await tab.sees('?', '.slot.hole.changed');
  await tab.sees('[if 0]', '[data-part=CS].changed');
  await page.keyboard.press('b');
  await tab.sees(':_P', '[data-part=PARSE].changed');
  await tab.click('Last step');
  await tab.sees('compiled (if)');
  await tab.answers('then ;', 'then ;  ok');
  await tab.sees('entered w in the dictionary', '#why');
  await page.locator('#timeline button', { hasText: 'then' }).click();
  await tab.sees('filled the hole in slot 0 with 3', '#why');
  assert.equal(await page.locator('.jump.changed').count(), 1);
  for (let i = 0; i < 4; i++) await page.keyboard.press('ArrowRight');
  await tab.sees('relative + MEMP', '#why');
  await tab.sees('$', '.slot.absolute.changed');
});

inTab('the picture does not blame a line for the error of a later one', async (tab) => {
  await tab.open();
  await tab.answers('1 2 +', 'ok <1> 3');
  await tab.type('first');
  await tab.sees('What you typed after this line ended in an error: undefined word: first', '#why');
  await tab.type('1 second');
  await tab.sees('Then came an error: undefined word: second', '#why');
});

inTab('a word file is included, marked where it fails, kept and downloaded', async (tab, page) => {
  await tab.open();
  await edit(tab, 'words.fs', () => ': double 2 * ;\n\n21 dobule .\n');
  await tab.click('Run');
  await tab.sees('Line 3: undefined word: dobule', '#problems');
  assert.equal(await page.getAttribute('#bands .blamed', 'data-line'), '3');
  await edit(tab, 'words.fs', (text) => text.replace('dobule', 'double'));
  await tab.answers(
    '"made.bin" w/o create-file throw dup s\\" \\xFF\\z" rot write-file throw close-file . 5 .',
    '0 5  ok',
  );
  await tab.sees('made.bin', '#files');
  await page.reload();
  await tab.answers('include words.fs "made.bin" slurp-file . c@ .', '42 2 255  ok');
  await tab.click('Files');
  const [download] = await Promise.all([page.waitForEvent('download'), tab.click('Download all')]);
  const buffer = readFileSync(await download.path());
  const archive = JSON.parse(buffer);
  assert.deepEqual([archive.version, archive.files['made.bin']], [1, { base64: '/wA=' }]);
  await edit(tab, 'words.fs', () => 'newer');
  await page.setInputFiles('#file-picker', { name: 'all.json', mimeType: 'application/json', buffer });
  await tab.sees('this one is words-2.fs', '#notices');
  assert.equal((await tab.stored())['boreal:file:words.fs'], stored('newer'));
});

inTab('Run first stops a loop, KEY or an open definition', async (tab, page) => {
  await tab.open();
  const hindrances = [
    [': spin 9 9 * . begin again ; spin', 'spin 81'],
    ['8 8 * . key . key .', '. 64'],
    [': open 1', 'compiled'],
    ['7 7 * .', '49  ok'],
  ];
  for (const [i, [line, text]] of hindrances.entries()) {
    await tab.answers(line, text);
    await edit(tab, 'words.fs', () => `${i} 500 + .`);
    await tab.click('Run');
    await tab.sees(`include words.fs ${500 + i}  ok`);
  }
  assert.match(plain(await page.evaluate(() => record.output)), /49 ok include words.fs 503/);
  for (const number of [601, 602, 603]) {
    await edit(tab, 'words.fs', () => `:noname ${number - 1} 1+ . begin again ; execute`);
    await tab.click('Run');
    await tab.sees(`include words.fs ${number}`);
    assert.equal(await page.locator('#problems li').count(), 0);
  }
});

inTab('after Run and Stop, the keys go to the machine', async (tab, page) => {
  await tab.open();
  await edit(tab, 'words.fs', () => ': spin key . begin again ; 6 7 * . spin');
  await tab.click('Run');
  await tab.sees('42');
  await page.keyboard.press('Space');
  await tab.sees('42 32');
  await tab.click('Stop');
  await tab.sees('interrupted');
  await page.keyboard.type('5 5 * .\n');
  await tab.sees('25  ok');
});

inTab('IF is changed and outlasts a reload, and a broken boot file has a way back', async (tab, page) => {
  await tab.open();
  await edit(tab, conditionals, (text) =>
    text.replace('OPENER :IF ;', 'OPENER :IF "hello " SOURCE-ID 0= AND TYPE ;'),
  );
  await tab.click('Restart with it');
  const line = ': w if 111 else 222 then . ; 1 w';
  await tab.sees('your changes to', '#notices');
  await tab.answers(line, '1 w hello 111');
  await page.reload();
  await tab.sees('your changes to', '#notices');
  await tab.answers(line, '1 w hello 111');
  await edit(tab, conditionals, (text) => text.replace('"hello "', 'OOPS'));
  await page.reload();
  await tab.sees(/conditionals.fs:\d+: undefined word: OOPS/, '#notices');
  await tab.click('Show the line');
  await tab.sees('OOPS', '#problems');
  await tab.click('Use the built-in files');
  await tab.answers(line, '1 w 111');
  assert.match((await tab.stored())[`boreal:file:${conditionals}`], /OOPS/);
  page.once('dialog', (dialog) => dialog.accept());
  await tab.click('Revert');
  assert.equal((await tab.stored())[`boreal:file:${conditionals}`], undefined);
});

inTab("a link's program runs apart from the reader's files, and its text stays text", async (tab, page) => {
  await tab.open();
  const markup = '<img/src=x>';
  const program = `"words.fs" w/o create-file throw close-file throw\n: ${markup} ." é ran" ; ${markup}`;
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await edit(tab, 'words.fs', () => program);
  await tab.click('Link');
  await tab.sees('clipboard', '#notices');
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  await edit(tab, 'words.fs', () => 'mine');
  await page.evaluate((text) => localStorage.setItem('boreal:file:shared.fs', text), stored('mine too'));
  const before = await tab.stored();
  await tab.open(link.hash);
  await tab.sees('é ran');
  await tab.type(`: w ${markup} ${markup}x`);
  await tab.sees(`undefined word: ${markup}x`, '#why');
  await tab.sees(markup, '.slot');
  assert.equal(await page.locator('img[src=x]').count(), 0);
  assert.deepEqual(await tab.stored(), before);
  await tab.click('Keep a copy');
  assert.deepEqual(await tab.stored(), { ...before, 'boreal:file:shared-2.fs': stored(program) });
  await tab.open('#program=%E0%A4%A');
  await tab.sees('cut short or damaged', '#notices');
});

inTab('Keep a copy keeps what the reader has written beside the program of a link', async (tab, page) => {
  await tab.open('#program=1');
  page.once('dialog', (dialog) => dialog.accept('notes.fs'));
  await tab.click('New');
  await page.fill('#source', 'my notes');
  await edit(tab, conditionals, () => 'my IF');
  await tab.click('Keep a copy');
  assert.deepEqual(await tab.stored(), {
    'boreal:version': '1',
    'boreal:file:shared.fs': stored('1'),
    'boreal:file:notes.fs': stored('my notes'),
    'boreal:file:boot-control-conditionals.fs': stored('my IF'),
  });
});

inTab('storage of another version is left alone, and a full one is told', async (tab, page) => {
  await tab.open();
  await page.evaluate(() => localStorage.setItem('boreal:version', '2'));
  await page.reload();
  await tab.sees('it has version 2', '#notices');
  await edit(tab, 'words.fs', () => 'lost');
  assert.deepEqual(await tab.stored(), { 'boreal:version': '2' });
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await tab.type(
    '"big" w/o create-file throw 12000000 allocate throw dup 12000000 blank over 12000000 swap write-file throw close-file throw',
  );
  await tab.sees('no room to keep big', '#notices');
});

inTab('a tall terminal holds all of HELP, and gives way to EXPLAIN', async (tab, page) => {
  await tab.open();
  await tab.click('Terminal');
  await page.locator('.xterm-rows > div').nth(30).waitFor();
  await tab.answers('help', /Boreal is a Forth.*Ctrl-D/);
  assert.ok(await page.isVisible('#lessons'));
  await tab.type('explain 1 2');
  await tab.sees('1 / 1+', '#step-count');
});

inTab('the keyboard alone reaches each pane', async (tab, page) => {
  await tab.open();
  const focused = () => page.evaluate(() => document.activeElement.closest('section').id);
  const visited = [await focused()];
  for (let i = 0; i < 3; i++) {
    await page.keyboard.press('F6');
    visited.push(await focused());
  }
  assert.deepEqual(visited, ['console', 'lessons', 'picture', 'console']);
  await page.keyboard.press('Shift+Tab');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'stop');
  for (const key of ['F6', 'Tab', 'Enter']) await page.keyboard.press(key);
  await tab.sees('Lesson 1:', '#lesson-log');
});

inTab(
  "each pane fits a phone's width, in the dark",
  async (tab, page) => {
    await tab.open();
    await tab.answers(': w 10 0 do i 2 mod if i . then loop ; w', '1 3 5 7 9');
    for (const pane of ['Lessons', 'Files', 'Picture']) {
      await page.getByRole('button', { name: pane }).first().click();
      assert.ok(await page.isVisible(`#${pane.toLowerCase()}`));
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    }
    await page.locator('#timeline button', { hasText: 'then' }).click();
    await tab.sees('filled the hole', '#why');
    const [towers, picture] = await Promise.all(['.towers', '#picture'].map((one) => page.locator(one).boundingBox()));
    assert.ok(towers.y + towers.height <= picture.y + picture.height, 'the stacks are in view');
    await tab.click('Terminal');
    await tab.answers('help dup', '( x -- x x )');
    assert.ok((await page.locator('#terminal').boundingBox()).height > 500);
    await tab.click('Files');
    assert.ok(await page.isVisible('#files'));
    assert.equal(await page.getAttribute('html', 'data-theme'), 'dark');
  },
  { viewport: { width: 360, height: 640 }, colorScheme: 'dark', hasTouch: true, isMobile: true },
);
