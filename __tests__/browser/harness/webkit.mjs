import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireProgram } from './findBrowser.mjs';
import { killGroup } from './restartable.mjs';
import { freePort, untilListening } from './serve.mjs';

const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
};

const findMiniBrowser = () =>
  process.env.MINIBROWSER_PATH ??
  readdirSync('/usr/lib')
    .flatMap((arch) =>
      ['4.1', '4.0'].map((abi) => `/usr/lib/${arch}/webkit2gtk-${abi}/MiniBrowser`),
    )
    .find((path) => existsSync(path));

async function startDisplay() {
  const program = requireProgram('XVFB_PATH', ['Xvfb'], 'xvfb');
  const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1600x1200x24'];
  const server = spawn(program, flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return { server, name: `:${String(number).trim()}` };
}

/** Drives WebKitGTK with plain WebDriver calls. */
export async function launchWebKit({ reducedMotion }) {
  const program = requireProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver');
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  mkdirSync(join(home, 'gtk-3.0'));
  writeFileSync(
    join(home, 'gtk-3.0/settings.ini'),
    `[Settings]\ngtk-enable-animations=${reducedMotion ? 0 : 1}\n`,
  );
  const display = await startDisplay();
  const port = await freePort();
  const driver = spawn(program, [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    detached: true,
    env: {
      ...process.env,
      DISPLAY: display.name,
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1',
      XDG_CONFIG_HOME: home,
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      XDG_RUNTIME_DIR: home,
    },
  });

  function kill() {
    process.off('exit', kill);
    killGroup(driver);
    display.server.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', kill);

  let base = `http://127.0.0.1:${port}`;
  await untilListening(`${base}/status`);
  async function call(path, body, method = 'POST') {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit ${path}: ${value.error} ${value.message}`);
    return value;
  }
  const browserOptions = { binary: findMiniBrowser(), args: ['--automation'] };
  const { sessionId } = await call('/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': browserOptions } },
  });
  base += `/session/${sessionId}`;
  await call('/timeouts', { script: 120_000 });

  const evaluate = (expression) =>
    call('/execute/sync', { script: `return ${expression}`, args: [] });
  const act = (type, ...actions) => call('/actions', { actions: [{ type, id: type, actions }] });

  await call('/window/rect', { width: 900, height: 800 });
  const inner = await evaluate(
    'new Promise((done) => setTimeout(() => done([innerWidth, innerHeight]), 500))',
  );
  await call('/window/rect', {
    width: 900 + 800 - inner[0],
    height: 800 + 600 - inner[1],
  });

  // The driver takes a wheel's delta as a running total.
  let wheelTotal = 0;
  return {
    goto: (url) => call('/url', { url }),
    evaluate,
    moveMouse: (x, y) =>
      act('pointer', { type: 'pointerMove', x: Math.round(x), y: Math.round(y) }),
    mouseDown: () => act('pointer', { type: 'pointerDown', button: 0 }),
    mouseUp: () => act('pointer', { type: 'pointerUp', button: 0 }),
    press(key) {
      const value = KEYS[key] ?? key;
      return act('key', { type: 'keyDown', value }, { type: 'keyUp', value });
    },
    wheel: (x, y, deltaY) =>
      act('wheel', { type: 'scroll', x, y, deltaX: 0, deltaY: (wheelTotal += deltaY) }),
    close: () => call('', undefined, 'DELETE').finally(kill),
    kill,
  };
}
