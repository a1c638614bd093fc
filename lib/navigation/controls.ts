export const CONTROL = 'a[href],button,input,select,textarea,summary,[contenteditable]';
export const DISABLED = ':disabled,[aria-disabled=true]';
