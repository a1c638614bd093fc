/** Runs in the page. `Site` has a link to each of the two `sections`. */
export function defineSite() {
  css('nav { position: fixed; top: 100px; right: 40px } nav a { padding: 8px }');
  window.Site = ({ children, link, ...props }) => (
    <ScrollProvider onEnd={onEnd} {...props}>
      {children}
      <nav>
        <ScrollLink id="link" to="t" {...link}>
          One
        </ScrollLink>
        <ScrollLink id="other" to="u">
          Two
        </ScrollLink>
        <input id="field" />
        <button id="button">Button</button>
      </nav>
    </ScrollProvider>
  );
  window.sections = (
    <>
      <Gap h={4000} />
      <Gap id="t" h={2000} />
      <Gap id="u" h={2000} />
    </>
  );
}
