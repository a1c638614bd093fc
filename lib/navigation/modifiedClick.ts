type Keys = Pick<MouseEvent, 'button' | 'metaKey' | 'ctrlKey' | 'shiftKey' | 'altKey'>;

export const isModified = (event: Keys): boolean =>
  event.button > 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;

/** A click on a control inside a link works that control, which preventing the click would undo. */
function isOnControl(target: Element, link: Element): boolean {
  const element = target.closest('label,summary,input,button');
  if (element === link || !link.hasAttribute('href') || !link.contains(element)) return false;
  const { type, form, control } = element as Partial<HTMLInputElement & HTMLLabelElement>;
  if (!type) return control !== null;
  return /check|radio|file/.test(type) || (!!form && /submit|reset|image/.test(type));
}

/** A click that opens a tab, a window or a download, or that is meant for a control. */
export const isForBrowser = (event: Keys & Pick<Event, 'target'>, link: Element): boolean =>
  isModified(event) ||
  link.hasAttribute('download') ||
  !/^(_self)?$/i.test(link.getAttribute('target') ?? '') ||
  isOnControl(event.target as Element, link);
