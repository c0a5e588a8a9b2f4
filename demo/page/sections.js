import { Archive } from '../sections/archive.jsx';
import { BuildLogDoor } from '../sections/build-log.jsx';
import { Chat } from '../sections/chat.jsx';
import { Contacts } from '../sections/contacts.jsx';
import { Feed } from '../sections/feed.jsx';
import { LongForm } from '../sections/form.jsx';
import { Gallery } from '../sections/gallery.jsx';
import { Impressions } from '../sections/impressions.jsx';
import { LazyContent } from '../sections/lazy.jsx';
import { Log } from '../sections/log.jsx';
import { Presets } from '../sections/presets.jsx';
import { Reading } from '../sections/reading.jsx';
import { Reveals } from '../sections/reveals.jsx';
import { ShopDoor } from '../sections/shop.jsx';
import { Terms } from '../sections/terms.jsx';

/** The page, from top to bottom. Without `files`, an id is also the name of the section's source file. */
export const SECTIONS = [
  {
    id: 'chat',
    label: 'Chat',
    title: 'A chat that never jumps',
    uses: ['Follow', 'LoadMore', 'places', 'turnAtTop'],
    text: 'It follows a streamed answer, holds still as history loads, and keeps each conversation’s place.',
    Demo: Chat,
  },
  {
    id: 'archive',
    label: 'Archive',
    title: '100,000 messages',
    uses: ['VirtualList', 'Follow', 'places'],
    text: 'Only the rows near the view are in the page. Drag the scrollbar anywhere, then add a message and see it counted.',
    Demo: Archive,
  },
  {
    id: 'log',
    label: 'Live log',
    title: 'A capped live log',
    uses: ['scrollet/mini/core', 'capRows', 'countUnread'],
    text: 'Plain DOM rows that no framework owns. Only the newest 200 are kept, and nothing is written while the log is off screen.',
    Demo: Log,
  },
  {
    id: 'build-log',
    label: 'Build log',
    title: 'A build log of 200,000 lines',
    uses: ['VirtualList', 'Follow', 'stickyHeaders', 'fullText'],
    text: 'Steps that stick and collapse, links to lines that have yet to arrive, and the browser’s own find and copy.',
    Demo: BuildLogDoor,
    files: ['build-log/log.jsx', 'build-log/link.js', 'build-log/steps.js'],
  },
  {
    id: 'feed',
    label: 'Feed',
    title: 'An infinite feed',
    uses: ['LoadMore'],
    text: 'One request at a time, a screen ahead of you. Make one fail and it waits for you to try again.',
    Demo: Feed,
  },
  {
    id: 'shop',
    label: 'Shop',
    title: 'A shop of 20,000 prints',
    uses: ['grid', 'useRestore', 'LoadMore', 'LazyImage', 'useDwell'],
    text: 'A virtual grid laid out by CSS, on a page of its own. Back and reload return to the same row.',
    Demo: ShopDoor,
    files: ['shop/shop.jsx', 'shop/catalogue.jsx', 'shop/card.jsx'],
  },
  {
    id: 'reading',
    label: 'Waypoints',
    title: 'Read to the end',
    uses: ['Waypoint'],
    text: 'A line at the end of each part ticks it off as you reach it. Jumping past does not count.',
    Demo: Reading,
  },
  {
    id: 'impressions',
    label: 'Impressions',
    title: 'Seen, or only passed?',
    uses: ['useDwell', 'useInView'],
    text: 'A card counts once half of it has been visible for an unbroken second. Sweep sideways past a few, then rest on one.',
    Demo: Impressions,
  },
  {
    id: 'lazy',
    label: 'Lazy content',
    title: 'Content that waits its turn',
    uses: ['Lazy'],
    text: 'The sunflower’s code is fetched as you come near. The chart fetches its own data and fades in when it is ready.',
    Demo: LazyContent,
  },
  {
    id: 'gallery',
    label: 'Gallery',
    title: 'Pictures that arrive gently',
    uses: ['LazyImage'],
    text: 'Each fades in over a thumbnail or its dominant colour. They are slowed down so that you can watch, and one is missing on purpose.',
    Demo: Gallery,
  },
  {
    id: 'presets',
    label: 'Animations',
    title: '76 animations',
    uses: ['Reveal', 'scrollet/animations'],
    text: 'Each preset is a separate import, played by the Web Animations API. Pick one, then use the arrow keys.',
    Demo: Presets,
  },
  {
    id: 'reveals',
    label: 'Reveals',
    title: 'Staggered reveals',
    uses: ['Reveal'],
    text: 'Siblings that come into view together take turns. Scroll away and back to see it again.',
    Demo: Reveals,
  },
  {
    id: 'contacts',
    label: 'Contacts',
    title: 'Sticky letters, pull to refresh',
    uses: ['ScrollView', 'StickySection', 'PullToRefresh'],
    text: 'Each letter sticks while its contacts pass. Pull down with a finger, or press the button, to update their local times.',
    Demo: Contacts,
  },
  {
    id: 'terms',
    label: 'Terms',
    title: 'Terms you have to read',
    uses: ['useScroll'],
    text: 'The button wakes up at the last line, and stays awake when you scroll back.',
    Demo: Terms,
  },
  {
    id: 'form',
    label: 'Long form',
    title: 'Focus that stays in view',
    uses: ['useKeepFocus'],
    text: 'Tab down the form and Shift+Tab back up. The focused field never hides under the sticky header.',
    Demo: LongForm,
  },
];
