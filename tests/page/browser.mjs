// Headless Chromium, and the site on a plain static server on loopback.

import assert from 'node:assert/strict';
import { accessSync, constants } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';

const { chromium } = createRequire(new URL('../../frontends/web/', import.meta.url))('playwright-core');
const site = path.resolve(process.env.BOREAL_SITE ?? 'build/web');
const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
/** The site must work beneath the root of a server too. */
const folder = '/some/folder/';
const patience = 90_000;

function findChromium() {
  for (const place of process.env.PATH.split(path.delimiter)) {
    try {
      accessSync(path.join(place, 'chromium'), constants.X_OK);
      return path.join(place, 'chromium');
    } catch {
      continue;
    }
  }
  throw new Error('there is no chromium on PATH, and CHROMIUM names none');
}

async function serve(request, response) {
  const name = request.url === folder ? 'index.html' : path.basename(request.url);
  try {
    const body = await readFile(path.join(site, name));
    response
      .writeHead(200, { 'Content-Type': types[path.extname(name)] ?? 'application/octet-stream' })
      .end(body);
  } catch {
    response.writeHead(404).end();
  }
}

/** Runs in the page. The terminal keeps only its visible rows in the document, so this notes all output. */
function recordOutput() {
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      const decoder = new TextDecoder();
      const record = (window.record = { output: '', standings: 0, steps: 0 });
      this.addEventListener('message', ({ data }) => {
        if (data.type === 'output')
          record.output = (record.output + decoder.decode(data.bytes, { stream: true })).slice(-1e5);
        if (data.type === 'event' && JSON.parse(data.json).type === 'lesson') record.standings++;
        if (data.type === 'event' && JSON.parse(data.json).type === 'step') record.steps++;
      });
    }
  };
}

/** One tab, as a user works it. */
class Tab {
  constructor(page, url) {
    this.page = page;
    this.url = url;
  }

  async open(fragment = '') {
    await this.page.goto('about:blank');
    await this.page.goto(this.url + fragment);
    await this.page.locator('[data-lesson]').first().waitFor({ state: 'attached' });
  }

  async type(line) {
    await this.page.locator('#terminal textarea').focus();
    await this.page.keyboard.insertText(line);
    await this.page.keyboard.press('Enter');
  }

  /** Waits until an element, by default the terminal's screen, holds the text. */
  async sees(text, selector = '.xterm-rows') {
    try {
      await this.page.locator(selector).filter({ hasText: text }).first().waitFor();
    } catch {
      assert.fail(
        `no ${text} in ${selector}: ${(await this.page.locator(selector).allInnerTexts()).join('\n')}`,
      );
    }
  }

  async answers(line, text) {
    await this.type(line);
    await this.sees(text);
  }

  click(name) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  stored() {
    return this.page.evaluate(() => ({ ...localStorage }));
  }
}

export async function startBrowser() {
  const server = createServer(serve);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  const url = `http://127.0.0.1:${server.address().port}${folder}`;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
  return {
    close: () => browser.close(),
    /** Gives the body a tab with empty storage. An error in the page or a request elsewhere fails the test. */
    async withTab(body, options = {}) {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 800 },
        reducedMotion: 'reduce',
        ...options,
      });
      const faults = [];
      context.setDefaultTimeout(patience);
      context.on('weberror', (error) => faults.push(error.error().stack));
      context.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
      await context.addInitScript(recordOutput);
      try {
        await body(new Tab(await context.newPage(), url));
      } finally {
        await context.close();
        assert.deepEqual(faults, []);
      }
    },
  };
}
