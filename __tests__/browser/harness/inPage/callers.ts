// Tells the kit's calls from those of the app and the test, by the source file on the stack.

const isKit = (file) => /^(lib|components)\//.test(file);
const isHarness = (file) => file.startsWith('__tests__/browser/harness/');

/** The source file of one line of a stack, by the tables that `bundle.mjs` puts into each script. */
function fileOf(frame) {
  const [, path, line] = /(\/[\w.-]+\.js):(\d+):\d+\)?$/.exec(frame) ?? [];
  return window.sourceFiles?.[path]?.findLast(([first]) => first <= line)?.[1] ?? 'test';
}

/** Notes who is calling. A stack is slow to read, so that waits until it is asked for. */
export function noteCaller() {
  const error = new Error();
  let files;
  const read = () =>
    (files ??= error.stack
      .split('\n')
      .filter((frame) => frame && frame !== 'Error')
      .map(fileOf)
      .filter((file) => !isHarness(file)));
  return {
    isKit: () => isKit(read()[0] ?? 'test'),
    isTest: () => (read()[0] ?? 'test') === 'test',
    toString: () => [...new Set(read().filter(isKit))].slice(0, 4).join(' < '),
  };
}
