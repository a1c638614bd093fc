import puppeteer from 'puppeteer-core';
import { killGroup } from './restartable.mjs';
import { findChromium, requireProgram } from './findBrowser.mjs';

export async function launchChromium({ scale, reducedMotion } = {}) {
  const options = {
    executablePath: findChromium(),
    ignoreDefaultArgs: ['--hide-scrollbars'],
    defaultViewport: { width: 800, height: 600, deviceScaleFactor: 0 },
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
      '--enable-smooth-scrolling',
      ...(scale ? [`--force-device-scale-factor=${scale}`] : []),
      ...(reducedMotion ? ['--force-prefers-reduced-motion'] : []),
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
  return puppeteer.launch(options).catch((cause) => {
    const advice = 'Run `node scripts/getBrowser.mjs`, or set CHROMIUM_PATH.';
    throw new Error(`Chromium did not start. ${advice}`, { cause });
  });
}

const launchFirefox = ({ scale, reducedMotion }) =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: requireProgram('FIREFOX_PATH', ['firefox-esr', 'firefox'], 'firefox-esr'),
    defaultViewport: { width: 800, height: 600 },
    timeout: 120_000,
    // Reporting each request, and drawing the toolbars, are a fifth of the cost of loading a page.
    networkEnabled: false,
    args: ['--kiosk'],
    extraPrefsFirefox: {
      'general.smoothScroll': true,
      'ui.prefersReducedMotion': reducedMotion ? 1 : 0,
      'layout.css.devPixelsPerPx': String(scale ?? -1),
      'widget.gtk.overlay-scrollbars.enabled': false,
      'dom.w3c_touch_events.enabled': 1,
      // Without these, driven input goes around the compositor that real input goes through.
      'remote.events.async.wheel.enabled': true,
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'toolkit.telemetry.enabled': false,
      'app.update.enabled': false,
      'places.history.enabled': false,
    },
  });

const PHONE = { width: 400, height: 700, isMobile: true, hasTouch: true };

/** Makes `tab` a phone, and gives the way to slide its toolbar away, which each load undoes. */
async function emulatePhone(tab) {
  await tab.setViewport(PHONE);
  const session = await tab.createCDPSession();
  const setToolbar = (difference) =>
    session.send('Emulation.setSmallViewportHeightDifferenceOverride', { difference });
  return async (px = 56) => {
    await setToolbar(px);
    const hasSlid = (px) => innerHeight - document.documentElement.clientHeight === px;
    await tab.waitForFunction(hasSlid, { polling: 'raf' }, px);
  };
}

/** Drives Chromium or Firefox. */
export async function launchPuppeteer(engine, options) {
  const browser = await (engine === 'firefox' ? launchFirefox : launchChromium)(options);
  // In Firefox the first tab leaves the focus in the address bar, and fires no focus events.
  const tab = await browser.newPage();
  await tab.bringToFront();
  const slideToolbar = options.phone ? await emulatePhone(tab) : undefined;
  const viewport = tab.viewport();
  return {
    tab,
    slideToolbar,
    /** Gives the window the size that it started with, if a test has changed that. */
    resetViewport: async () => tab.viewport() !== viewport && tab.setViewport(viewport),
    async goto(url) {
      // The test's own limit holds. A fixture with several UI libraries is slow to load.
      await tab.goto(url, { timeout: 0 });
      await slideToolbar?.();
    },
    evaluate: (expression) => tab.evaluate(expression),
    moveMouse: (x, y) => tab.mouse.move(x, y),
    mouseDown: () => tab.mouse.down(),
    mouseUp: () => tab.mouse.up(),
    press: (key) => tab.keyboard.press(key),
    async wheel(x, y, deltaY) {
      await tab.mouse.move(x, y);
      await tab.mouse.wheel({ deltaY });
    },
    tapAt: (x, y) => tab.touchscreen.tap(x, y),
    async swipe(x, y, distance) {
      await tab.touchscreen.touchStart(x, y);
      for (let step = 1; step <= 4; step++) {
        await tab.touchscreen.touchMove(x, y + (distance * step) / 4);
      }
      await tab.touchscreen.touchEnd();
    },
    close: () => browser.close(),
    kill: () => killGroup(browser.process()),
  };
}
