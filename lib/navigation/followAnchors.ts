import type { Cleanup } from '../dom/listen.js';
import { lineageOf } from '../dom/lineage.js';
import { findFragment } from '../engine/target/resolve.js';
import { isRendered } from '../geometry/box.js';
import { addressing, memoryAddress } from '../history/address.js';
import { currentEntry } from '../history/entries.js';
import { fiberOf, type Fiber } from '../react/fiber.js';
import { isField } from '../reader/gestures.js';
import { onLinkClick } from '../reader/onLinkClick.js';
import { RegistryContext, type Registry } from '../registry/registry.js';
import { followLink } from './followLink.js';
import { isThisPage, parseHref } from './href.js';
import { isSection } from './land.js';
import { mayStyleTarget } from './markTarget.js';
import { isForBrowser } from './modifiedClick.js';

/** The scope that React has rendered `link` in, or the HTML that it is part of; null if in none. */
function registryAround(link: Element): Registry | null | undefined {
  let fiber: Fiber | null | undefined = lineageOf(link).map(fiberOf).find(Boolean);
  while (fiber && fiber.type !== RegistryContext.Provider) fiber = fiber.return;
  return fiber && (fiber.memoizedProps.value as Registry);
}

/** The targets that were hidden until the browser made them `:target`. */
const shownAsTarget = /* @__PURE__ */ new WeakSet<Element>();

/** Without the Navigation API, only the browser can open or close what CSS shows by `:target`. */
function needsBrowser(hash: string): boolean {
  if (currentEntry() || addressing.inHash || memoryAddress()) return false;
  const target = findFragment(hash);
  if (target && !isRendered(target) && mayStyleTarget()) shownAsTarget.add(target);
  return [target, document.querySelector(':target')].some(
    (each) => each && shownAsTarget.has(each),
  );
}

/** Has plain links to this page act as the kit's. Those outside React fall to an outermost provider. */
export const followAnchors = (own: Registry): Cleanup =>
  onLinkClick(window, (source, event) => {
    const around = registryAround(source);
    const registry = around === undefined && !own.parent?.hasProvider ? own : around;
    const href = source.getAttribute('href') ?? '';
    const url = parseHref(href);
    const isToSection = url?.href.includes('#') && isThisPage(url) && isSection(url.hash);
    if (!url || !isToSection || !registry?.settings().anchors) return;
    if (isForBrowser(event, source) || isField(source) || needsBrowser(url.hash)) return;
    followLink({ registry, destination: href, rendered: href, options: { source } }, event);
  });
