'use client';
import { followLink } from '../lib/navigation/followLink.js';
import { linkCode } from '../lib/navigation/linkCode.js';
import { atHand } from '../lib/react/supply.js';
import { linkShell, type ScrollLinkProps } from './shells/linkShell.js';
import type { WithRef } from './types.js';

/** A real link that lands on its target, on this page or on another. */
export const ScrollLink: WithRef<ScrollLinkProps, HTMLAnchorElement> = /* @__PURE__ */ linkShell(
  /* @__PURE__ */ atHand(linkCode),
  followLink,
);
