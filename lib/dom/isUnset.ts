const CALLBACK_NAME = /^(on[A-Z]|set[A-Z])|Callback$|^(loadOlder|select|reveal|stateRef)$/;

/** `undefined` and null leave any option unset. So does false a callback, as in `hasMore && load`. */
export const isUnset = (name: string, value: unknown): boolean =>
  value == null || (value === false && CALLBACK_NAME.test(name));
