/** Runs in the page. Defines how a step is set up, and what the reader sees. It uses none of the kit. */
export function defineLooks() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const positionOf = () => $('scroller')?.scrollTop ?? scrollY;
  const spanOf = (each) => [rect(each).top, rect(each).bottom];
  const portOf = () => ($('scroller') ? spanOf('scroller') : [0, innerHeight]);

  /** The part of the scroller that no bar covers. */
  function clearOf() {
    const [top, bottom] = portOf();
    const [header, footer] = ['header.bar', 'footer.bar'].map((each) => all(each)[0]);
    return [header ? rect(header).bottom : top, footer ? rect(footer).top : bottom];
  }

  /** The line that the caret is on. No line wraps. */
  function caretOf(field) {
    if (field.isContentEditable) {
      const { focusNode } = getSelection();
      const line = focusNode?.nodeType === 1 ? focusNode : focusNode?.parentElement;
      return line && line !== field ? spanOf(line) : [topOf(field), topOf(field) + 20];
    }
    if (field.localName !== 'textarea') return spanOf(field);
    const line = field.value.slice(0, field.selectionEnd).split('\n').length - 1;
    const top = topOf(field) + line * 20 - field.scrollTop;
    return [top, top + 20];
  }

  function describe(field) {
    if (!field?.matches('#form *')) return undefined;
    return {
      id: field.id,
      span: spanOf(field),
      label: spanOf(field.labels?.[0] ?? field),
      message: field.matches('[aria-invalid=true]') && spanOf(field.nextElementSibling),
      caret: caretOf(field),
      isOneLine: field.matches('input:not([type])'),
      sticks: !!field.closest('.bar'),
    };
  }

  window.look = () => {
    const focused = document.activeElement;
    const wrong = all('[aria-invalid=true]');
    return {
      y: positionOf(),
      clear: clearOf(),
      margin: (portOf()[1] - portOf()[0]) * 0.05,
      focused: describe(focused),
      wrong: wrong.map(describe),
      work: {
        counts,
        selected: focused.value?.slice(focused.selectionStart, focused.selectionEnd),
        selectedText: focused.isContentEditable && String(getSelection()),
        values: all('input, textarea, [contenteditable]').map((each) =>
          each.matches('[type]') ? each.checked : (each.value ?? each.innerHTML),
        ),
      },
    };
  };

  window.pickOf = (kinds, n) => {
    const found = all(kinds.map((kind) => `[data-kind=${kind}]`).join());
    return found.length ? found[n % found.length] : $('draft');
  };

  /** Scrolls a control to a place in the view, and gives a point at which it can be pressed. */
  window.place = (control, where) => {
    const [[top, bottom], [from, to]] = [spanOf(control), clearOf()];
    const cut = Math.min(12, (bottom - top) / 3);
    const by = {
      top: top - from - 6,
      bottom: bottom - to + 6,
      middle: (top + bottom - from - to) / 2,
      'cut at the top': top - from + cut,
      'cut at the bottom': bottom - to - cut,
    }[where];
    if (!control.closest('.bar')) jump(positionOf() + Math.round(by), 'scroller');
    const [seen, view] = [spanOf(control), control.closest('.bar') ? portOf() : clearOf()];
    const y = (Math.max(seen[0], view[0]) + Math.min(seen[1], view[1])) / 2;
    return [rect(control).left + Math.min(40, rect(control).width / 2), y];
  };

  /** Makes this twin what the other has been left as. */
  window.become = ({ y, focused }) => {
    if (focused && document.activeElement.id !== focused.id)
      $(focused.id).focus({ preventScroll: true });
    return rest().then(() => jump(y, 'scroller'));
  };
}
