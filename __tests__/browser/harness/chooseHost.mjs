import { createHash } from 'node:crypto';

/** The kinds of app that a test file can be played in. `inPage/hosts.ts` builds them. */
export const HOSTS = ['strict', 'reset', 'smooth', 'shell'];

/** The files that concern the page, and hold for a pane that takes its place. */
const IN_A_SHELL = /\/browser\/(chat\/(turns|older)|forms\/page|restoration\/restore)\.test/;

/** The hosts that a file can be played in. */
const hostsOf = (file) => HOSTS.filter((host) => host !== 'shell' || IN_A_SHELL.test(file));

/**
 * The host that `TEST_HOST` names, or else one that depends on the file's name. Each project has a
 * `turn` of its own, so that a file is played in another host by each engine.
 */
export function chooseHost(file, { turn, host }) {
  const asked = process.env.TEST_HOST;
  if (asked && !HOSTS.includes(asked))
    throw new Error(`TEST_HOST is ${asked}, not one of ${HOSTS}.`);
  const hosts = hostsOf(`/${file}`);
  if (turn === undefined) return host ?? asked ?? 'strict';
  return host ?? asked ?? hosts[(createHash('md5').update(file).digest()[0] + turn) % hosts.length];
}
