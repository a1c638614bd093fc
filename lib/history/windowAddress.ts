/** What the address bar shows. */
export const windowAddress = (): URL => new URL(location.href);
