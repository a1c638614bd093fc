'use client';

import { forwardRef, type AnchorHTMLAttributes, type MouseEvent } from 'react';
import { reject } from '../lib/dom/report.js';
import { follow } from '../lib/navigation/follow.js';
import { isSafeHref, withBasePath } from '../lib/navigation/href.js';
import { LINK_DEFAULTS } from '../lib/navigation/land.js';
import { useLink } from '../lib/navigation/useLink.js';
import { childOf, joinClasses, useSlot } from '../lib/react/useSlot.js';
import { optionsIn } from '../lib/registry/registry.js';
import type { LinkOptions } from '../lib/registry/router.js';
import { useRegistry } from '../lib/registry/useRegistry.js';
import { splitProps } from './splitProps.js';
import type { AsChildProps, WithRef } from './types.js';

/** The props of {@link ScrollLink}. Any others go to the `a`. */
export interface ScrollLinkProps
  extends LinkOptions, AsChildProps, AnchorHTMLAttributes<HTMLAnchorElement> {
  /**
   * The id of the target on this page.
   * @default none
   */
  to?: string | undefined;
  /**
   * In place of `to`: `#id`, `/page#id` or any URL.
   * @default with `asChild`, the child's `href` or `to`
   */
  href?: string | undefined;
  /**
   * Marks the link with `aria-current="location"` and `data-active` while its section is being read.
   * @default false
   */
  spy?: boolean | undefined;
  /**
   * A class added while the link is active.
   * @default none
   */
  activeClassName?: string | undefined;
  /**
   * Called when the link becomes active, and when it no longer is.
   * @default none
   */
  onActiveChange?: ((isActive: boolean) => void) | undefined;
}

/** A click that opens a tab, a window or a download. */
function isForBrowser(event: MouseEvent): boolean {
  const link = event.currentTarget;
  return (
    event.button > 0 ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey ||
    event.altKey ||
    link.hasAttribute('download') ||
    !/^(_self)?$/i.test(link.getAttribute('target') ?? '')
  );
}

/** A real link that lands on its target, on this page or on another. */
export const ScrollLink: WithRef<ScrollLinkProps, HTMLAnchorElement> = /* @__PURE__ */ forwardRef(
  function ScrollLink(props, ref) {
    const [options, others] = splitProps(props);
    const {
      to,
      href,
      history,
      asChild,
      spy = false,
      activeClassName,
      onActiveChange,
      ...rest
    } = others;
    if (typeof (to ?? '') !== 'string') reject('to', to, 'a string');

    const registry = useRegistry();
    const child = asChild ? childOf(rest.children, 'ScrollLink') : undefined;
    const childHref = child?.props.href ?? child?.props.to;
    const given = to == null ? href : `#${to.replace(/^#/, '')}`;
    const path = given ?? (typeof childHref === 'string' ? childHref : undefined);
    const address = path && withBasePath(path, registry.basePath);
    const isActive = useLink(address, options, spy, onActiveChange);

    function onClick(event: MouseEvent<HTMLAnchorElement>): void {
      rest.onClick?.(event);
      const rendered = event.currentTarget.getAttribute('href');
      // A router's Link knows best what its own props mean.
      const destination = given === undefined ? rendered : address;
      if (event.defaultPrevented || destination == null) return;
      if (rendered !== null && !isSafeHref(rendered)) event.preventDefault();
      else if (isForBrowser(event)) return;
      const merged = optionsIn<LinkOptions>(registry, { ...options, history }, LINK_DEFAULTS);
      follow(
        destination,
        merged,
        registry.settings().router,
        rendered === null ? undefined : event,
      );
    }

    // A router's Link adds the base path by itself, and a button has no use for an href.
    const isComponent = !!child && typeof child.type !== 'string';
    const takesHref = !child || (childHref === undefined && (isComponent || child.type === 'a'));
    const isSafe = path !== undefined && isSafeHref(path);

    return useSlot(
      'a',
      child,
      {
        ...rest,
        ...(takesHref && isSafe && { href: isComponent ? path : address }),
        ...(isActive && { 'aria-current': 'location', 'data-active': '' }),
        className: joinClasses(rest.className, isActive && activeClassName),
        onClick,
      },
      ref,
    );
  },
);
