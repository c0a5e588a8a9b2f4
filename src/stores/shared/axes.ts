/** The names that the DOM gives to one axis. */
export interface Axis {
  name: 'x' | 'y';
  offset: 'scrollLeft' | 'scrollTop';
  content: 'scrollWidth' | 'scrollHeight';
  view: 'clientWidth' | 'clientHeight';
  start: 'left' | 'top';
  end: 'right' | 'bottom';
}

export const X: Axis = {
  name: 'x',
  offset: 'scrollLeft',
  content: 'scrollWidth',
  view: 'clientWidth',
  start: 'left',
  end: 'right',
};

export const Y: Axis = {
  name: 'y',
  offset: 'scrollTop',
  content: 'scrollHeight',
  view: 'clientHeight',
  start: 'top',
  end: 'bottom',
};
