// What counts as a refused submit, what is shown then, and how an app can say so itself.
import { near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css(
      'label, p { display: block; height: 20px; margin: 0 } input { height: 30px; box-sizing: border-box }',
    );
    window.Field = ({ id, isWrong, ...props }) => (
      <div>
        <label id={`${id}-label`} htmlFor={id} children={id} />
        <input id={id} aria-invalid={isWrong} {...props} />
        {isWrong && <p id={`${id}-message`}>Wrong</p>}
      </div>
    );
    /** `parts` renders the top of the form, given whether it has been refused. */
    function Form({ parts, onRefused, form, ...props }) {
      const [isRefused, setRefused] = React.useState(false);
      window.refuse = () => setRefused(true);
      React.useEffect(() => void (isRefused && onRefused?.()), [isRefused]);
      return (
        <AutoScrollContainer page {...props}>
          <form id="form" onSubmit={(event) => (event.preventDefault(), refuse())} {...form}>
            <Gap h={800} />
            {parts?.(isRefused) ?? <Field id="field" isWrong={isRefused} />}
            <Gap h={1500} />
            <button id="send">Send</button>
            <Gap h={100} />
          </form>
        </AutoScrollContainer>
      );
    }
    window.show = (props, provider) =>
      render(<ScrollProvider {...provider} children={<Form {...props} />} />);
    window.seen = () => [document.activeElement.id, topOf('field-label')];
  }),
);

async function send() {
  await page.atRest(() => jump(9999));
  await page.click('send');
}
const claim = () => page.run(() => complaints.splice(0));

describe('a click that is no submit', () => {
  test('moves nothing for a field that it makes wrong in full view, then or later', async () => {
    await page.run(() => {
      function Stepper() {
        const [count, setCount] = React.useState(0);
        return (
          <div>
            <input readOnly value={count} aria-invalid={count > 0} />
            <button id="more" type="button" onClick={() => setCount(count + 1)} children="+" />
          </div>
        );
      }
      show({
        parts: () => [
          <Field key="f" id="field" isWrong />,
          <Gap key="g" h={900} />,
          <Stepper key="s" />,
        ],
      });
      jump(1500);
    });
    for (let count = 0; count < 3; count++) {
      await page.click('more');
      expect(await page.atRest(() => [scrollY, document.activeElement.id])).toEqual([1500, 'more']);
    }
  });

  test('moves nothing when it takes a row out, and a far error passes to another name', async () => {
    await page.run(() => {
      function Rows() {
        const [rows, setRows] = React.useState(['a', 'b', 'wrong', 'c']);
        return [
          <button
            key=""
            id="remove"
            type="button"
            onClick={() => setRows(rows.slice(1))}
            children="-"
          />,
          rows.map((row, n) => (
            <Gap
              key={n}
              h={700}
              children={<input name={`rows.${n}`} aria-invalid={row === 'wrong'} />}
            />
          )),
        ];
      }
      show({ parts: () => <Rows /> });
      jump(700);
    });
    await page.click('remove');
    expect(await page.atRest(() => scrollY)).toBe(700);
  });

  test.each([
    ['it has made wrong in full view, once that is out of view', () => ['field', 'field']],
    ['takes the place of another error', () => ['near', 'field']],
  ])('shows a field that %s', async (_, errors) => {
    await page.run(`() => void (window.errors = (${errors})())`);
    await page.run(() => {
      function Step() {
        const [wrong, setWrong] = React.useState('');
        const style = { position: 'fixed', bottom: 0, right: 0 };
        return [
          <Field key="f" id="field" isWrong={wrong === 'field'} />,
          <Gap key="g" h={900} />,
          <Field key="n" id="near" isWrong={wrong === 'near'} />,
          <button
            key="b"
            id="next"
            type="button"
            style={style}
            onClick={() => setWrong(errors.shift())}
            children="Next"
          />,
        ];
      }
      show({ parts: () => <Step /> });
      jump(topOf(errors[0]) - 200);
    });
    await page.click('next');
    expect(await page.atRest(() => document.activeElement.localName)).not.toBe('input');
    await page.atRest(() => jump(1500));
    await page.click('next');
    expect(await page.atRest(() => seen())).toEqual(['field', near(30)]);
  });

  test('leaves the focus in the dialog that it has opened, when a field is marked later', async () => {
    await page.run(() => {
      html(`<button id="help" style="position: fixed; top: 0" onclick="$('dialog').show()">Help</button>
        <dialog id="dialog" style="position: fixed; top: 50px"><button id="close">Close</button></dialog>`);
      show();
    });
    await page.click('help');
    await page.run(() => frames(5).then(refuse));
    expect(await page.atRest(() => [document.activeElement.id, scrollY])).toEqual(['close', 0]);
  });
});

describe('after a refused submit', () => {
  const summary = (isRefused) => [
    <div key="s" id="summary" tabIndex={-1} children={isRefused && 'There is a problem'} />,
    <Gap key="g" h={900} />,
    <Field key="f" id="field" isWrong={isRefused} />,
  ];

  test('an error summary that the app has focused keeps the focus', async () => {
    await page.run(`() => show({ parts: ${summary}, onRefused: () => $('summary').focus() })`);
    await send();
    expect(await page.atRest(() => [document.activeElement.id, topOf('summary')])).toEqual([
      'summary',
      near(300, 300),
    ]);
  });

  test('one that the app has glided to stays in view', async () => {
    await page.run(
      `() => show({ parts: ${summary}, onRefused: () => $('summary').scrollIntoView({ behavior: 'smooth' }) })`,
    );
    await send();
    expect(await page.atRest(() => topOf('summary'))).toEqual(near(0));
  });

  test('the app’s own glide to the field ends where it asked, and the field has the focus', async () => {
    await page.run(() =>
      show({ onRefused: () => $('field').scrollIntoView({ block: 'center', behavior: 'smooth' }) }),
    );
    await send();
    expect(await page.atRest(() => seen())).toEqual(['field', near(265)]);
  });

  test('the field is shown when a dialog that said "Saving" has gone', async () => {
    await page.run(() => {
      html('<dialog id="saving" style="position: fixed">Saving <button>Cancel</button></dialog>');
      const onSubmit = (event) => {
        event.preventDefault();
        $('saving').showModal();
        setTimeout(refuse, 100);
        setTimeout(() => $('saving').remove(), 900);
      };
      show({ form: { onSubmit } });
    });
    await send();
    expect(await page.atRest(() => seen())).toEqual(['field', near(30)]);
  });

  test('the page stays long enough for the second click of a double click', async () => {
    await page.run(() => show());
    await page.atRest(() => {
      for (const type of ['click', 'focusin'])
        addEventListener(type, () => (window[type] = performance.now()));
    });
    await send();
    const [waited, ...shown] = await page.atRest(() => [focusin - click, ...seen()]);
    expect([waited > 350, ...shown]).toEqual([true, 'field', near(30)]);
  });

  test('a radio that is hidden from sight, and has escaped its pane, is shown by its label', async () => {
    await page.run(() => {
      css(
        '#root { height: 500px; overflow: auto } #field { position: absolute; height: 1px; margin: 0 }',
      );
      const parts = (isWrong) => (
        <label id="field-label">
          <input id="field" type="radio" aria-invalid={isWrong} />
          Dark
        </label>
      );
      show({ parts });
      jump(9999, 'root');
    });
    await page.click('send');
    expect(await page.atRest(() => [...seen(), scrollY])).toEqual(['field', near(25), 0]);
  });

  test('a provider’s offset is left above the label', async () => {
    await page.run(() => show({}, { offset: 150, onEnd }));
    await send();
    expect(await page.atRest(() => [...seen(), results])).toEqual(['field', near(150), []]);
  });

  test('a bar that is deeper than that offset is cleared all the same', async () => {
    await page.run(() => {
      html('<header style="position: fixed; inset: 0 0 auto; height: 120px"></header>');
      show({}, { offset: 20 });
    });
    await send();
    expect(await page.atRest(() => seen())).toEqual(['field', near(120)]);
  });

  test('revealInvalid says how the field is shown', async () => {
    await page.run(() =>
      show({ revealInvalid: { smooth: true, block: 'start', offset: 90, focus: false, onEnd } }),
    );
    await page.atRest(() => (jump(9999), void (window.tops = record())));
    await page.click('send');
    await page.run(() => until(() => results.length));
    const [focused, top, ends, steps] = await page.atRest(() => [
      ...seen(),
      results,
      new Set(tops).size,
    ]);
    expect([focused === 'field', top, ends, steps > 2]).toEqual([
      false,
      near(90),
      ['arrived'],
      true,
    ]);
  });

  test('the reader can mend the field without being taken to the next', async () => {
    await page.run(() => {
      function Fields({ isRefused }) {
        const [value, setValue] = React.useState('');
        return [
          <Field
            key="f"
            id="field"
            isWrong={isRefused && !value}
            onChange={(event) => setValue(event.target.value)}
          />,
          <Gap key="g" h={900} />,
          <Field key="l" id="later" isWrong={isRefused} />,
        ];
      }
      show({ parts: (isRefused) => <Fields isRefused={isRefused} /> });
    });
    await send();
    await page.run(() => until(() => document.activeElement.id === 'field'));
    await page.press('a');
    expect(await page.atRest(() => seen())).toEqual(['field', near(30)]);
  });

  test('a script’s scroll just afterwards stands, in a pane within other scrollers', async () => {
    await page.run(() => {
      css('#root { height: 550px; overflow: hidden }');
      show({ id: 'pane', page: false, style: { height: 500 }, marginBottom: 0 });
    });
    await page.atRest(() => jump(9999, 'pane'));
    await page.click('send');
    const to = await page.run(async () => {
      await until(() => document.activeElement.id === 'field');
      await frames(15);
      jump($('pane').scrollTop - 470, 'pane');
      return $('pane').scrollTop;
    });
    expect(await page.atRest(() => $('pane').scrollTop)).toEqual(near(to));
  });

  test('a form that a router has sent twice with the same values shows the same error again', async () => {
    await page.run(() => {
      const onSubmit = (event) => {
        event.preventDefault();
        results.push([...new FormData(event.currentTarget)]);
        setTimeout(refuse, 300);
      };
      show({ form: { action: '/join', onSubmit } });
    });
    for (let count = 0; count < 2; count++) {
      await send();
      expect(await page.atRest(() => seen())).toEqual(['field', near(30)]);
    }
  });
});

describe('invalidSelector', () => {
  test.each([
    ['the field', (mark) => <Field id="field" className={mark} />],
    ['a wrapper', (mark) => <div className={mark} children={<Field id="field" />} />],
    [
      'a label',
      (mark) => [
        <label key="l" id="field-label" htmlFor="field" className={mark} children="Name" />,
        <input key="f" id="field" />,
      ],
    ],
    [
      'a legend',
      (mark) => (
        <fieldset style={{ border: 0, padding: 0 }}>
          <legend id="field-label" className={mark} children="Plan" />
          <input id="field" type="radio" />
        </fieldset>
      ),
    ],
  ])('may match %s', async (_, build) => {
    await page.run(
      `() => show({ invalidSelector: '.bad', parts: (isRefused) => (${build})(isRefused ? 'bad' : '') })`,
    );
    for (let count = 0; count < 2; count++) {
      await send();
      expect(await page.atRest(() => seen())).toEqual(['field', near(30)]);
    }
  });

  test.each([
    ['before', 'alert'],
    ['after', 'field'],
  ])('an alert that is %s the wrong field: #%s is shown and focused', async (where, id) => {
    await page.run((where) => {
      function parts(isRefused) {
        const all = [
          <div key="a" id="alert" role="alert">
            {isRefused && ['The server said no', <button key="" type="button" children="Close" />]}
          </div>,
          <Gap key="g" h={900} />,
          <Field key="f" id="field" isWrong={isRefused} />,
        ];
        return [<div key="e" role="alert" />, where === 'before' ? all : all.reverse()];
      }
      show({ invalidSelector: '[role=alert]', parts });
    }, where);
    await send();
    expect(await page.atRest((id) => [document.activeElement.id, topOf(id)], id)).toEqual([
      id,
      near(40, 11),
    ]);
  });
});

test.each([
  [{ invalidSelector: '..bad' }, /invalidSelector must be .*"\.\.bad"/],
  [{ revealInvalid: { block: 'top' } }, /block must be .*"top"/],
  [{ revealInvalid: 'yes' }, /revealInvalid must be .*"yes"/],
  [{ asChild: true, page: false, style: { height: 400 } }, /asChild must be .*page/],
])('%j is reported once, and the form works on', async (props, message) => {
  await page.run((props) => show(props), props);
  await page.run(() => $('form').requestSubmit());
  await page.run(() => until(() => document.activeElement.id === 'field'));
  expect(await claim()).toEqual([expect.stringMatching(message)]);
});

describe('asChild', () => {
  test('adds no element, and the form keeps its own ref, class and handler', async () => {
    await page.run(() => {
      window.refs = [React.createRef(), React.createRef()];
      show({
        asChild: true,
        className: 'outer',
        ref: refs[0],
        form: { className: 'own', ref: refs[1] },
      });
    });
    await send();
    expect(
      await page.atRest(() => [
        $('form').parentElement.id,
        $('form').className,
        refs.map((ref) => ref.current.id),
        ...seen(),
      ]),
    ).toEqual(['root', 'own outer', ['form', 'form'], 'field', near(30)]);
  });

  test('does not move a pane that is the form’s parent, as it mounts or is resized', async () => {
    await page.run(() => {
      css('#root { height: 400px; overflow: auto }');
      show({ asChild: true });
      jump(500, 'root');
    });
    await page.atRest(() => css('#root { height: 200px }'));
    expect(await page.atRest(() => $('root').scrollTop)).toBe(500);
  });

  test('a child that drops its ref is named, and the app lives', async () => {
    await page.run(() => {
      const Plain = () => <form id="form" />;
      render(<AutoScrollContainer page asChild children={<Plain />} />);
    });
    expect(await page.atRest(() => !!$('form'))).toBe(true);
    expect(await claim()).toEqual([expect.stringMatching(/asChild> needs a child/)]);
  });
});

describe('scrollToInvalid', () => {
  beforeEach(() =>
    page.run(() => {
      window.ref = React.createRef();
      function Form() {
        const [wrong, setWrong] = React.useState('');
        window.setWrong = setWrong;
        return (
          <div ref={ref}>
            {['old', 'field'].map((id) => (
              <div key={id} style={{ padding: '900px 0' }}>
                <Field id={id} isWrong={wrong === id} className={wrong === `.${id}` ? 'bad' : ''} />
              </div>
            ))}
          </div>
        );
      }
      render(<Form />);
    }),
  );

  test('needs no container, and waits for the marks that are about to render', async () => {
    await page.atRest(() => setWrong('old'));
    const result = await page.atRest(() => (setWrong('field'), scrollToInvalid(ref, { onEnd })));
    expect(
      await page.atRest(() => [document.activeElement.id, rect('field-message').bottom, results]),
    ).toEqual(['field', near(570), ['arrived']]);
    expect(result).toBe('arrived');
  });

  test('takes the scroll options and invalidSelector', async () => {
    await page.run(() => {
      after(600, () => setWrong('.field'));
      const options = { invalidSelector: '.bad', block: 'start', offset: 70, waitFor: 9000 };
      return scrollToInvalid(ref.current, options);
    });
    expect(await page.atRest(() => seen())).toEqual(['field', near(70)]);
  });

  test('says not-found if nothing is wrong, and cancelled if its signal aborts', async () => {
    const ends = await page.run(() => {
      const controller = new AbortController();
      const calls = [ref, null, { current: null }].map((root) => scrollToInvalid(root, { onEnd }));
      calls.push(scrollToInvalid(ref, { signal: controller.signal }));
      controller.abort();
      return Promise.all(calls);
    });
    expect([ends, await page.run(() => [results.length, scrollY])]).toEqual([
      ['not-found', 'not-found', 'not-found', 'cancelled'],
      [3, 0],
    ]);
  });

  test('lets go if the reader scrolls while it waits', async () => {
    await page.run(() => void scrollToInvalid(ref, { waitFor: 9000, onEnd }));
    await page.wheel(300, 300, 100);
    expect(await page.atRest(() => results)).toEqual(['interrupted']);
  });
});
