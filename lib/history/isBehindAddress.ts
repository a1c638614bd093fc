import { asRouted, isSamePath, memoryAddress, windowAddress } from './address.js';

/** A router's href is a path, even one that begins with `//`. */
export const resolve = (href: string): URL =>
  new URL(href.replace(/^\/[/\\]/, '/.$&'), location.href);

/** Whether the address has gone on to another page than the one at `href`, which is yet to be rendered. */
export const isBehindAddress = (href: string): boolean =>
  !memoryAddress() && !isSamePath(asRouted(resolve(href)), asRouted(windowAddress()));
