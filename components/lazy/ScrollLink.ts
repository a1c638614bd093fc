'use client';
import type { MouseEvent } from 'react';
import { decode } from '../../lib/dom/decode.js';
import { mergeOptions } from '../../lib/engine/options/mergeOptions.js';
import { addressing, hrefWithHash, loadAddress } from '../../lib/history/address.js';
import type { LinkOptions } from '../../lib/history/router.js';
import type { LinkTrip } from '../../lib/navigation/followLink.js';
import { fragmentOf, isThisPage, parseHref } from '../../lib/navigation/href.js';
import { createScrollLink, type ScrollLinkProps } from '../markup/createScrollLink.js';
import type { WithRef } from '../types.js';
import { loader } from './loader.js';

/** What a plain anchor would do, as far as `history` allows. */
function goPlainly({ destination, rendered }: LinkTrip, history: unknown): boolean {
  const url = parseHref(destination);
  if (!url) return false;
  const isHere = isThisPage(url);
  const target = isHere && document.getElementById(decode(url.hash.slice(1)));
  // Under `<base>`, the browser would take a bare hash to another page.
  const href = isHere ? hrefWithHash(fragmentOf(url)) : (rendered ?? url.href);
  if (!isHere || history !== 'none') loadAddress(href, history === 'replace');
  // The browser does not jump for a hash that is a router's, or that is left out.
  if (target && (history === 'none' || addressing.inHash)) target.scrollIntoView();
  return target !== null || /^#?(top)?$/i.test(url.hash);
}

function onFollow(trip: LinkTrip, event: MouseEvent): void {
  if (loader.current) return loader.current.followLink(trip, event);
  const { router, defaults } = trip.registry.settings();
  const { history, onEnd } = mergeOptions<LinkOptions>(trip.options, defaults);
  const url = parseHref(trip.destination);
  // Only the Link of a router that the kit does not know can take this to another page.
  if (trip.linkProps && !router && url && !isThisPage(url)) return;
  event.preventDefault();
  loader.keep({
    run: (code) => code.followLink(trip),
    fallBack: () => goPlainly(trip, history),
    onEnd,
  });
}

/** A real link that lands on its target, on this page or on another. */
export const ScrollLink: WithRef<ScrollLinkProps, HTMLAnchorElement> =
  /* @__PURE__ */ createScrollLink((run) => loader.supply((code) => run(code.linkCode)), onFollow);
