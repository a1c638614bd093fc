// The three chat scrollers, each as its own docs have it. `toEnd` gets the way to go to the end.
import { MessageScroller, useMessageScroller } from '@shadcn/react/message-scroller';
import { useImperativeHandle } from 'react';
import { StickToBottom, useStickToBottomContext } from 'react-scroll-kit';
import * as stick from 'use-stick-to-bottom';

const FRAME = { position: 'relative', flex: 1, minHeight: 0 };
const VIEWPORT = { height: '100%', overflowY: 'auto' };
const CONTENT = { display: 'flex', flexDirection: 'column', gap: 16, minHeight: '100%' };

function Latest({ useContext, toEnd }) {
  const { isAtBottom, scrollToBottom } = useContext();
  useImperativeHandle(toEnd, () => () => scrollToBottom());
  return isAtBottom ? null : <button id="latest" onClick={() => scrollToBottom()} />;
}

function Kit({ messages, renderRow, isPinned, composer, toEnd }) {
  const question = messages.findLast(({ isQuestion }) => isQuestion);
  return (
    <div style={FRAME}>
      <StickToBottom
        style={VIEWPORT}
        contentProps={{ style: CONTENT }}
        turn={isPinned ? question?.id : undefined}
      >
        {messages.map(renderRow)}
        <Latest useContext={useStickToBottomContext} toEnd={toEnd} />
        {composer}
      </StickToBottom>
    </div>
  );
}

function ShadcnHandle({ toEnd }) {
  const { scrollToEnd } = useMessageScroller();
  useImperativeHandle(toEnd, () => () => scrollToEnd());
  return null;
}

/** Every child of its content has to be an item, so a sticky composer comes after that. */
function Shadcn({ messages, renderRow, isPinned, composer, toEnd }) {
  const { Provider, Root, Viewport, Content, Item, Button } = MessageScroller;
  return (
    <Provider
      autoScroll={!isPinned}
      defaultScrollPosition={isPinned ? 'last-anchor' : 'end'}
      scrollPreviousItemPeek={0}
    >
      <ShadcnHandle toEnd={toEnd} />
      <Root style={FRAME}>
        <Viewport style={VIEWPORT}>
          <Content style={CONTENT}>
            {messages.map((message) => (
              <Item
                key={message.id}
                messageId={message.id}
                scrollAnchor={isPinned && message.isQuestion}
              >
                {renderRow(message)}
              </Item>
            ))}
          </Content>
          {composer}
        </Viewport>
        <Button id="latest" />
      </Root>
    </Provider>
  );
}

const Stick = ({ messages, renderRow, composer, toEnd }) => (
  <stick.StickToBottom style={FRAME} initial="instant" resize="instant">
    <stick.StickToBottom.Content style={CONTENT}>
      {messages.map(renderRow)}
      {composer}
    </stick.StickToBottom.Content>
    <Latest useContext={stick.useStickToBottomContext} toEnd={toEnd} />
  </stick.StickToBottom>
);

export const scrollers = { kit: Kit, '@shadcn/react': Shadcn, 'use-stick-to-bottom': Stick };
