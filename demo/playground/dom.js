export const find = (selector) => document.querySelector(selector);

/** Children that are text stay text. Those that are `false` or absent are left out. */
export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** A function that says whether it is still the newest that was asked for, so that slow work can give way. */
export function turns() {
  let newest = 0;
  return () => {
    const own = ++newest;
    return () => own === newest;
  };
}
