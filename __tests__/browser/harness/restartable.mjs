import { setTimeout as sleep } from 'node:timers/promises';

const FROZEN_MS = 15_000;

/** Ends a process that was started detached, and all that it has started. */
export function killGroup(child) {
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}

/** A driver whose browser is replaced when its tab freezes, so that the tests after it still run. */
export async function restartable(launch) {
  let driver = await launch();
  const methods = Object.keys(driver).filter((name) => typeof driver[name] === 'function');
  return {
    ...Object.fromEntries(methods.map((name) => [name, (...args) => driver[name](...args)])),
    get tab() {
      return driver.tab;
    },
    async restartIfFrozen() {
      // An error is an answer too, as from a page that is being left.
      const answer = driver.evaluate('0').catch(() => {});
      const silence = sleep(FROZEN_MS, 'frozen', { ref: false });
      if ((await Promise.race([answer, silence])) !== 'frozen') return false;
      driver.kill();
      driver = await launch();
      return true;
    },
  };
}
