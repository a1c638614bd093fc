import { pickerFrom } from '../browser/harness/seeds.js';

/** The links in the site's header. Those with no hash are the router's own. */
export const LINKS = {
  intro: '/#intro',
  usage: '/#usage',
  invoices: '/#invoices',
  faq: '/#faq',
  footer: '/#footer',
  row: '/log#row-600',
  privacy: '/form#privacy',
  log: '/log',
  form: '/form',
};

/** Each step is what is done, to what, and the ms until the next: or `rest`, where the page is judged. */
export function stepsOf(seed, length = 8) {
  const pick = pickerFrom(seed);
  const links = Object.keys(LINKS);
  const actions = [
    ...['click', 'click', 'click', 'double click', 'double click', 'tap', 'enter'].map((name) => [
      name,
      links,
    ]),
    ['key', ['PageDown', 'PageUp', 'ArrowDown', 'End']],
    ['wheel', [300, 900, -200]],
    ['wheel', [120, 600]],
    ...['back', 'back', 'back', 'forward', 'reload', 'grow', 'grow', 'submit'].map((name) => [
      name,
      [null],
    ]),
    ['resize', [500, 600, 720]],
  ];
  return Array.from({ length }, () => {
    const [action, subjects] = pick(actions);
    return [action, pick(subjects), pick([0, 30, 150, 400, 'rest', 'rest'])];
  });
}
