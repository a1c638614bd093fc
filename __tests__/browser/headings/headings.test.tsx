import { near, page, useFixture } from '../harness/page.js';

function defineContents() {
  window.seen = [];
  window.Contents = (options) => {
    const headings = useHeadings(options);
    React.useEffect(() => void (seen.at(-1) === headings || seen.push(headings)), [headings]);
    return null;
  };
  window.ids = () => seen.at(-1).map(({ id }) => id);
}

useFixture();
beforeEach(() => page.run(defineContents));

test('it lists the visible headings, and gives ids as GitHub does', async () => {
  await page.run(() => {
    html(`<p id="taken"></p><h1>Title</h1><h2>Getting started</h2><h3>Getting  started<a aria-hidden="true">#</a></h3>
      <h2 id="own">Ours</h2><h2>Über uns &amp; 日本語?</h2><h2>Taken</h2><h2 hidden>Gone</h2><h2> </h2>
      <h3>&lt;img src=x&gt; snake_case</h3><details><h2>Shut</h2></details>`);
    render(<Contents />);
  });
  expect(await page.atRest(() => seen.at(-1).map(Object.values))).toEqual([
    ['getting-started', 'Getting started', 2],
    ['getting-started-1', 'Getting started', 3],
    ['own', 'Ours', 2],
    ['über-uns--日本語', 'Über uns & 日本語?', 2],
    ['taken-1', 'Taken', 2],
    ['img-srcx-snake_case', '<img src=x> snake_case', 3],
  ]);
});

test('a text that streams in ends with the ids of the whole', async () => {
  const found = await page.run(async () => {
    const text = 'Set up|Set up fast|Set up';
    for (let length = 1; length <= text.length; length++) {
      render(
        <>
          <Contents />
          {text
            .slice(0, length)
            .split('|')
            .map((each, key) => (
              <h2 key={key}>{each}</h2>
            ))}
        </>,
      );
      await frames(2);
    }
    await rest();
    return [ids(), [...document.querySelectorAll('h2')].map(({ id }) => id)];
  });
  expect(found).toEqual(Array(2).fill(['set-up', 'set-up-fast', 'set-up-1']));
});

test('it follows a ref that is filled later, and then replaced, by another component', async () => {
  const found = await page.run(async () => {
    const root = React.createRef();
    function Article() {
      const [title, setTitle] = React.useState('');
      window.open = (next) => (setTitle(next), frames(4).then(rest).then(ids));
      return (
        title && (
          <article key={title} ref={root}>
            <h4>{title}</h4>
          </article>
        )
      );
    }
    render(
      <>
        <h4>Outside</h4>
        <Contents root={root} selector="h4" />
        <Article />
      </>,
    );
    return [await open(''), await open('One'), await open('Two')];
  });
  expect(found).toEqual([[], ['one'], ['two']]);
});

test('it keeps its identity, and does no work, while its headings do not change', async () => {
  const counts = await page.run(async () => {
    html('<article id="article"><h2>One</h2><p id="text"></p></article><p id="outside"></p>');
    render(<Contents root={$('article')} />);
    await rest();
    const before = seen.length;
    $('text').append('More');
    await rest();
    let searches = 0;
    intercept(Element.prototype, 'querySelectorAll', () => searches++);
    $('outside').append('Elsewhere');
    render(<Contents root={$('article')} />);
    jump(10);
    await rest();
    return [seen.length - before, searches];
  });
  expect(counts).toEqual([0, 0]);
});

test.each([
  [true, 50],
  [false, 0],
])('a page opened at an id that it makes lands (provider: %s)', async (hasProvider, top) => {
  await page.open('/#second-part');
  await page.run(defineContents);
  await page.run((hasProvider) => {
    const all = (
      <>
        <Contents />
        <Gap h={2000} />
        <h2>Second part</h2>
        <Gap h={2000} />
      </>
    );
    render(hasProvider ? <ScrollProvider offset={50}>{all}</ScrollProvider> : all);
    return until(() => scrollY);
  }, hasProvider);
  expect(await page.atRest(() => topOf('second-part'))).toEqual(near(top));
});

test('it is empty on the server, and leaves a boundary alone until that is hydrated', async () => {
  const found = await page.run(async () => {
    const Late = () => (window.gate && React.use(gate), (<h2>Late</h2>));
    const Count = () => <p id="count">{useHeadings().length}</p>;
    const app = (
      <>
        <Contents />
        <Count />
        <h2>Early</h2>
        <React.Suspense>
          <Late />
        </React.Suspense>
      </>
    );
    html(`<div id="app">${renderToString(app)}</div>`);
    const served = $('count').textContent;
    let open;
    window.gate = new Promise((done) => (open = done));
    hydrateRoot($('app'), app);
    await until(() => seen.at(-1)?.length);
    const early = ids();
    open();
    await until(() => ids().length > 1);
    return [served, early, ids()];
  });
  expect(found).toEqual(['0', ['early'], ['early', 'late']]);
});

const UNSEEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip:rect(0,0,0,0);white-space:nowrap';

test('the text is what a sighted reader sees, and the id goes by the markup', async () => {
  await page.run((unseen) => {
    css(`.unseen { ${unseen} } .gone { display: none } .off { position: absolute; left: -9999px }`);
    html(`<h2>Install<a href="#install">¶</a></h2><h2><a href="#use">#</a> Use</h2><h2>C#</h2>
      <h2>Plans<span class="unseen"> and prices</span></h2><h2>Help<i class="gone"> me</i></h2>
      <h2>Keys<a href="#keys"><b class="off">Permalink</b>#</a></h2><h2><a href="#and">&&</a></h2>
      <h2 aria-label="Fast"><b aria-hidden="true">Fa</b><b aria-hidden="true">st</b></h2><h2>Fast</h2>
      <h2><b class="unseen">Split</b><b aria-hidden="true">Sp</b><b aria-hidden="true">lit</b></h2>
      <h2 class="unseen">Menu</h2><div class="unseen"><h2>Footer</h2></div><h2>Menu</h2>`);
    render(<Contents />);
  }, UNSEEN);
  expect(await page.atRest(() => seen.at(-1).map(({ id, text }) => [id, text]))).toEqual([
    ['install', 'Install'],
    ['-use', 'Use'],
    ['c', 'C#'],
    ['plans-and-prices', 'Plans'],
    ['help-me', 'Help'],
    ['keyspermalink', 'Keys'],
    ['section', '&&'],
    ['fast-1', 'Fast'],
    ['fast', 'Fast'],
    ['split', 'Split'],
    ['menu-1', 'Menu'],
  ]);
});

test.each(['wraps it in font', 'changes it in place'])(
  'an id outlasts a translator that %s, and follows the app',
  async (way) => {
    const found = await page.run(async (way) => {
      const show = (title) =>
        render(
          <>
            <Contents />
            <h2>{title}</h2>
            <div dangerouslySetInnerHTML={markup} />
          </>,
        );
      const markup = { __html: '<h2>Usage</h2>' };
      show('Install');
      await rest();
      for (const heading of document.querySelectorAll('h2')) {
        const text = `${heading.textContent}ieren`;
        if (way.includes('font')) heading.innerHTML = `<font><font>${text}</font></font>`;
        else [heading.firstChild.nodeValue, document.documentElement.lang] = [text, 'de'];
      }
      await rest();
      const translated = seen.at(-1).map(({ id, text }) => [id, text]);
      show('Set up');
      await rest();
      return [translated, ids()];
    }, way);
    expect(found).toEqual([
      [
        ['install', 'Installieren'],
        ['usage', 'Usageieren'],
      ],
      ['set-up', 'usage'],
    ]);
  },
);

test('among 1000 headings, a clock and a growing log read none, and a removal is seen', async () => {
  const found = await page.run(async () => {
    html(`<p id="clock">0</p><div id="log"></div><div id="part"><h2>First</h2></div>`);
    html(Array.from({ length: 1000 }, (_, index) => `<h2>Part ${index}</h2>`).join(''));
    render(<Contents />);
    await rest();
    let reads = 0;
    intercept(window, 'getComputedStyle', () => reads++);
    for (let tick = 1; tick <= 20; tick++) {
      $('clock').textContent = tick;
      $('log').insertAdjacentHTML('beforeend', `<p>${tick}</p>`);
      await frames(3);
    }
    const whileTicking = reads;
    $('part').remove();
    await rest();
    return [whileTicking, ids().length];
  });
  expect(found).toEqual([0, 1000]);
});

test('one more among 1000 headings with one text looks up few ids', async () => {
  const [lookUps, last] = await page.run(async () => {
    html('<h2>Example</h2>'.repeat(1000));
    render(<Contents />);
    await rest();
    let lookUps = 0;
    intercept(Document.prototype, 'getElementById', () => lookUps++);
    html('<h2>Example</h2>');
    await rest();
    return [lookUps, ids().at(-1)];
  });
  expect(last).toBe('example-1000');
  expect(lookUps).toBeLessThan(10_000);
});

test.each(['', 'id="later"'])(
  'a table of contents that is mounted later, at a hash, moves nothing (%s)',
  async (id) => {
    await page.run((id) => {
      history.replaceState(null, '', '#later');
      html(`${gap(2000)}<h2 ${id}>Later</h2>${gap(2000)}`);
    }, id);
    await page.press('a');
    await page.atRest(() => {
      const Contents = () => <p id="count">{useHeadings().length}</p>;
      render(<Contents />);
    });
    expect(await page.atRest(() => [$('count').textContent, scrollY])).toEqual(['1', 0]);
  },
);
