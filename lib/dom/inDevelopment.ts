/**
 * Runs a check that begins with `process.env.NODE_ENV !== 'production' &&`. Written there, the test
 * lets a bundler drop all that follows it. With no bundler there is no `process`, and nothing runs.
 */
export function inDevelopment<Result>(check: () => Result | false | undefined): Result | undefined {
  try {
    return check() || undefined;
  } catch {
    return undefined;
  }
}
