import { buildSync } from 'esbuild';
import { near, page, useFixture } from '../harness/page.js';

useFixture();

test('a provider’s offset and useReveal reach the link of a second copy of the kit', async () => {
  const [copy] = buildSync({
    entryPoints: ['components/index.ts'],
    bundle: true,
    write: false,
    format: 'cjs',
    packages: 'external',
    jsx: 'transform',
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"development"' },
  }).outputFiles;
  await page.run((source) => {
    const other = {};
    new Function('module', 'require', source)(other, () => React);
    const { ScrollLink: OtherLink } = other.exports;
    function Tab() {
      const [isOpen, setOpen] = React.useState(false);
      useReveal(() => (setOpen(true), true));
      return (
        isOpen && (
          <>
            <Gap h={2000} />
            <Gap id="t" h={900} />
          </>
        )
      );
    }
    render(
      <ScrollProvider offset={70}>
        <OtherLink id="link" to="t" onEnd={onEnd}>
          Go
        </OtherLink>
        <Tab />
      </ScrollProvider>,
    );
  }, copy.text);
  await page.click('link');
  await page.run(() => until(() => results.length));
  expect(await page.atRest(() => [results, topOf('t')])).toEqual([['arrived'], near(70)]);
});
