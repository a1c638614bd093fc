/** A function that passes on its first call, and ignores the rest. */
export function once<Args extends unknown[]>(
  call: (...args: Args) => unknown,
): (...args: Args) => void {
  let wasCalled = false;
  return (...args) => {
    if (wasCalled) return;
    wasCalled = true;
    call(...args);
  };
}
