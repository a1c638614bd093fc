// One of every component and hook, for whichever copy of the kit and of React it is given.
module.exports = function everything(kit, { createElement: h, StrictMode }) {
  const Wrapped = kit.ScrollToHOC(() => h('i', null, 'wrapped'));
  function Hooks() {
    kit.useScrollTo();
    kit.useScrollIntoView();
    kit.useElevator();
    kit.useReveal(() => false);
    kit.useStickToBottom();
    const active = kit.useScrollSpy(['target']);
    const { scrollY } = kit.useScrollState();
    return h('output', { ref: kit.useKeepInView(false) }, `${active} ${scrollY}`);
  }
  return h(
    StrictMode,
    null,
    h(
      kit.ScrollProvider,
      { offset: 40 },
      h(kit.ScrollLink, { id: 'link', to: 'target', spy: true }, 'Link'),
      h(kit.ScrollLink, { to: 'target', asChild: true }, h('a', { ref: () => {} }, 'Child')),
      h(kit.ScrollIntoView, { selector: '#target' }, 'Wrapper'),
      h(kit.ScrollTo, null, () => h(kit.ScrollArea, { id: 'area' }, 'Area')),
      h(Wrapped),
      h(kit.Scrollable, null, ({ scrollRef, scrollY }) => h('div', { ref: scrollRef }, scrollY)),
      h(kit.AutoScrollContainer, { style: { height: 100 } }, 'Form'),
      h(kit.KeepInView, { when: true }, 'Row'),
      h(kit.StickToBottom, null, 'Chat'),
      h(kit.RestoreScroll),
      h(Hooks),
      h('div', { id: 'target', style: { margin: '2000px 0', height: 2000 } }),
    ),
  );
};
