/** Runs in the page. Defines a list of rows `#row0`… for each virtualiser, with one interface. */
export function defineLists() {
  const { createElement: h, useRef } = React;
  const row = (index, props) =>
    h(
      'div',
      { id: `row${index}`, ...props, style: { height: heightOf(index), ...props?.style } },
      `Row ${index}`,
    );
  const indexOf = (id, count) => (/^row\d+$/.test(id) && +id.slice(3) < count ? +id.slice(3) : -1);

  function useRows(count, scrollToIndex) {
    useReveal((id) => {
      const index = indexOf(id, count);
      if (index >= 0) scrollToIndex(index);
      return index >= 0;
    });
  }

  window.lists = {
    'TanStack Virtual': function List({ scroller, count, overscan = 8, wrap = (each) => each }) {
      const list = useVirtualizer({
        count,
        getScrollElement: () => scroller,
        estimateSize: () => 50,
        // It makes up only for rows that it measures above the view, so they must cover a turn.
        overscan,
        useFlushSync: false,
      });
      useRows(count, (index) => list.scrollToIndex(index));
      const rows = list.getVirtualItems().map(({ index, start }) =>
        h(
          'div',
          {
            key: index,
            ref: list.measureElement,
            'data-index': index,
            style: {
              position: 'absolute',
              top: 0,
              width: '100%',
              transform: `translateY(${start}px)`,
            },
          },
          wrap(row(index), index),
        ),
      );
      return h('div', { style: { position: 'relative', height: list.getTotalSize() } }, rows);
    },

    Virtuoso: function List({ scroller, count }) {
      const list = useRef();
      useRows(count, (index) => list.current.scrollToIndex(index));
      return h(Virtuoso, {
        ref: list,
        customScrollParent: scroller,
        totalCount: count,
        itemContent: (index) => row(index),
      });
    },
  };

  /** A list in `Box`, which is given its scroller once there is one. */
  window.Boxed = function Boxed({ name, Box = ScrollArea, header, box, ...props }) {
    const [scroller, setScroller] = React.useState(null);
    return h(
      Box,
      { id: 'box', ref: setScroller, style: { height: 400 }, ...box },
      header,
      scroller && h(lists[name], { scroller, ...props }),
    );
  };

  /** The first row that begins in the view, and where. */
  window.firstRow = () => {
    const found = [...document.querySelectorAll('[id^=row]')].find(
      (each) => topOf(each) >= topOf('box'),
    );
    return [found.id, topOf(found)];
  };
}

export const LISTS = ['TanStack Virtual', 'Virtuoso'];

/** The virtualisers resize rows from inside their own observers, which browsers report. */
export function useListFixture(page) {
  beforeEach(async () => {
    await page.open();
    await page.run(defineLists);
    await page.run(() => {
      const note = complaints.push.bind(complaints);
      complaints.push = (text) => text.includes('ResizeObserver loop') || note(text);
    });
  });
}
