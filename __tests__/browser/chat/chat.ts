/** Runs in the page. `show` renders a 400 px chat of 40 px rows, changed as it is told. */
export function defineChat() {
  const h = React.createElement;
  window.chat = { first: 0, last: 50, reply: 0, thread: 'row', props: {} };
  window.show = (changes, props) => {
    const {
      first,
      last,
      reply,
      thread,
      extra,
      labels,
      height = 400,
    } = Object.assign(chat, changes);
    Object.assign(chat.props, props);
    const rows = Array.from({ length: last - first }, (_, index) => first + index).flatMap(
      (row) => [
        labels &&
          row % 10 === 0 &&
          h(Gap, { key: `day${row}`, h: 20, style: { position: 'sticky', top: 0 } }),
        h(Gap, { key: thread + row, id: thread + row, h: 40 }, `Message ${row}`),
      ],
    );
    const style = chat.props.page ? undefined : { height, width: 400 };
    render(
      h(StickToBottom, { id: 'chat', tabIndex: 0, style, ...chat.props }, (state) => {
        window.state = state;
        return [rows, h(Gap, { key: 'reply', id: 'reply', h: reply }), extra];
      }),
    );
  };
  window.scroller = () => (chat.props.page ? document.documentElement : $('chat'));
  const view = () => (chat.props.page ? innerHeight : scroller().clientHeight);
  window.behind = () => scroller().scrollHeight - view() - scroller().scrollTop;
  window.grow = async (to, step = 20) => {
    while (chat.reply < to) await (show({ reply: chat.reply + step }), frames(1));
  };
}
