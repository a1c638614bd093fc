export const reportUncaught = (error: unknown): void =>
  (globalThis.reportError ?? console.error)(error);

/** Runs the user's code. What it throws is reported as uncaught, and the caller carries on. */
export function attempt<Result>(call: (() => Result) | undefined): Result | undefined {
  try {
    return call?.();
  } catch (error) {
    reportUncaught(error);
    return undefined;
  }
}
