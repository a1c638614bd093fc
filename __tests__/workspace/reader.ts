// What a reader does, with a mouse at a desktop and with a finger on a phone.
import { page, phone } from '../browser/harness/page.js';
import { arriveAt } from '../visits/testVisits.js';

export const DESKTOP = { width: 1200, height: 750 };

export async function begin(path) {
  if (!phone) await page.tab.setViewport(DESKTOP);
  await arriveAt(path);
}

/** Presses a control, if it is in view, and tells whether it was. */
export async function press(name) {
  const point = await page.run((name) => pointOf(name), name);
  if (point) await (phone ? page.tapAt(...point) : page.tab.mouse.click(...point));
  return !!point;
}

export async function pressWhenShown(name) {
  await page.run((name) => until(() => pointOf(name)), name);
  expect(await press(name)).toBe(true);
}

/** Follows a link of the sidebar, which on a phone is in a drawer. */
export async function choose(name) {
  if (phone) await pressWhenShown('Menu');
  await pressWhenShown(name);
}

/** Scrolls the pane by about `px`. */
export const scrollBy = (px) =>
  phone && Math.abs(px) <= 300
    ? page.swipe(120, px > 0 ? 480 : 180, -px)
    : page.wheel(phone ? 120 : 500, 300, px);

/** A list of `length` steps: an action, one of its subjects, and one of the `pauses` after it. */
export const stepsFrom = (pick, actions, pauses, length) =>
  Array.from({ length }, () => {
    const [action, ...subjects] = pick(actions);
    return [action, pick(subjects) ?? null, pick(pauses)];
  });
