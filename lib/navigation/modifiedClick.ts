type Keys = Pick<MouseEvent, 'button' | 'metaKey' | 'ctrlKey' | 'shiftKey' | 'altKey'>;

export const isModified = (event: Keys): boolean =>
  event.button > 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;

/** A click that opens a tab, a window or a download. */
export const isForBrowser = (event: Keys, link: Element): boolean =>
  isModified(event) ||
  link.hasAttribute('download') ||
  !/^(_self)?$/i.test(link.getAttribute('target') ?? '');
