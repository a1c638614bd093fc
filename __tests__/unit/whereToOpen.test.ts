import { whereToOpen } from '../../lib/navigation/whereToOpen.js';

const url = (path) => path && new URL(path, 'https://site.test');
const PLACE = { restore() {} };

/** `way` is the type, the address that was left and the new one. Gives the opening in one line. */
function open(
  way,
  { asked, saved, hasTarget = false, restorer = {}, provider = {}, ...more } = {},
) {
  const [type, from, to] = way.split(' ');
  const { at, hash, fromTop, reason } = whereToOpen(
    { type, from: url(from), to: url(to), cause: 'app', scrolling: 'reset', ...more },
    asked && { hash: '', isSamePage: false, ...asked },
    saved,
    {
      hasTarget,
      restorer: restorer ? { pageParams: [], hasRouterScrolled: false, ...restorer } : undefined,
      provider: provider ? { handled: url(from), isSection: true, ...provider } : undefined,
    },
  );
  return `${hash || at}${fromTop ? ' from the top' : ''}: ${reason}`;
}

const STAYS = 'stay: not ours';

test.each([
  // The kit's own link.
  ['push /a /b#t', { asked: { hash: '#t' } }, '#t from the top: asked'],
  ['replace /a /login', { asked: { hash: '#t' } }, '#t from the top: asked'],
  ['push /a /a#t', { asked: { hash: '#t', isSamePage: true } }, '#t: asked'],
  ['push /a#t /a', { asked: { isSamePage: true } }, 'target: asked'],
  ['push /a /b', { asked: {}, restorer: false }, 'top: asked'],
  ['push /a /b', { asked: { keepsPosition: true } }, 'stay: kept'],
  // Back, Forward and a reload.
  ['traverse /b /a#t', { saved: PLACE, hasTarget: true }, 'saved: return'],
  ['traverse /a#t /a', { saved: PLACE, restorer: false }, 'saved: return'],
  ['reload /a /a#t', { saved: PLACE }, 'saved: return'],
  ['push /b /a', { saved: PLACE }, 'top: new page'],
  ['traverse /b /a', { scrolling: 'keep' }, 'top: new page'],
  ['traverse /b /a#t', { restorer: false }, STAYS],
  ['traverse /a?x /a', { cause: 'link' }, STAYS],
  ['reload /a#t /a#t', { isMount: true }, STAYS],
  ['reload /a#t /a#t', { provider: { isPaneUnrestored: true } }, '#t: pane'],
  // A page that the app has opened.
  ['push /a /b', {}, 'top: new page'],
  ['push /a /b', { restorer: false }, STAYS],
  ['push /a /b', { scrolling: 'keep' }, 'stay: kept'],
  ['push /a /b', { scrolling: 'unknown' }, 'stay: kept'],
  ['push /a /b', { scrolling: 'unknown', restorer: { hasRouterScrolled: true } }, 'top: new page'],
  ['push /a /a?page=2', {}, STAYS],
  ['push /a /a?page=2', { restorer: { pageParams: ['page'] } }, 'top: new page'],
  ['push /app/ /app?page=2', {}, STAYS],
  ['replace /$a /%24a', {}, STAYS],
  ['replace /a /a', {}, STAYS],
  ['replace /a /a', { cause: 'link' }, 'top: same link'],
  ['replace /a /a', { cause: 'link', scrolling: undefined }, STAYS],
  ['push /a /a?x', { cause: 'link' }, STAYS],
  // The hash in the address.
  ['load /a#t /a#t', { provider: { handled: undefined } }, '#t: new hash'],
  ['push /a /b#t', { hasTarget: true }, '#t: new hash'],
  ['push /a /b#t', {}, '#t from the top: new hash'],
  ['push /a /b#t', { provider: false, hasTarget: true }, STAYS],
  ['push /a /b#token=1', { provider: { isSection: false } }, 'top: new page'],
  ['push /a /a?x#t', {}, '#t: new hash'],
  ['push /a#t /a?x#t', {}, STAYS],
  ['push /a /a#t', {}, STAYS],
  ['push /a /a#t', { isMount: true }, '#t: new hash'],
  ['push /a#u /a#t', { provider: { isLandingElsewhere: true } }, '#t: overtakes'],
])('%s, with %j, gives %s', (way, facts, opening) => expect(open(way, facts)).toBe(opening));
