/**
 * A conversation, oldest first: a question, its answer, and perhaps the seed of a picture and the
 * number of a message that the answer quotes.
 */
export const EXCHANGES = [
  ['What is Scrollet?', 'Everything a page does in answer to scrolling, as signals for Preact.'],
  ['Does it need a stylesheet?', 'No. Components show their state as data attributes.'],
  ['Can I use it without Preact?', 'Yes. The stores in scrollet/core need only signals.'],
  ['And without a build step?', 'One script tag, and attributes switch the features on.'],
  ['Does it virtualise long lists?', 'Yes. VirtualList mounts only the rows near the view.'],
  ['How many observers does it make?', 'One for each distinct set of options, shared by all.'],
  ['What is a waypoint?', 'A line or an element that tells you it is above, inside or below.'],
  ['And a dwell?', 'An impression: half of the element visible for one unbroken second.'],
  ['Something to look at, please.', 'This one arrived late, and your row stayed put.', 31],
  ['Can the newest row be at the top?', 'Yes, set the edge to top.'],
  ['What happens when a page fails to load?', 'Loading stops, and a button offers to try again.'],
  ['Can two requests overlap?', 'No. The next one waits until the last has finished.'],
  ['Does a scroll re-render my app?', 'Only the components that read a signal that changed.'],
  ['What about reduced motion?', 'Smooth moves become instant, and reveals simply show.'],
  ['Can features share an element?', 'Yes, mergeRefs joins their refs into one.'],
  ['How much set-up does a chat need?', 'One ref on the scroller.'],
  ['What if I scroll up to read?', 'The chat lets go at once, and counts what you miss.'],
  ['And when older messages load?', 'They go in above, and the row you are reading holds still.'],
  ['Even with images that load late?', 'Even then. This one came with no width or height.', 8],
  ['Let me try.', 'Ask for a long answer, then scroll up while it streams.'],
];

const degreesOn = (day) => (22 + Math.sin(day * 1.7) * 7).toFixed(1);

export const READINGS = [
  ...Array.from({ length: 150 }, (_, index) => [
    `How warm was the fern house on day ${index + 1}?`,
    `On day ${index + 1} it was ${degreesOn(index + 1)} °C at noon.`,
  ]),
  ['Which day should I look at again?', 'This one. Press the quote to go there.', undefined, 23],
];

export const SHORT_ANSWER =
  'I only have a script, but it does stream. Ask for a long answer or for a picture, and watch the end stay in view.';

export const PICTURE_ANSWER =
  'Here is one, freshly drawn. It comes late and with no size, as pictures in chats do.';

export const LONG_ANSWER = [
  'A chat has two jobs that pull in opposite directions. It has to keep the newest words on screen, and it has to leave you alone when you are reading something else.',
  'While you are at the end, any growth is followed before the browser paints. It makes no difference whether the cause is a new word, a late image or a composer that got taller.',
  'Try scrolling up now. One notch of the wheel is enough. The chat lets go, this answer carries on below, and a button appears to take you back.',
  'From then on it looks after the row you are reading. Whatever is added, removed or resized above that row, the offset is corrected by the same amount.',
  'That is also how history works. Go to the top and older messages are fetched and put in above you, with nothing on screen moving.',
  'A long answer raises one more question: should the view chase the last line at all? Most people read more slowly than a machine writes.',
  'Turn on the switch under the chat and ask again. Your question goes to the top and stays there, so that you can read from the start.',
  'Come back to the end, by the button or by scrolling, and following resumes.',
].join('\n\n');
