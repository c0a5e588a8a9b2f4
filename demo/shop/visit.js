/** The product whose card was last pressed, until that card has the focus again. */
let opened;

/** The way from a card to its product's page and back. */
export const visit = {
  begin(id) {
    opened = id;
  },
  /** Whether the entry before this one is the catalogue. Noted in the entry, to outlast a reload. */
  isFromCatalogue(id) {
    if (id === opened) history.replaceState({ ...history.state, isFromCatalogue: true }, '');
    return !!history.state?.isFromCatalogue;
  },
  /** Lets Tab go on from the card that was pressed. */
  returnFocus(id, link) {
    if (id !== opened) return;
    opened = undefined;
    if (document.activeElement === document.body) link.focus({ preventScroll: true });
  },
};
