import { combine, type Cleanup } from '../dom/listen.js';
import type { ElementRef, ScrollOptions } from '../engine/options/types.js';
import { findContainer, findFragment } from '../engine/target/resolve.js';
import { addressing } from '../history/address.js';
import { linkOptionsFor, links } from '../registry/links.js';
import type { Registry } from '../registry/registry.js';
import { optionsIn, viaRegistry } from '../registry/scopes.js';
import { linkSpy } from '../spy/linkSpy.js';
import { isThisPage, parseHref } from './href.js';
import { returnToPlaces } from './leftPlaces.js';
import { openPage, participants } from './openPage.js';
import { resumeLanding } from './pendingLanding.js';

function hashOf(href: string | undefined): string | undefined {
  if (!href || (href[0] === '#' && !addressing.inHash)) return href;
  const url = parseHref(href);
  return (url && isThisPage(url) && url.hash) || undefined;
}

let isLandingDue = false;

/** With no provider to do it, the first link on a new page finishes the navigation that led there. */
function finishLandingSoon(): void {
  if (isLandingDue) return;
  isLandingDue = true;
  void Promise.resolve().then(() => {
    isLandingDue = false;
    resumeLanding(linkOptionsFor);
    if (participants.link && !participants.link.router) openPage();
  });
}

/** A link, for as long as it is mounted and leads to the same place. */
export interface LinkSetup {
  registry: Registry;
  href: string | undefined;
  element: ElementRef;
  options: { readonly current: ScrollOptions };
  /** Given if it spies. */
  onChange: ((isActive: boolean) => void) | false;
  isActive: boolean;
}

/** Keeps a link in the registry, and in the spy. */
export function mountLink({
  registry,
  href,
  element,
  options,
  onChange,
  isActive,
}: LinkSetup): Cleanup {
  const link = {
    hash: () => hashOf(href),
    options: () => optionsIn(registry, options.current),
  };
  const container = (): ScrollOptions['container'] =>
    viaRegistry(registry, options.current.container ?? registry.settings().defaults.container);
  function find(): Element | undefined {
    const hash = link.hash();
    if (!hash || !findContainer(container())) return undefined;
    return findFragment(hash, element.current);
  }
  links.add(link);
  if (!registry.hasProvider) finishLandingSoon();
  const entry = { find, container, source: () => element.current, options: link.options };
  const remove = onChange && linkSpy.add({ ...entry, onChange }, isActive);
  return combine(() => links.delete(link), remove, !registry.hasProvider && returnToPlaces());
}
