import * as S from 'scrollet';
import { fadeIn } from 'scrollet/animations';
import { messages } from '../shared/chat.jsx';
import { Card, imageProps } from '../shared/content.jsx';
import { app, drive, everyFrame, expect } from '../shared/drive.js';
import { activity, sleep } from './spy.js';

const happened = new Set();
const note = (name) => () => void happened.add(name);

function Page() {
  const anchor = S.useAnchor();
  const keeper = S.useKeepFocus();
  return (
    <>
      <S.InView onChange={note('in view')}>In view</S.InView>
      <S.Waypoint onEnter={note('waypoint')} />
      <S.Dwell onEnd={note('dwell')}>Dwell</S.Dwell>
      <S.Reveal enter={fadeIn} onEnter={note('reveal')}>
        Reveal
      </S.Reveal>
      <S.LazyImage {...imageProps(0)} placeholder="teal" onLoad={note('image')} />
      <S.Lazy height={200}>
        <Card index={0} />
      </S.Lazy>
      <S.Follow class="log">{messages()}</S.Follow>
      <div ref={anchor.ref} class="log">
        {messages()}
        <S.LoadMore load={() => true} />
      </div>
      <S.ScrollView class="log">
        <S.PullToRefresh onRefresh={() => {}}>
          <S.StickySection sticky="Sticky">{messages()}</S.StickySection>
        </S.PullToRefresh>
      </S.ScrollView>
      <form ref={keeper.ref} class="log">
        {messages()}
      </form>
    </>
  );
}

drive(() => <Page />, {
  // A page that has been used, and has had the time to finish its fades and its dwell.
  async prepare() {
    await everyFrame(10, () => {
      for (const log of app.querySelectorAll('.log')) log.scrollTop += 20;
    });
    const isFading = () =>
      document.getAnimations().some(({ playState }) => playState === 'running');
    while (happened.size < 5 || isFading()) await sleep(100);
    await sleep(500);
    expect(activity.timers && activity.frames && activity.reads, 'the spies see activity');
  },
  async work() {
    Object.assign(activity, { timers: 0, frames: 0, reads: 0 });
    await sleep(3000);
    Object.assign(window.bench.counts, activity);
  },
  check: () => expect(app.querySelector('article'), 'the lazy content mounted'),
});
