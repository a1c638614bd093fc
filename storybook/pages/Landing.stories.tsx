import { ScrollIntoView, ScrollLink, ScrollProvider, useElevator } from 'react-scroll-kit';
import { withSource } from '../shared/withSource';
import source from './Landing.stories.tsx?raw';
import './pages.css';

const FEATURES = [
  [
    'Checks every 30 seconds',
    'HTTP, TCP and DNS probes from nine regions, confirmed twice before anyone is woken.',
  ],
  [
    'On-call that makes sense',
    'Rotations, overrides and escalations, in a calendar that the whole team can read.',
  ],
  ['Status pages', 'On your own domain, updated from the same incident that paged you.'],
  [
    'Latency budgets',
    'Set a target for each endpoint, and see how much of it this month has spent.',
  ],
  ['Certificate watch', 'A reminder at thirty, seven and one day before a certificate runs out.'],
  ['Everything as code', 'Keep monitors in the repository, and review them like any other change.'],
];
const STEPS = [
  ['1. Add a URL', 'The first check runs before you have left the page.'],
  ['2. Say who to tell', 'Chat, e-mail, a phone call or a webhook.'],
  ['3. Get on with it', 'You hear from us when something is wrong, and not before.'],
];
const PLANS = [
  ['Hobby', '$0', '10 monitors and one status page.'],
  ['Team', '$24', '100 monitors, on-call and phone alerts.'],
  ['Business', '$90', '1000 monitors, single sign-on and audit logs.'],
];
const QUESTIONS = [
  ['trial', 'Is there a trial?', 'Every plan is free for fourteen days, with no card.'],
  ['private', 'Can you check private services?', 'Yes, through a small agent inside your network.'],
  [
    'refunds',
    'What if I cancel?',
    'The rest of the month is refunded, and your data can be exported.',
  ],
];

const Cards = ({ items }: { items: string[][] }) => (
  <div className="cards">
    {items.map(([title, text]) => (
      <div key={title} className="card">
        <h3>{title}</h3>
        <p>{text}</p>
      </div>
    ))}
  </div>
);

function BackToTop() {
  const { startElevating } = useElevator();
  return <button onClick={startElevating}>Back to top</button>;
}

const LandingPage = () => (
  <ScrollProvider offset="auto">
    <div className="kit landing">
      <header className="bar">
        <ScrollLink to="top" className="brand">
          Lighthouse Keeper
        </ScrollLink>
        <nav aria-label="Sections">
          <ScrollLink to="features" spy>
            Features
          </ScrollLink>
          <ScrollLink to="how" spy>
            How it works
          </ScrollLink>
          <ScrollLink to="pricing" spy>
            Pricing
          </ScrollLink>
          <ScrollLink to="questions" spy>
            Questions
          </ScrollLink>
        </nav>
      </header>
      <main>
        <section className="hero">
          <div>
            <h1>Know it is down before your customers do</h1>
            <p>Uptime checks, on-call and status pages, in one quiet tool.</p>
            <div className="row">
              <ScrollIntoView selector="#pricing">
                <button className="primary">See pricing</button>
              </ScrollIntoView>
              <ScrollLink to="how" className="button">
                How it works
              </ScrollLink>
            </div>
          </div>
          <div className="card">
            <h2 style={{ fontSize: 16 }}>Response time, last 12 hours</h2>
            <div className="chart">
              {[42, 48, 40, 55, 62, 50, 96, 70, 52, 44, 47, 38].map((height, hour) => (
                <i key={hour} style={{ height: `${height}%` }} />
              ))}
            </div>
          </div>
        </section>
        <section id="features">
          <h2>Everything a small team needs</h2>
          <Cards items={FEATURES} />
        </section>
        <section id="how">
          <h2>Running in two minutes</h2>
          <Cards items={STEPS} />
        </section>
        <section id="pricing">
          <h2>Pay for monitors, not seats</h2>
          <div className="cards">
            {PLANS.map(([name, price, text]) => (
              <div key={name} className="card">
                <h3>{name}</h3>
                <div className="price">{price}</div>
                <p>{text}</p>
                <ScrollLink to="refunds" block="center">
                  Cancel any time
                </ScrollLink>
              </div>
            ))}
          </div>
        </section>
        <section id="questions">
          <h2>Questions</h2>
          {QUESTIONS.map(([id, question, answer]) => (
            <details key={id}>
              <summary>{question}</summary>
              <p id={id}>{answer}</p>
            </details>
          ))}
        </section>
      </main>
      <footer className="row">
        <span>A made-up product, scrolled by react-scroll-kit.</span>
        <BackToTop />
      </footer>
    </div>
  </ScrollProvider>
);

export default { title: 'Guides/Navbar', id: 'pages-landing', parameters: withSource(source) };
export const Landing = { name: 'Navbar', render: () => <LandingPage /> };
