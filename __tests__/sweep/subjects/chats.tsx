import { distanceToEnd, range, rows, viewOf } from './parts.js';

let loads = 0;

/** The rows before the first, of which there is no end. */
function useOlder(hasOlder) {
  const [count, setCount] = React.useState(0);
  const loadOlder = async () => {
    loads++;
    await frames(1);
    setCount((count) => count + 10);
  };
  return [rows(count, -count), hasOlder ? loadOlder : undefined];
}

const needlessLoads = () => Math.max(0, loads - 2);
const COMPOSER = { position: 'sticky', bottom: 0, height: 60, background: 'white' };

/** The assistant of the chat guide. */
export const assistant = {
  isScroller: ({ page }) => !page,
  Component({ box, motion, hasOlder, hasComposer, rows: count, lines, written, ...props }) {
    const [older, loadOlder] = useOlder(hasOlder);
    const isAsked = written !== undefined;
    const last = count ? `row-${count - 2}` : undefined;
    return (
      <StickToBottom
        {...{ ...box, ...motion, ...props, loadOlder }}
        turn={isAsked ? 'question' : last}
      >
        {[...older, ...rows(count)]}
        {isAsked && <p id="question">Why?</p>}
        {isAsked && (
          <div>
            {range(Math.min(written, lines)).map((n) => (
              <Gap key={n} h={24}>
                Because
              </Gap>
            ))}
          </div>
        )}
        {hasComposer && <div id="composer" style={COMPOSER} />}
      </StickToBottom>
    );
  },
  async play({ update, scroller }, { lines, followReply, hasComposer }) {
    for (let written = 0; written < lines + 2; written += 2) {
      update({ written });
      await frames(1);
    }
    await rest();
    const view = viewOf(scroller);
    const padding = parseFloat(getComputedStyle(scroller).paddingBottom) * scroller.currentCSSZoom;
    return {
      ...(followReply && lines > 3
        ? { end: distanceToEnd(scroller) }
        : { question: topOf('question') - view.top }),
      // It may rest on the padding of a <main> that does not scroll.
      ...(hasComposer && {
        composer: Math.max(
          0,
          view.bottom - padding - rect('composer').bottom - (scroller === $('box') ? 0 : 23),
        ),
      }),
    };
  },
  needlessLoads,
};

async function grow({ update }) {
  for (const added of [1, 2, 5]) {
    update({ added });
    await frames(2);
  }
  await rest();
}

export const chat = {
  isScroller: ({ page }) => !page,
  Component({ box, motion, hasOlder, added = 0, ...props }) {
    const [older, loadOlder] = useOlder(hasOlder);
    return (
      <StickToBottom {...{ ...box, ...motion, ...props, loadOlder }}>
        {[...older, ...rows(30 + added)]}
      </StickToBottom>
    );
  },
  async play(stage, { initial, hasOlder }) {
    const { scroller } = stage;
    const firstRowAt = topOf('row-0');
    await grow(stage);
    if (!initial) return { end: distanceToEnd(scroller) };
    if (initial !== 'top') return { initial: topOf(initial) - viewOf(scroller).top };
    return {
      firstRow: topOf('row-0') - firstRowAt,
      top: hasOlder ? 0 : Math.max(0, viewOf(scroller).top - topOf('row-0')),
    };
  },
  needlessLoads,
};

export const chatHook = {
  isScroller: () => true,
  Component({ box, follow, added = 0 }) {
    const { scrollRef, contentRef } = useStickToBottom({ follow });
    return (
      <div {...box} ref={scrollRef} style={{ overflow: 'auto' }}>
        <div ref={contentRef}>{rows(30 + added)}</div>
      </div>
    );
  },
  async play(stage) {
    await grow(stage);
    return { end: distanceToEnd(stage.scroller) };
  },
};
