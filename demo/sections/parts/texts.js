export const GUIDE = [
  {
    title: 'Sow',
    paragraphs: [
      'Fill a tray with fine compost, firm it lightly and water it before the seed goes in. Watering afterwards washes small seed into the corners.',
      'Sow more thinly than feels right. Cover each seed to about twice its own depth, and leave the dust-like ones on the surface, where the light can reach them.',
      'Write the label now. In a fortnight every seedling looks like every other.',
    ],
  },
  {
    title: 'Prick out',
    paragraphs: [
      'The first pair of leaves came packed in the seed. Wait for the second pair, which has the shape of the grown plant, and then give each seedling a pot of its own.',
      'Lift from underneath with a pencil and hold the plant by a leaf. It can grow another leaf, but it has only one stem.',
      'Keep the pots bright and cool. Warmth without light makes them tall and weak.',
    ],
  },
  {
    title: 'Plant out',
    paragraphs: [
      'A plant raised indoors has never met the wind. Stand it outside by day and bring it in at night for a week or two.',
      'Once the frosts are over, choose a dull afternoon. Dig a hole a little wider than the pot, set the plant at its old depth and water it well.',
      'Then leave it alone. The first weeks of growing happen underground.',
    ],
  },
];

export const TERMS = [
  ['The plot', 'You may grow what you like between the four pegs. The pegs stay where they are.'],
  ['Water', 'The tap is shared. Whoever empties the barrel fills the barrel.'],
  ['Tools', 'Borrowed tools go back to the shed on the same day, with less mud than they left.'],
  ['Mint', 'Mint is grown in a pot. Mint that leaves its pot remains your mint, wherever it goes.'],
  ['Courgettes', 'You may offer a neighbour courgettes twice a week. The neighbour may hide.'],
  ['Compost', 'Peelings and prunings are welcome on the heap. Bindweed is not.'],
  ['Wildlife', 'Hedgehogs have right of way. Slugs may be asked to leave.'],
  ['The gate', 'The last to go shuts the gate, and checks that they really are the last.'],
  ['These terms', 'They bind nobody. They are here so that you have something to scroll.'],
];
