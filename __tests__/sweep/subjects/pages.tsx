// What lies in a page's content, and moves whichever scroller that is in.
import { hiddenPartOf, range, readAt, Row, rows, viewOf } from './parts.js';

async function click(id) {
  $(id).click();
  await rest();
}

export const link = {
  Component: ({ kind, motion, ...options }) => (
    <ScrollProvider anchors {...motion} {...options}>
      {kind === 'link' && <ScrollLink id="go" to="row-20" spy children="Go" />}
      {kind === 'anchor' && <a id="go" href="#row-20" children="Go" />}
      {kind === 'button' && (
        <ScrollIntoView
          id="go"
          selector="#row-20"
          scrollOptions={{ block: options.block }}
          children="Go"
        />
      )}
      {rows(40)}
    </ScrollProvider>
  ),
  async play({ scroller }, { offset, block }) {
    await click('go');
    const view = viewOf(scroller);
    const room = offset === 'auto' ? 0 : offset * scroller.currentCSSZoom;
    const start = topOf('row-20') - view.top;
    const end = view.bottom - rect('row-20').bottom;
    return { target: { start: start - room, center: (start - end) / 2, end: end - room }[block] };
  },
};

export const toTop = {
  Component({ motion, isElevator }) {
    const { startElevating } = useElevator({ duration: 150 });
    return (
      <>
        {rows(30)}
        {isElevator ? (
          <button id="go" onClick={startElevating} children="Top" />
        ) : (
          <ScrollLink id="go" to="top" {...motion} children="Top" />
        )}
      </>
    );
  },
  async play({ scroller }) {
    await readAt(scroller, 1500);
    await click('go');
    return { top: scroller.scrollTop };
  },
};

export const contents = {
  Component({ motion, offset }) {
    const headings = useHeadings();
    const ids = headings.map(({ id }) => id);
    const active = useScrollSpy(ids, { offset });
    const scrollTo = useScrollTo();
    return (
      <>
        <button
          id="go"
          value={active ?? ''}
          onClick={() => scrollTo(ids[3], { ...motion, offset })}
        />
        {range(6).map((n) => (
          <section key={n}>
            <h2>Part {n}</h2>
            {rows(7, n * 7)}
          </section>
        ))}
      </>
    );
  },
  async play({ scroller }, { offset }) {
    const partsFrom = (n) => Number($('go').value.slice('part-'.length) || -1) - n;
    await click('go');
    const heading = topOf('part-3') - viewOf(scroller).top - offset * scroller.currentCSSZoom;
    const afterClick = partsFrom(3);
    await readAt(scroller, scroller.scrollTop - 250);
    return { heading, activeAfterClick: afterClick * 100, activeAbove: partsFrom(2) * 100 };
  },
};

export const keepInView = {
  Component: ({ isFromMount, chosen = isFromMount ? 25 : 0, ...options }) =>
    range(40).map((n) => (
      <KeepInView key={n} when={n === chosen} container="all" {...options}>
        <Row n={n} />
      </KeepInView>
    )),
  async play({ update, scroller }, { isFromMount }) {
    const atMount = hiddenPartOf(isFromMount ? 'row-25' : 'row-0', scroller);
    update({ chosen: 12 });
    await rest();
    return { atMount, chosen: hiddenPartOf('row-12', scroller) };
  },
};

export const restore = {
  Component: ({ hasPanes, added = 0, isAway }) => (
    <>
      <RestoreScroll panes={hasPanes ? 'main' : undefined} />
      {isAway ? rows(30, 100) : rows(40 + added, -added)}
    </>
  ),
  async play({ update, scroller }, { growth }) {
    await readAt(scroller, 1500);
    const read = range(40).find((n) => topOf(`row-${n}`) >= viewOf(scroller).top);
    const before = topOf(`row-${read}`);
    history.pushState(null, '', `${location.pathname}away`);
    update({ isAway: true });
    await rest();
    const newPage = scroller.scrollTop;
    await new Promise((done) => {
      addEventListener('popstate', () => done(update({ added: growth })), { once: true });
      history.back();
    });
    await rest();
    return { newPage, back: topOf(`row-${read}`) - before };
  },
};
