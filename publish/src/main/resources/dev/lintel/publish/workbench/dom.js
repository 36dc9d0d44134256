// Builds elements. Strings become text nodes, so a model's text is never read as markup.

export const byId = id => document.getElementById(id);

/** el("a", {href}, "words", child, …). Children that are null, false or empty are left out. */
export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter(child => child || child === 0));
  return element;
}

export const number = value => value.toLocaleString("en");

export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

export const notice = (tone, ...words) => el("p", {className: `notice ${tone}`}, ...words);

export const busy = words => el("p", {className: "busy muted"}, words);

export const option = (value, words) => el("option", {value}, words);

export const facts = pairs => pairs.flatMap(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]);

export const quietButton = (words, onclick) => el("button", {type: "button", className: "quiet", onclick}, words);

export const nothingOpen = words => el("div", {className: "empty"},
  el("p", {}, words),
  el("button", {type: "button", className: "primary choose"}, "Open IFC file"));

/** Appends the first items, and then a button that appends the next. */
export function inBatches(parent, items, render, size, wrap = button => button) {
  parent.append(...items.slice(0, size).map(render));
  const rest = items.slice(size);
  if (rest.length) {
    const more = wrap(quietButton(`Show more (${number(rest.length)} left)`, () => {
      more.remove();
      inBatches(parent, rest, render, size, wrap);
    }));
    parent.append(more);
  }
}

/** Buttons that each save an answer as a file. `formats` holds [label, format, extension]. */
export function downloads(stem, formats, request, failed) {
  const save = async (format, extension) => {
    const href = URL.createObjectURL(await (await request(format)).blob());
    el("a", {href, download: `${stem}.${extension}`}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return ["Download", ...formats.map(([label, format, extension = format]) =>
    quietButton(label, () => save(format, extension).catch(failed)))];
}

/** Runs only the latest of several loads to its end: the earlier ones are aborted, and their failures ignored. */
export function latest(failed) {
  let controller;
  return async load => {
    controller?.abort();
    const {signal} = controller = new AbortController();
    try {
      await load(signal);
    } catch (error) {
      if (!signal.aborted) failed(error);
    }
  };
}
