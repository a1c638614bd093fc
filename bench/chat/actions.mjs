// What a reader does with a chat. Each action gives the px by which what they see is wrong.

/** `chat` calls the functions of `app.jsx`, and `tab` gives real input. */
export function actionsOn(tab, chat) {
  async function wheel(deltaY) {
    await tab.mouse.move(300, 200);
    await tab.mouse.wheel({ deltaY });
  }

  /** How far a message moves while `act` is done. By default it is the one that is being read. */
  async function shiftDuring(act, id) {
    await chat.rest();
    id ??= await chat.reading();
    const before = await chat.topOf(id);
    await act();
    await chat.rest();
    return (await chat.topOf(id)) - before;
  }

  const follows = () => chat.stream(40).then(chat.rest).then(chat.hiddenEnd);
  const stays = () => shiftDuring(() => chat.stream(40));
  const inMidStream = (act) => Promise.all([chat.stream(30), chat.stream(5).then(act)]);
  const readAbove = (px = 900) => wheel(-px).then(chat.rest);

  async function paintsOnce() {
    const painted = await tab.evaluate(() => bench.chat.painted);
    return Math.max(...painted) - Math.min(...painted);
  }

  /** The question is at the top and the composer at the bottom, before and after a long reply. */
  async function pins() {
    const misses = [];
    for (const frames of [3, 70]) {
      await chat.stream(frames).then(chat.rest);
      misses.push(await chat.topOf(await chat.lastId(2)), await chat.composerGap());
    }
    return Math.max(...misses.map(Math.abs));
  }

  const following = {
    'Opens at the end': async () => (await paintsOnce()) + (await chat.hiddenEnd()),
    'Follows a reply': follows,
    'The wheel lets go': () => inMidStream(() => wheel(-300)).then(stays),
    async 'PageUp lets go'() {
      await tab.mouse.click(660, 200);
      await chat.rest();
      return inMidStream(() => tab.keyboard.press('PageUp')).then(stays);
    },
    async 'A selection lets go'() {
      const y = (await chat.topOf(await chat.lastId(2))) + 12;
      await tab.mouse.move(20, y);
      await tab.mouse.down();
      await tab.mouse.move(300, y, { steps: 4 });
      await tab.mouse.up();
      return stays();
    },
    'The wheel at the end does not': () => inMidStream(() => wheel(200)).then(follows),
    async Latest() {
      await readAbove();
      await inMidStream(() => tab.click('#latest'));
      return follows();
    },
    'The composer grows': () =>
      chat.update({ composerHeight: 200 }).then(chat.rest).then(chat.hiddenEnd),
    'Older rows come': () => readAbove(10_000).then(() => shiftDuring(chat.loadOlder)),
    async 'The text wraps anew'() {
      await readAbove();
      // The message above it is partly in view, and changes its height by a few lines.
      const shift = await shiftDuring(() => chat.update({ width: 450 }));
      return Math.max(0, Math.abs(shift) - 120);
    },
    async 'Reasoning is opened'() {
      const toggle = `${await chat.lastId()}-toggle`;
      return shiftDuring(() => tab.click(`#${toggle}`), toggle);
    },
    async 'Reasoning folds by itself'() {
      await chat.ask();
      await chat.changeReply({ isThinking: true }).then(chat.rest);
      await inMidStream(() => chat.changeReply({ isThinking: false }));
      return follows();
    },
    'Send while scrolled up': () =>
      readAbove()
        .then(() => chat.ask())
        .then(follows),
    'Switch thread': () => readAbove().then(chat.switchThread).then(follows),
  };

  /** Asks, reads the long reply to its end, and then has `dropped` messages replaced. */
  const again = (dropped) => async () => {
    await chat.ask().then(pins);
    await wheel(5000).then(chat.rest);
    return chat.ask(dropped).then(pins);
  };

  const pinned = {
    'Pinned: send': () => chat.ask().then(pins),
    'Pinned: edit': again(2),
    'Pinned: regenerate': again(1),
    async 'Pinned: a fetched thread'() {
      await chat.fetchThread().then(chat.rest);
      return (await paintsOnce()) + (await chat.hiddenEnd());
    },
  };

  return Object.entries({ ...following, ...pinned }).map(([name, play]) => ({
    name,
    play,
    isPinned: name in pinned,
    rows: name.includes('fetched') ? 0 : 30,
  }));
}
