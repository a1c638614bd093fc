'use client';
import type { MouseEvent } from 'react';
import { decode } from '../../lib/dom/decode.js';
import {
  hrefWithHash,
  loadAddress,
  markHandled,
  windowAddress,
} from '../../lib/history/address.js';
import type { LinkOptions } from '../../lib/history/router.js';
import { dropKeptClick, keepClick } from '../../lib/lazy/keepClick.js';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import type { LinkRequest } from '../../lib/navigation/followLink.js';
import { fragmentOf, isThisPage, parseHref } from '../../lib/navigation/href.js';
import { onTakeover } from '../../lib/reader/onIntent.js';
import { createScrollLink, type ScrollLinkProps } from '../markup/createScrollLink.js';
import type { WithRef } from '../types.js';
import { navigationChunk as chunk } from './navigationChunk.js';

/** What a plain anchor would do, as far as `history` allows. */
function goPlainly(url: URL, rendered: string | null, history: unknown): Element | boolean {
  const isHere = isThisPage(url);
  const target = isHere && document.getElementById(decode(url.hash.slice(1)));
  // Under `<base>`, the browser would take a bare hash to another page.
  const href = isHere ? hrefWithHash(fragmentOf(url)) : (rendered ?? url.href);
  if (!isHere || history !== 'none') loadAddress(href, history === 'replace');
  markHandled();
  if (!target) return !isHere || /^#?(top)?$/i.test(url.hash);
  // The browser does not jump for a hash that is a router's, or that is left out.
  target.scrollIntoView({ behavior: 'instant' });
  return target;
}

function onFollow(request: LinkRequest, event: MouseEvent): void {
  dropKeptClick();
  if (chunk.code) return chunk.code.followLink(request, event);
  const { router, defaults } = request.registry.settings();
  const { history = (defaults as LinkOptions).history, onEnd = defaults.onEnd } = request.options;
  const url = parseHref(request.destination);
  const isLeaving = url && !isThisPage(url);
  // Only the Link of a router that the kit does not know can take this to another page.
  if (request.linkProps && !router && isLeaving) return;
  event.preventDefault();
  const { href } = windowAddress();
  keepClick(chunk, {
    // After React has mounted the provider's effects, which see to the address first.
    run: (code, overrides) =>
      setTimeout(() =>
        code.followLink({ ...request, options: { ...request.options, ...overrides } }),
      ),
    fallBack: () => !!url && goPlainly(url, request.rendered, history),
    onEnd,
    isStale: () => windowAddress().href !== href,
    // Scrolling in this page is no reason not to open another.
    onInput: !isLeaving && onTakeover,
  });
}

/** A real link that lands on its target, on this page or on another. */
export const ScrollLink: WithRef<ScrollLinkProps, HTMLAnchorElement> =
  /* @__PURE__ */ createScrollLink(
    /* @__PURE__ */ lateEffects(chunk, (code) => code.LinkEffects),
    onFollow,
  );
