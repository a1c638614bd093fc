import { decode } from '../../dom/decode.js';
import { nameOf } from '../../dom/development.js';
import { show } from '../../dom/report.js';
import { idOf, isPage, matches } from '../../dom/tree.js';
import { lengthOf, shift } from '../../geometry/axes.js';
import { coverOf, extentOf } from '../../geometry/bars.js';
import { boxOf, rectOf } from '../../geometry/box.js';
import { scrollerFor } from '../../geometry/chain.js';
import { createBarFinder } from '../../geometry/findBars.js';
import { sidesOf } from '../../geometry/lengths.js';
import { mainPlanOf } from '../../geometry/plan.js';
import { portOf, toPort } from '../../geometry/port.js';
import { styleOf } from '../../geometry/style.js';
import { isAtEdge } from '../../geometry/view.js';
import type { ElementRef, RunOptions } from '../options/types.js';
import { has } from '../options/validate.js';
import type { Aim } from '../run/aim.js';
import type { Scroll } from '../run/phase.js';
import { presented } from '../target/presenters.js';
import { findContainer, isNamed } from '../target/resolve.js';
import { describeHeight } from './height.js';
import { describeShell } from './shell.js';

const isEmptyRef = (value: unknown): boolean =>
  has(value, 'current') && !has(value, 'id') && !(value as ElementRef).current;

const emptyRef = (name: string): string =>
  `${name} is a ref that is empty. Pass it to an element's ref, and scroll once that has rendered.`;

/** An id that a string was probably meant to be. */
function describeNearMiss(sought: unknown): string | false {
  if (typeof sought !== 'string') return false;
  const id = decode(sought.replace(/^#/, ''));
  const loosely = (text: string): string => text.toLowerCase().replace(/[\s_#-]/g, '');
  const ids = [...document.querySelectorAll('[id]')].map(idOf);
  const near = !ids.includes(id) && ids.find((each) => loosely(each) === loosely(id));
  return (
    !!near &&
    `No element has the id ${show(id)}, but one has ${show(near)}. An id has to match exactly, in case too.`
  );
}

/** Why a target cannot be found, if waiting will not help. */
export const describeHopeless = ({ destination, options }: Scroll): string | false =>
  isEmptyRef(options.container) ? emptyRef('container') : describeNearMiss(destination.sought);

export const describeMissing = (scroll: Scroll): string =>
  describeHopeless(scroll) ||
  (isEmptyRef(scroll.destination.sought)
    ? emptyRef('The target')
    : `${show(scroll.destination.sought)} is missing or hidden, or outside its container.`);

/** Where what there is to see of a target begins. A section may have padded itself clear of a bar. */
function contentTopOf(target: Element): number | undefined {
  const contents = target.ownerDocument.createRange();
  contents.selectNodeContents(target);
  const [top, bottom] = boxOf(target).y;
  const inner = top + sidesOf(styleOf(target), 'padding').y[0];
  // An empty anchor may be placed above its section on purpose.
  if (bottom - inner < 1 || styleOf(target).visibility === 'hidden') return undefined;
  return target.textContent.trim() ? rectOf(contents).y[0] : inner;
}

/** How to leave `px` more room, in the terms of the export that has asked for the scroll. */
function describeCure({ offsetOption, source }: RunOptions, offset: unknown, px: number): string {
  if (offsetOption) {
    return `${offsetOption === 'verticalOffset' ? 'Lower' : 'Raise'} ${offsetOption} by ${px}.`;
  }
  const isLink = matches(source, 'a');
  const setting = (value: number | 'auto'): string =>
    isLink ? `offset=${value === 'auto' ? '"auto"' : `{${value}}`}` : `offset: ${show(value)}`;
  if (typeof offset === 'number' && offset < 0) {
    return `The sign of offset is wrong: ${setting(-offset)} leaves ${-offset} px of room.`;
  }
  if (offset) return `Its offset is too small: ${setting('auto')} measures the bar.`;
  return isLink
    ? 'It has no offset: set offset="auto" on the link, or move the link inside the ScrollProvider that sets one.'
    : `It has no offset: give it the option ${setting('auto')}, which measures the bar.`;
}

function describeCover({ options }: Scroll, { element, plans }: Aim): string | false {
  const { offset, block = 'start', framing, background, isOptional } = presented(element, options);
  const scroller = mainPlanOf(plans)?.scroller;
  if (!scroller || offset === 'auto' || block !== 'start' || framing) return false;
  // These are the kit's own scrolls, to which the app can give no offset.
  if (background || isOptional) return false;
  if (isPage(element) || isAtEdge(scroller, 'y', 0)) return false;
  const bars = createBarFinder();
  const [bar] = barsOver(bars.find(element), element, scroller);
  bars.stop();
  if (!bar) return false;
  const { x, y } = extentOf(bar);
  const top = contentTopOf(element);
  // A floating panel or button may lie over a target, and no offset is the cure for that.
  if (lengthOf(x) <= lengthOf(y) || top === undefined || top > y[1] - 4) return false;
  const cure = describeCure(options, offset, Math.ceil(y[1] - top));
  return `${nameOf(element)} has landed under the bar ${nameOf(bar)}. ${cure}`;
}

/** Those of `bars` that cover the top of `scroller` where `target` is, the deepest first. */
export function barsOver(bars: Element[], target: Element, scroller: Element): Element[] {
  const port = portOf(scroller);
  const box = toPort(boxOf(target), port);
  // A target that has gone past the top is judged as if it were there.
  const atTop = shift(box, { x: 0, y: Math.max(0, -box.y[0]) });
  const depthOf = (some: Element[]): number =>
    coverOf(some, target, atTop, scroller, port, true).y[0];
  const whole = depthOf(bars);
  return bars
    .filter((bar) => depthOf([bar]) || depthOf(bars.filter((each) => each !== bar)) < whole)
    .sort((a, b) => extentOf(b).y[1] - extentOf(a).y[1]);
}

/** What is wrong with a scroll that has arrived, if anything. */
export function describeArrival(scroll: Scroll, aim: Aim): string | false {
  const { destination, options } = scroll;
  if (isEmptyRef(options.offset)) return emptyRef('offset');
  const container = isNamed(options.container) && findContainer(options.container);
  // A target moves the pane that it is in, unless its framing says otherwise, as react-scroll's does.
  const only = destination.isTarget
    ? options.framing && container
    : !Number.isNaN(aim.plans[0]?.goal.y) && aim.element;
  const shell = only && !options.isOptional && describeShell(scrollerFor(only));
  if (shell) return shell;
  const isDownward = destination.isTarget
    ? options.axis !== 'x'
    : aim.plans.some(({ goal }) => goal.y > 0);
  const height =
    container &&
    isDownward &&
    !options.background &&
    !options.isOptional &&
    describeHeight(scrollerFor(container), true);
  return height || (destination.isTarget && describeCover(scroll, aim));
}
