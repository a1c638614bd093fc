import { DRIVERS, near, page as usualPage, useCalmPage } from '../harness/page.js';
import { landingCases } from './landingCases.js';

const calmPage = useCalmPage();

describe.each(DRIVERS)('with the %s driver, a ScrollLink lands', (name, driver) => {
  test.each(Object.entries(landingCases))('%s', async (_, each) => {
    const page = each.reducedMotion ? calmPage() : usualPage;
    const { to = 't', offset, next } = each;
    await page.open();
    await page.run(
      (markup, rules, to, props) => {
        css(`nav { position: fixed; right: 40px; bottom: 40px; z-index: 1 } ${rules}`);
        html(markup);
        render(
          <nav>
            <ScrollLink id="link" to={to} onEnd={onEnd} {...props}>
              First
            </ScrollLink>{' '}
            <ScrollLink id="link2" to="second" onEnd={onEnd} {...props}>
              Second
            </ScrollLink>
          </nav>,
        );
      },
      each.html,
      each.css ?? '',
      to,
      { ...driver, ...(name === 'timed' && next && next !== 'Tab' && { duration: 2000 }), offset },
    );
    if (each.before) await page.run(each.before);
    await page.run(`() => {
      window.samples = record();
      $('link').addEventListener('click', () => (window.scenario = (${each.onClick ?? '() => {}'})()));
    }`);

    // WebKit's own animation is over in 200 ms, so the second click comes from inside the page,
    // and there the wheel does not wait for the first move.
    if (next === 'second link') {
      await page.run(() => void until(() => scrollY > 0).then(() => $('link2').click()));
    }
    await page.click('link');
    if (next === 'wheel') {
      if (harness.engine !== 'webkit') await page.run(() => until(() => scrollY > 0));
      await page.wheel(200, 300, 100);
    }
    await page.run(async () => {
      await window.scenario;
      await until(() => results.length);
      await rest();
    });
    if (next === 'Tab') await page.press('Tab');

    const samples = await page.run(() => samples);
    const between = samples.filter((y) => y > 1 && y < 2999);
    if (each.motion === 'jump') expect(between).toEqual([]);
    if (each.motion === 'steady') {
      expect(between.filter((y) => y % 600).length).toBeGreaterThan(0);
      expect(samples).toEqual([...samples].sort((a, b) => a - b));
    }
    expect(await page.run(each.miss ?? (() => topOf('t')))).toEqual(near(0));
    expect(await page.run(() => [results, complaints])).toEqual([each.results ?? ['arrived'], []]);
  });
});
