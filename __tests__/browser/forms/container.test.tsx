import { engine, near, page, useFixture, withCode } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css(`.pane { width: 400px; height: 400px; scrollbar-width: none }
      input { display: block; box-sizing: border-box; height: 30px; margin: 0 }
      label, p { display: block; height: 20px; margin: 0 }`);
    window.Field = ({ name, error, ...props }) => (
      <div style={{ height: 100 }}>
        <label id={`label-${name}`} htmlFor={name}>
          {name}
        </label>
        <input id={name} name={name} aria-invalid={!!error} {...props} />
        {error && <p id={`error-${name}`}>{error}</p>}
      </div>
    );
    window.names = Array.from({ length: 20 }, (_, index) => `f${index}`);
    window.fields = names.map((name) => <Field key={name} name={name} />);
    window.show = (props, children = fields) =>
      render(
        <AutoScrollContainer id="pane" className="pane" contentClass="content" {...props}>
          {children}
        </AutoScrollContainer>,
      );
    window.paneTop = () => $('pane').scrollTop;
    /** Imitates an on-screen keyboard. */
    window.loseViewport = (px) => {
      Object.defineProperty(visualViewport, 'height', {
        configurable: true,
        value: innerHeight - px,
      });
      visualViewport.dispatchEvent(new Event('resize'));
    };
  }),
);

// The scroller is 400 px high, and its content 2000.
describe('positions', () => {
  test('with all defaults it has half-height margins, and starts at 0.4 of its height', async () => {
    const seen = await page.run(() => {
      show({ scrollPos: undefined, marginTop: undefined });
      return [
        paneTop(),
        $('pane').scrollHeight,
        $('pane').firstChild.className,
        $('pane').hasAttribute('data-auto-scroll-container-signature'),
      ];
    });
    expect(seen).toEqual([160, 2400, 'content', true]);
  });

  test('a margin that is null makes no space', async () => {
    await page.run(() => show({ marginTop: null, marginBottom: null }));
    expect(await page.atRest(() => $('pane').scrollHeight)).toBe(2000);
  });

  test('scrollPos jumps when its values change, and not on other renders', async () => {
    const tops = await page.run(() => {
      const at = (scrollY) => (show({ scrollPos: { scrollY, viewY: 0.25 } }), paneTop());
      return [at(0.5), (jump(50, 'pane'), at(0.5)), at(0.25)];
    });
    expect(tops).toEqual([1100, 50, 600]);
  });

  test('margins and positions work across, and a margin can go back to 0', async () => {
    await withCode();
    const seen = await page.run(() => {
      const wide = <Gap h={2000} style={{ width: 1000 }} />;
      const sizes = () => [$('pane').scrollWidth, $('pane').scrollHeight];
      show(
        {
          marginLeft: 0.25,
          marginRight: 0.5,
          signature: 'data-mine',
          scrollPos: { scrollX: 0.5, viewX: 0.5 },
        },
        wide,
      );
      const first = [...sizes(), $('pane').scrollLeft, 'mine' in $('pane').dataset];
      show({ marginTop: 0, marginBottom: 0.25 }, wide);
      return [first, sizes()];
    });
    expect(seen).toEqual([
      [1300, 2400, 400, true],
      [1000, 2100],
    ]);
  });

  test('smoothScroll animates at mount with its function, and an inline object does not restart it', async () => {
    await page.run(() => {
      window.shares = [];
      const smoothFunction = (t) => (shares.push(t), t);
      window.again = () =>
        show({ smoothScroll: { scrollY: 0.5, viewY: 0.5, duration: 600, smoothFunction } });
      again();
      return until(() => paneTop() > 300).then(again);
    });
    const [top, shares] = await page.atRest(() => [paneTop(), shares]);
    expect(top).toBe(1000);
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
  });

  test('smoothScroll takes 800 ms and eases out by default', async () => {
    await withCode();
    const top = await page.run(async () => {
      let time = 0;
      const requestFrame = requestAnimationFrame;
      performance.now = () => time;
      window.requestAnimationFrame = (callback) => requestFrame(() => callback(time));
      show({ smoothScroll: { scrollY: 0.4 } });
      time = 400;
      await frames(3);
      const halfway = paneTop();
      time = 800;
      return halfway;
    });
    expect(top).toEqual(near(160 + 800 * 0.875));
  });

  test('on resize the content at viewY stays there, and the margins follow after the delay', async () => {
    await page.run(() => show({ scrollPos: { scrollY: 0.5, viewY: 0.5 }, debouncingDelay: 300 }));
    await page.atRest(() => jump(1100, 'pane'));
    const early = await page.atRest(async () => {
      css('.pane { height: 200px }');
      await until(() => Math.abs(topOf('label-f11') - 100) < 1);
      return $('pane').scrollHeight;
    });
    expect([early, await page.atRest(() => [$('pane').scrollHeight, topOf('label-f11')])]).toEqual([
      2400,
      [2200, near(100)],
    ]);
  });

  test('one that is hidden at mount takes its position once shown', async () => {
    await page.run(() => show({ hidden: true, scrollPos: { scrollY: 0.5 } }));
    await page.atRest(() => show({ scrollPos: { scrollY: 0.5 } }));
    expect(await page.atRest(() => paneTop())).toBe(1160);
  });

  test('setScrollPos and setFocus give plain values, and feeding them back moves nothing', async () => {
    await page.run(() => {
      const Controlled = () => {
        const [scrollPos, setScrollPos] = React.useState({ scrollY: 0, viewY: 0.2 });
        const [focus, setFocus] = React.useState(null);
        window.state = { scrollPos, focus: focus && focus.element.id };
        return (
          <AutoScrollContainer
            id="pane"
            className="pane"
            {...{ scrollPos, setScrollPos, focus, setFocus }}
          >
            {fields}
          </AutoScrollContainer>
        );
      };
      render(<Controlled />);
    });
    const result = await page.atRest(() =>
      scrollToPosition({ y: 1120 }, { container: 'pane', duration: 300 }),
    );
    expect([result, await page.atRest(() => state.scrollPos)]).toEqual([
      'arrived',
      expect.objectContaining({ scrollY: 0.5, viewY: 0.2 }),
    ]);
    await page.click('f11');
    expect(await page.atRest(() => [state.focus, paneTop()])).toEqual(['f11', 1120]);
    await page.run(() => $('f11').blur());
    await page.run(() => until(() => state.focus === null));
  });
});

describe('focus', () => {
  test('Tab brings a field inside viewMargin by the least amount, with its label', async () => {
    await page.run(() => (show({ viewMargin: { top: 0.2, bottom: 0.1 } }), $('f3').focus()));
    await page.press('Tab');
    expect(await page.atRest(() => [document.activeElement.id, rect('f4').bottom])).toEqual([
      'f4',
      near(360),
    ]);
    await page.run(() => $('f0').focus({ preventScroll: true }));
    expect(await page.atRest(() => topOf('label-f0'))).toEqual(near(80));
  });

  test('autoScrollOnFocus={false} leaves it to the browser', async () => {
    await page.run(
      () => (show({ autoScrollOnFocus: false }), $('f10').focus({ preventScroll: true })),
    );
    expect(await page.atRest(() => paneTop())).toBe(160);
  });

  test('a click on a field that is partly hidden hits it, and then brings it into view', async () => {
    await page.run(() => {
      show({ viewMargin: { bottom: 0.3 } });
      jump(140, 'pane');
      $('f3').onclick = () => results.push('click');
    });
    await page.pointAt('f3');
    await page.mouseDown();
    await page.run(() => frames(30));
    await page.mouseUp();
    expect(await page.atRest(() => [results, rect('f3').bottom])).toEqual([['click'], near(280)]);
  });

  test('the focus prop focuses and reveals once, and a null element does nothing', async () => {
    await withCode();
    const seen = await page.run(() => {
      show({ focus: { element: null } });
      show({ focus: { element: $('f10') } });
      const first = [document.activeElement.id, rect('f10').bottom];
      $('f9').focus();
      show({ focus: { element: $('f10') } });
      return [first, document.activeElement.id];
    });
    expect(seen).toEqual([['f10', near(380)], 'f9']);
  });

  test('a field with autoFocus is in view at mount', async () => {
    await withCode();
    await page.run(() => show({}, [...fields, <Field key="last" name="last" autoFocus />]));
    expect(await page.atRest(() => rect('last').bottom)).toEqual(near(380));
  });

  test('a field off to the side is revealed across', async () => {
    await page.run(() => {
      show(
        {},
        <div style={{ width: 2000 }}>
          <input id="near" />
          <input id="far" style={{ marginLeft: 1000, width: 100 }} />
        </div>,
      );
      $('near').focus();
    });
    await page.press('Tab');
    expect(await page.atRest(() => rect('far').right)).toEqual(near(380));
  });

  test('nested containers each keep the field inside their own margin', async () => {
    await page.run(() => {
      show(
        { viewMargin: { bottom: 0.25 } },
        <>
          <Gap h={1000} children={<input id="first" />} />
          <AutoScrollContainer
            id="inner"
            tabIndex={-1}
            style={{ height: 200 }}
            viewMargin={{ bottom: 0.1 }}
          >
            <Gap h={1000} />
            {fields.slice(10)}
          </AutoScrollContainer>
        </>,
      );
      $('first').focus();
    });
    await page.press('Tab');
    expect(
      await page.atRest(() => [rect('inner').bottom - rect('f10').bottom, rect('f10').bottom]),
    ).toEqual([near(20), near(300)]);
  });
});

describe('a failed submit', () => {
  beforeEach(() =>
    page.run(() => {
      window.Shell = ({ children, pane, ...props }) => (
        <AutoScrollContainer id="pane" className="pane" {...pane}>
          <form {...props}>
            <header style={{ position: 'sticky', top: 0, height: 64, background: '#eee' }} />
            {children}
            <footer style={{ position: 'sticky', bottom: 0, height: 64, background: '#eee' }}>
              <button id="submit">Send</button>
            </footer>
          </form>
        </AutoScrollContainer>
      );
      window.placeAt = (id, top) => jump(paneTop() + topOf(id) - top, 'pane');
    }),
  );
  const between = async (...ids) => {
    const [focused, boxes] = await page.atRest(
      (ids) => [document.activeElement.id, ids.map((id) => rect(id).toJSON())],
      ids,
    );
    expect(focused).toBe('f8');
    expect(Math.min(...boxes.map((box) => box.top))).toBeGreaterThanOrEqual(63);
    expect(Math.max(...boxes.map((box) => box.bottom))).toBeLessThanOrEqual(337);
  };

  describe.each([
    ['header', 20],
    ['footer', 350],
  ])('with the field under the %s', (_, top) => {
    test('reveals it after native validation', async () => {
      await page.run((top) => {
        render(
          <Shell>
            {names.map((name) => (
              <Field key={name} name={name} required={name === 'f8' || name === 'f12'} />
            ))}
          </Shell>,
        );
        placeAt('f8', top);
      }, top);
      await page.click('submit');
      await between('f8', 'label-f8');
    });

    test.each([true, false])(
      'reveals it with its message under react-hook-form (shouldFocusError %s)',
      async (shouldFocusError) => {
        await page.run(
          (top, shouldFocusError) => {
            const Form = () => {
              const { register, handleSubmit, formState } = useForm({ shouldFocusError });
              return (
                <Shell noValidate onSubmit={handleSubmit(() => {})}>
                  {names.map((name) => (
                    <Field
                      key={name}
                      error={formState.errors[name]?.message}
                      {...register(name, { required: /f8|f12/.test(name) && 'Needed' })}
                    />
                  ))}
                </Shell>
              );
            };
            render(<Form />);
            placeAt('f8', top);
          },
          top,
          shouldFocusError,
        );
        await page.click('submit');
        await page.run(() => until(() => $('error-f8')));
        await between('f8', 'label-f8', 'error-f8');
      },
    );
  });

  test('is left alone with revealInvalid={false}, as is a mere checkValidity()', async () => {
    await page.run(() => {
      const props = { noValidate: true, onSubmit: (event) => event.preventDefault() };
      window.showForm = (revealInvalid) =>
        render(
          <Shell pane={{ revealInvalid }} {...props}>
            {fields}
            <Field name="last" required />
          </Shell>,
        );
      showForm(true);
      document.forms[0].checkValidity();
    });
    await page.atRest(() => (showForm(false), document.forms[0].requestSubmit()));
    expect(await page.atRest(() => [paneTop(), document.activeElement.id])).toEqual([160, '']);
  });
});

describe('when the view shrinks', () => {
  const inDialog = (props = {}) =>
    page.run(
      (props) => show({ ...props, style: { position: 'fixed', top: 100, height: 500 } }),
      props,
    );

  test('a low field in a fixed dialog is in view on focus, and again on refocus', async () => {
    await inDialog();
    await page.run(() => ($('f19').focus(), loseViewport(300)));
    expect(await page.atRest(() => rect('f19').bottom)).toEqual(near(290));
    await page.run(() => ($('f19').blur(), jump(0, 'pane')));
    await page.atRest(() => $('f19').focus());
    expect(await page.atRest(() => rect('f19').bottom)).toEqual(near(290));
  });

  test.each([
    [60_000, true],
    [0, false],
  ])(
    'with keyboardPopDelay %d, the keyboard’s own scroll is corrected: %s',
    async (keyboardPopDelay, isCorrected) => {
      await inDialog({ keyboardPopDelay });
      await page.run(() => ($('f19').focus(), loseViewport(300)));
      await page.atRest(() => jump(500, 'pane'));
      expect(await page.atRest(() => rect('f19').bottom < 300)).toBe(isCorrected);
    },
  );

  test('the last field rises above the keyboard even with no space asked for', async () => {
    await inDialog({ marginBottom: 0 });
    await page.run(() => ($('f19').focus(), loseViewport(300)));
    expect(await page.atRest(() => rect('f19').bottom)).toEqual(near(290));
  });

  test('a height that comes from React state is followed after the commit', async () => {
    await page.run(() => {
      const Sized = () => {
        const [height, setHeight] = React.useState(600);
        React.useEffect(
          () =>
            visualViewport.addEventListener('resize', () => setHeight(visualViewport.height - 60)),
          [],
        );
        return (
          <AutoScrollContainer id="pane" style={{ height }}>
            {fields}
          </AutoScrollContainer>
        );
      };
      render(<Sized />);
      $('f10').focus();
    });
    await page.atRest(() => loseViewport(300));
    await page.run(() => until(() => $('pane').offsetHeight === 240));
    expect(await page.atRest(() => rect('f10').bottom)).toEqual(near(228));
  });

  test('a reader who has scrolled away is left there', async () => {
    await page.run(() => (show({ scrollPos: { viewY: 0 } }), $('f10').focus()));
    await page.atRest(() => jump(200, 'pane'));
    await page.atRest(() => (css('.pane { height: 200px }'), loseViewport(300)));
    expect(await page.atRest(() => topOf('label-f0'))).toEqual(near(0));
  });

  // Only Chromium can be made to shrink its visual viewport for real.
  if (engine === 'chromium') {
    test('a real pinch zoom keeps the field in the visual viewport', async () => {
      await inDialog();
      await page.run(() => $('f19').focus());
      const session = await page.tab.createCDPSession();
      await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      await page.run(() => until(() => visualViewport.height < 400));
      const room = await page.atRest(
        () => visualViewport.offsetTop + visualViewport.height - rect('f19').bottom,
      );
      await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
      expect(room).toBeGreaterThan(0);
    });
  }
});

test('marginRight does not widen a grid cell', async () => {
  await page.run(() => {
    css('#root { display: grid; grid-template-columns: 1fr 1fr; width: 700px }');
    render(
      <div>
        <AutoScrollContainer id="pane" marginRight={0.5} style={{ height: 300 }}>
          <input />
        </AutoScrollContainer>
      </div>,
    );
  });
  await page.atRest(() => void ($('root').style.width = '600px'));
  expect(await page.atRest(() => rect('pane').width)).toEqual(near(300));
});

test('scrollPos is kept to under the reset for reduced motion', async () => {
  await page.run(() => {
    css('* { transition-duration: .01ms !important }');
    render(
      <AutoScrollContainer scrollPos={{ scrollY: 0.5, viewY: 0.5 }} style={{ height: 400 }}>
        <Gap h={1000} />
        <Gap h={1000} id="middle" />
      </AutoScrollContainer>,
    );
  });
  expect(await page.atRest(() => topOf('middle'))).toEqual(near(200));
});
