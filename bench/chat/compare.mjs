// The parts of the benchmark that hold the chat against its peers.
import { actionsOn } from './actions.mjs';

const CONTENDERS = ['kit', '@shadcn/react', 'use-stick-to-bottom'];
/** use-stick-to-bottom has no way to keep a question at the top, and leaves older rows to the browser. */
const offers = (contender, { isPinned, name }) =>
  contender !== 'use-stick-to-bottom' || !(isPinned || name === 'Older rows come');

export function chatParts({ tab, load, measure, medians }) {
  const call = (name, args) => tab.evaluate((name, args) => bench.chat[name](...args), name, args);
  const chat = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) =>
          call(name, args),
    },
  );

  async function judge({ name, play, isPinned, rows }, contender, isSticky) {
    if (!offers(contender, { isPinned, name })) return 'not offered';
    await load();
    await chat.watchPaints();
    await chat.open({ contender, isSticky, isPinned, rows });
    await chat.rest();
    const miss = Math.abs(await play());
    if (miss <= 2) return 'right';
    if (contender === 'kit') process.exitCode = 1;
    return `${Math.round(miss)} px off`;
  }

  return {
    async chat() {
      const actions = actionsOn(tab, chat).filter(({ name }) =>
        name.includes(process.env.ROW ?? ''),
      );
      for (const isSticky of [false, true]) {
        const table = {};
        for (const action of actions) {
          const row = (table[action.name] = {});
          for (const each of CONTENDERS) row[each] = await judge(action, each, isSticky);
        }
        console.log(isSticky ? 'The composer sticks, inside' : 'The composer is outside');
        console.table(table);
      }
    },

    async stream() {
      for (const rows of [500, 5000]) {
        for (const isPinned of [false, true]) {
          const names = CONTENDERS.filter((each) => offers(each, { isPinned }));
          const times = await medians(names, 7, async (contender) => {
            await chat.open({ contender, isPinned, rows });
            await chat.ask().then(chat.rest);
            const cost = await measure(() => chat.stream(120).then(chat.rest));
            const miss = await (isPinned ? chat.lastId(2).then(chat.topOf) : chat.hiddenEnd());
            if (Math.abs(miss) > 2) throw new Error(`${contender} is ${miss} px off.`);
            return cost;
          });
          console.log(`${rows} rows, ${isPinned ? 'pinned' : 'following'}`);
          console.table(times);
        }
      }
    },
  };
}
