import { near, page } from '../harness/page.js';
import { arrive, breakDown, network, open, useLateCode } from './lateCode.js';

useLateCode();
beforeEach(async () => {
  await open();
  await page.run(() => {
    css('.area { height: 200px }');
    window.Panes = ({ Kit = Lazy }) => (
      <Kit.ScrollTo>
        {(given) => (
          (window.given = given),
          ['a', 'b'].map((id) => (
            <Kit.ScrollArea key={id} id={id} className="area">
              <Gap h={2000} />
            </Kit.ScrollArea>
          ))
        )}
      </Kit.ScrollTo>
    );
    window.tops = () => [$('a').scrollTop, $('b').scrollTop];
    window.callThrice = () => {
      given.scrollTo({ y: 100, onEnd });
      given.scrollTo({ id: 'b', y: 500, onEnd });
      given.scrollTo({ ref: { current: $('a') }, y: given.relative(50), onEnd });
    };
  });
});

const THRICE = [
  [near(150), near(500)],
  ['arrived', 'arrived', 'arrived'],
];

test('the server’s HTML is the main entry’s', async () => {
  const [lazy, main] = await page.run(() =>
    [<Panes />, <Panes Kit={window} />].map(renderToString),
  );
  expect(lazy).toBe(main);
});

test('calls wait for the code, and are made once and in their order', async () => {
  await page.run(() => (waitForever(), render(<Panes />), (window.node = $('a')), callThrice()));
  await arrive();
  expect(await page.run(() => [tops(), results])).toEqual(THRICE);
  expect([network.asked, await page.run(() => node === $('a'))]).toEqual([['areas'], true]);
});

test.each(['never comes', 'has failed'])('calls jump if the code %s', async (fate) => {
  await page.run(() => render(<Panes />));
  if (fate === 'has failed') await breakDown();
  await page.run(() => (callThrice(), until(() => results.length === 3)));
  expect(await page.run(() => [tops(), results])).toEqual(THRICE);
});

test('a call that has jumped is not made again when the code comes', async () => {
  await page.run(() => (render(<Panes />), callThrice(), until(() => results.length === 3)));
  await arrive();
  expect(await page.run(() => [tops(), results])).toEqual(THRICE);
});

test('a call moves the page though its ScrollTo has gone meanwhile', async () => {
  await page.run(() => {
    waitForever();
    html(gap(3000));
    render(<Lazy.ScrollTo>{(given) => void (window.given = given)}</Lazy.ScrollTo>);
    given.scrollTo({ y: 700 });
    render(null);
  });
  await arrive();
  expect(await page.run(() => scrollY)).toEqual(near(700));
});

test('the wheel calls a waiting call off', async () => {
  await page.run(
    () => (waitForever(), render(<Panes />), given.scrollTo({ id: 'a', y: 900, onEnd })),
  );
  await page.wheel(100, 100, 100);
  await page.run(() => until(() => tops()[0] > 0));
  await arrive();
  expect(await page.run(() => [tops()[0] < 900, results])).toEqual([true, ['interrupted']]);
});

test('a call for areas that have gone does not move the page', async () => {
  await page.run(() => {
    waitForever();
    html(gap(3000));
    render(<Panes />);
    given.scrollTo({ y: 0, onEnd });
    render(null);
    jump(1500);
  });
  await arrive();
  expect(await page.run(() => [scrollY, results])).toEqual([1500, ['cancelled']]);
});

test('a call outlasts a new query, and typing', async () => {
  await page.run(() => {
    waitForever();
    render(<Panes />);
    html('<input id="field">');
    given.scrollTo({ id: 'a', y: 900, onEnd });
    history.replaceState(null, '', '?page=2');
  });
  await page.click('field');
  await page.press('a');
  await arrive();
  expect(await page.run(() => [tops()[0], results])).toEqual([near(900), ['arrived']]);
});

test('three presses of Space on a button that glides a step add up', async () => {
  await page.run(() => {
    waitForever();
    render(<Panes />);
    html('<button id="more">More</button>');
    $('more').onclick = () => given.scrollTo({ id: 'a', y: given.relative(300), smooth: true });
    $('more').focus();
  });
  for (let left = 3; left--;) await page.press(' ');
  await arrive();
  expect(await page.run(() => tops()[0])).toEqual(near(900));
});
