import { hiddenPartOf, range, rows } from './parts.js';

export const area = {
  isScroller: () => true,
  Component: ({ box, motion }) => (
    <ScrollTo>
      {({ scrollTo }) => (
        <ScrollArea {...box}>
          <button id="go" onClick={() => scrollTo({ y: 900, ...motion })} />
          {rows(40)}
        </ScrollArea>
      )}
    </ScrollTo>
  ),
  async play({ scroller }) {
    $('go').click();
    await rest();
    return { position: scroller.scrollTop - 900 };
  },
};

export const scrollable = {
  isScroller: () => true,
  Component: ({ box, initialY, duration }) => (
    <Scrollable initialY={initialY}>
      {({ scrollRef, scrollY, scrollToY }) => (
        <div {...box} ref={scrollRef} style={{ overflow: 'auto' }}>
          <button
            id="go"
            value={scrollY}
            onClick={() => scrollToY(900, duration && { duration })}
          />
          {rows(40)}
        </div>
      )}
    </Scrollable>
  ),
  async play({ scroller }, { initialY }) {
    const initial = scroller.scrollTop - initialY;
    $('go').click();
    await rest();
    return { initial, position: scroller.scrollTop - 900, told: $('go').value - 900 };
  },
};

export const form = {
  isScroller: ({ page }) => !page,
  Component({ box, ...props }) {
    const [isSent, setIsSent] = React.useState(false);
    return (
      <AutoScrollContainer {...box} {...props}>
        <form id="form" onSubmit={(event) => (event.preventDefault(), setIsSent(true))}>
          {range(30).map((n) => (
            <div key={n} className="row">
              <div style={{ padding: 30 }}>
                <label id={`label-${n}`} htmlFor={`field-${n}`} style={{ display: 'block' }}>
                  Field {n}
                </label>
                <input id={`field-${n}`} aria-invalid={isSent && n === 20} />
              </div>
            </div>
          ))}
        </form>
      </AutoScrollContainer>
    );
  },
  async play({ scroller }) {
    $('form').requestSubmit();
    await rest();
    return {
      label: hiddenPartOf('label-20', scroller),
      field: hiddenPartOf('field-20', scroller),
      focus: document.activeElement === $('field-20') ? 0 : 100,
    };
  },
};
