import { near, page, useFixture } from '../browser/harness/page.js';

useFixture();

test('in react-markdown, a link to a heading and a footnote land clear of the header', async () => {
  await page.run(async () => {
    css(
      'header { position: sticky; top: 0; height: 80px } h2 { margin: 1000px 0 0 } section { margin: 2000px 0 }',
    );
    const text =
      '[Go](#über-uns-1)\n\n## Über uns\n\n## Über *uns*\n\nA claim[^1]\n\n[^1]: Its source';
    const Contents = () => void (window.headings = useHeadings());
    for (let length = 20; length < text.length + 20; length += 20) {
      render(
        <ScrollProvider anchors offset="auto" onEnd={onEnd}>
          <header />
          <Contents />
          <Markdown remarkPlugins={[remarkGfm]}>{text.slice(0, length)}</Markdown>
        </ScrollProvider>,
      );
      await rest();
    }
    document.links[0].id = 'go';
    document.links[2].id = 'back';
  });
  const tops = [];
  for (const id of ['go', 'user-content-fnref-1', 'back']) {
    await page.click(id);
    await page.run((count) => until(() => results.length > count), tops.length);
    tops.push(await page.atRest(() => [document.activeElement.id, topOf(document.activeElement)]));
  }
  expect(tops).toEqual(
    ['über-uns-1', 'user-content-fn-1', 'user-content-fnref-1'].map((id) => [id, near(80)]),
  );
  expect(await page.run(() => headings.map(({ text }) => text))).toEqual([
    'Über uns',
    'Über uns',
    'Footnotes',
  ]);
});
