import { near, page } from '../harness/page.js';
import { arrive, breakDown, network, open, testRetry, useLateCode } from './lateCode.js';

useLateCode();
beforeEach(async () => {
  await open();
  await page.run(() => {
    css(`#pane { width: 400px; height: 400px } input { display: block; height: 30px; margin: 0 0 70px; box-sizing: border-box }
      #send { position: fixed; top: 10px; right: 40px }`);
    window.Form = ({ Kit = Lazy, isRefused = true, isNative, ...props }) => {
      const [tries, setTries] = React.useState(0);
      function onSubmit(event) {
        event.preventDefault();
        setTries(tries + 1);
        results.push('submit');
        if (!isRefused) event.target.reset();
      }
      return (
        <Kit.AutoScrollContainer id={props.page ? 'block' : 'pane'} {...props}>
          <form onSubmit={onSubmit}>
            {Array.from({ length: 20 }, (_, index) => (
              <input
                key={index}
                id={`f${index}`}
                required={index === 15 && isNative}
                aria-invalid={index === 15 && isRefused && tries > 0}
              />
            ))}
            <button id="send">Send</button>
          </form>
        </Kit.AutoScrollContainer>
      );
    };
    window.isShown = (id) =>
      rect(id).top >= 0 && rect(id).bottom <= ($('pane') ? 400 : innerHeight);
  });
});

const LAYOUTS = [
  ['the defaults', {}],
  [
    'its own margins and position',
    { marginTop: 0.2, marginBottom: 1, scrollPos: { scrollY: 0.5, viewY: 0.3 } },
  ],
  ['no margins', { marginTop: 0, marginBottom: 0 }],
  ['page', { page: true }],
  ['asChild', { page: true, asChild: true }],
];

test.each(LAYOUTS)(
  'with %s it is where the main entry’s is, before its code and after',
  async (_, props) => {
    const place = () => [topOf('f0'), ($('pane') ?? document.body).scrollHeight];
    await page.run((props) => render(<Form Kit={window} {...props} />), props);
    const main = (await page.atRest(place)).map((px) => near(px));
    await page.run(
      (props) => (render(null), render(<Form {...props} />), void (window.node = $('f0'))),
      props,
    );
    expect(await page.atRest(place)).toEqual(main);
    await page.run(() => void (window.tops = record(() => topOf('f0'))));
    await arrive();
    expect(await page.run(place)).toEqual(main);
    expect(await page.run(() => [new Set(tops).size, node === $('f0')])).toEqual([1, true]);
    expect(network.asked).toEqual(['form']);
    const [lazy, eager] = await page.run(
      (props) => [<Form {...props} />, <Form Kit={window} {...props} />].map(renderToString),
      props,
    );
    expect(lazy).toBe(eager);
  },
);

test.each([0, 900, 2000])('a reader who has scrolled it to %i px stays there', async (top) => {
  await page.run(() => render(<Form scrollPos={{ scrollY: 0.3 }} />));
  await page.run((top) => jump(top, 'pane'), top);
  const before = await page.atRest(() => topOf('f0'));
  await arrive();
  expect(await page.run(() => topOf('f0'))).toEqual(near(before));
});

test('a server’s HTML that the reader has scrolled stays, as it hydrates and as the code comes', async () => {
  await page.run(() => {
    $('root').insertAdjacentHTML('afterend', `<div id="app">${renderToString(<Form />)}</div>`);
    jump(700, 'pane');
    flushSync(() => hydrateRoot($('app'), <Form />));
    return until(() => fetches.begun);
  });
  expect(await page.atRest(() => topOf('f7'))).toEqual(near(0));
  await arrive();
  expect(await page.run(() => topOf('f7'))).toEqual(near(0));
});

describe.each([
  ['its own scroller', {}],
  ['the page', { page: true }],
])('in %s', (_, props) => {
  const submit = async (more) => {
    await page.run((props) => render(<Form {...props} />), { ...props, ...more });
    await page.click('send');
  };
  const seen = () => page.run(() => [isShown('f15'), document.activeElement.id === 'f15']);

  test('a submit that was refused meanwhile is shown when the code comes', async () => {
    await submit();
    expect(await seen()).toEqual([false, false]);
    await arrive();
    expect(await seen()).toEqual([true, true]);
  });

  test.each([
    ['has clicked a field', () => page.click('f1')],
    ['has turned the wheel', () => page.wheel(200, 200, 60)],
    ['has pressed Tab', () => page.press('Tab')],
  ])('but not if the reader %s', async (_, act) => {
    await submit();
    await act();
    await page.run(() => rest());
    await arrive();
    expect(await seen()).toEqual([false, false]);
  });

  test('a good submit that has reset the form shows nothing', async () => {
    await page.run(
      (props) => (
        render(<Form {...props} isNative isRefused={false} />),
        void ($('f15').value = 'x')
      ),
      props,
    );
    await page.click('send');
    await arrive();
    expect([await seen(), await page.run(() => results)]).toEqual([[false, false], ['submit']]);
  });
});

test('if the code fails, the form submits', async () => {
  await page.run(() => render(<Form />));
  await breakDown();
  await page.click('send');
  expect(await page.atRest(() => results)).toEqual(['submit']);
});

testRetry('each submit tries again, and the one that brings the code is shown', async () => {
  await page.run(() => render(<Form />));
  await breakDown();
  await page.click('send');
  await page.run(() => until(() => fetches.begun === fetches.ended));
  network.send();
  await page.click('send');
  await page.run(() => until(() => document.activeElement.id === 'f15'));
  expect(await page.atRest(() => [isShown('f15'), results])).toEqual([true, ['submit', 'submit']]);
});

test('an error summary that the app has focused keeps the focus', async () => {
  await page.run(() => {
    html('<p id="summary" tabindex="-1">Mend one field</p>');
    addEventListener('submit', () => $('summary').focus());
    render(<Form />);
  });
  await page.click('send');
  await arrive();
  expect(await page.run(() => document.activeElement.id)).toBe('summary');
});

test('focus and smoothScroll are not played over a reader who has begun', async () => {
  await page.run(() => {
    render(<Form />);
    render(<Form focus={{ element: $('f10') }} smoothScroll={{ scrollY: 0.8 }} />);
  });
  await page.click('f1');
  const top = await page.atRest(() => topOf('f1'));
  await arrive();
  expect(await page.run(() => [document.activeElement.id, topOf('f1')])).toEqual(['f1', near(top)]);
});

test('a margin at the side does not shift a wide form when the code comes', async () => {
  await page.run(() => (css('form { width: 1000px }'), render(<Form marginLeft={0.5} />)));
  await arrive();
  expect(await page.run(() => rect('f0').left)).toEqual(near(0));
});
