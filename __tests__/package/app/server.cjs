// Prints the HTML that the kit renders on a server, as loaded by `require` and by `import`.
const React = require('react');
const { renderToString } = require('react-dom/server');
const everything = require('./everything.cjs');

async function main() {
  const kits = [require('react-scroll-kit'), await import('react-scroll-kit')];
  const cores = [require('react-scroll-kit/core'), await import('react-scroll-kit/core')];
  console.log(
    JSON.stringify({
      pages: kits.map((kit) => renderToString(everything(kit, React))),
      results: await Promise.all(cores.map((core) => core.animateScrollTo(100))),
      version: React.version,
    }),
  );
}
void main();
