// Names come from outside. Nothing in the console sets markup, so they stay text.

export const byId = id => document.getElementById(id);

/** Makes an element from "tag.class.class", its properties, and children that may be strings. */
export function make(kind, properties, ...children) {
  const [tag, ...classes] = kind.split('.');
  const {style, ...rest} = properties;
  const element = Object.assign(document.createElement(tag), rest);
  element.classList.add(...classes);
  Object.assign(element.style, style);
  element.append(...children.flat().filter(child => child || child === 0));
  return element;
}

export const swatch = (background, shape = '') => make(`span.swatch${shape}`, {style: {background}});
export const name = text => make('span.name', {title: text}, text);
export const aside = text => make('span.aside', {}, text);
export const hint = text => make('p.hint', {}, text);
export const count = number => number.toLocaleString('en');

/** Replaces an element's children, unless the data is as last time, so that no click is lost. */
export function fill(element, data, children) {
  const key = JSON.stringify(data);
  if (element.shown !== key) element.replaceChildren(...children());
  element.shown = key;
}

export function openTab(id) {
  for (const button of document.querySelectorAll('nav button')) {
    button.classList.toggle('open', button.dataset.tab === id);
    byId(button.dataset.tab).hidden = button.dataset.tab !== id;
  }
}
