// The kinds of app that the same test is played in. `environment.mjs` chooses one.
import { noteCaller } from './callers.js';
import { wrapAccessor, wrapMethod } from './patch.js';

export const host = window.harnessSettings?.host ?? 'strict';
const addStyle = (rules) =>
  document.head.insertAdjacentHTML('afterbegin', `<style>${rules}</style>`);
const isTestCalling = () => noteCaller().isTest();

/** The usual reset for a reader who prefers reduced motion: every write starts a transition. */
function addReset() {
  addStyle('*, ::before, ::after { transition-duration: .01ms !important }');
}

/** Every scroll glides, but for those by which a test sets its scene. */
function makeSmooth() {
  addStyle('* { scroll-behavior: smooth }');
  const instantly = (real, _, first, top) => {
    if (!isTestCalling()) return real();
    return real({ behavior: 'instant', ...(top === undefined ? first : { left: first, top }) });
  };
  for (const name of ['scroll', 'scrollTo', 'scrollBy']) {
    for (const owner of [window, Element.prototype]) wrapMethod(owner, name, instantly);
  }
  wrapMethod(Element.prototype, 'scrollIntoView', (real, _, options) => {
    if (!isTestCalling()) return real();
    return real({ behavior: 'instant', ...(options === false ? { block: 'end' } : options) });
  });
  const { scroll } = Element.prototype;
  for (const [name, side] of Object.entries({ scrollTop: 'top', scrollLeft: 'left' })) {
    wrapAccessor(Element.prototype, name, 'set', (real, element, value) =>
      isTestCalling() ? scroll.call(element, { [side]: value }) : real(),
    );
  }
}

/**
 * The document stays still, and a `<main>` as large as the window scrolls. A test that reads or
 * moves the document gets that pane. The kit gets the truth.
 */
function buildShell() {
  const pane = document.createElement('main');
  pane.setAttribute('style', 'position: relative; height: 100vh; overflow: auto');
  addStyle('html { overflow: hidden }');
  pane.append(...document.querySelectorAll('body > :not(script)'));
  document.body.prepend(pane);

  const isDocument = (owner) => owner === window || owner === document.documentElement;
  const redirect =
    (toPane) =>
    (real, owner, ...args) =>
      isDocument(owner) && isTestCalling() ? toPane(...args) : real();
  for (const name of ['scroll', 'scrollTo', 'scrollBy']) {
    const toPane = redirect((...args) => pane[name](...args));
    for (const owner of [window, Element.prototype]) wrapMethod(owner, name, toPane);
  }
  const read = (name) => redirect(() => pane[name]);
  wrapAccessor(window, 'scrollY', 'get', read('scrollTop'));
  wrapAccessor(window, 'scrollX', 'get', read('scrollLeft'));
  for (const name of ['scrollTop', 'scrollLeft', 'scrollHeight', 'scrollWidth', 'clientWidth']) {
    const write = redirect((value) => (pane[name] = value));
    wrapAccessor(Element.prototype, name, 'get', read(name));
    wrapAccessor(Element.prototype, name, 'set', write);
  }
  return pane;
}

const BUILDERS = { reset: addReset, smooth: makeSmooth, shell: buildShell };

/** The element that a test's markup goes into. */
export const stage = BUILDERS[host]?.() ?? document.body;
