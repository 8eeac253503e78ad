// Elements and controls. Text goes in only as text nodes, so that users' names stay text.

export { count, sentence } from "words";

export const data = JSON.parse(document.getElementById("data").textContent);

export function h(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return node;
}

export const note = (...text) => h("p", { class: "note" }, text);

export const warning = (...text) => h("p", { class: "warning" }, text);

export const button = (text, click, attributes = {}) => h("button", { type: "button", click, ...attributes }, text);

/** Gives a control `name` and `saved` for the address, `words` for print, and `chosen`. */
export const control = (node, properties) =>
  Object.defineProperties(node, Object.getOwnPropertyDescriptors(properties));

/** A labelled list. Its `chosen` is the item itself. */
export function choice(name, label, items, text = (item) => item, first = items[0]) {
  const select = h(
    "select",
    { name },
    items.map((item) => h("option", { selected: item === first }, text(item))),
  );
  const pick = (index) => {
    if (index >= 0) select.selectedIndex = index;
  };
  return control(h("label", {}, label, select), {
    name,
    get chosen() {
      return items[select.selectedIndex];
    },
    set chosen(item) {
      pick(items.indexOf(item));
    },
    get saved() {
      return items.length > 0 ? [text(this.chosen)] : [];
    },
    set saved([wanted]) {
      pick(items.findIndex((item) => text(item) === wanted));
    },
    get words() {
      return `${label}: ${this.saved[0]}`;
    },
  });
}

export function checkbox(name, label, checked) {
  const input = h("input", { type: "checkbox", name, checked });
  return control(h("label", { class: "check" }, input, label), {
    name,
    get chosen() {
      return input.checked;
    },
    set chosen(value) {
      input.checked = value;
    },
    get saved() {
      return [input.checked ? "yes" : "no"];
    },
    set saved([text]) {
      if (text === "yes" || text === "no") input.checked = text === "yes";
    },
    get words() {
      return input.checked ? label : null;
    },
  });
}

export const scrolling = (label, content) =>
  h("div", { class: "scroll", tabindex: 0, role: "region", "aria-label": label }, content);

const NUMBER = /^[-+<>]?[\d.,]+(e[-+]?\d+)?%?$|^–$|^$/;

/** With `stacked`, a phone shows each row as a card. Columns of numbers are set to the right. */
export function table(label, heads, rows, { stacked = false } = {}) {
  const kinds = heads.map((_, i) => rows.every((row) => typeof row[i] === "string" && NUMBER.test(row[i])) && "number");
  const header = heads.map((head, i) => h("th", { scope: "col", class: kinds[i] }, head));
  const lines = rows.map((row) =>
    h(
      "tr",
      {},
      row.map((cell, i) => h("td", { class: kinds[i], "data-head": stacked && heads[i] }, cell)),
    ),
  );
  return scrolling(
    label,
    h("table", { class: stacked && "stacked" }, h("thead", {}, h("tr", {}, header)), h("tbody", {}, lines)),
  );
}

/** In as few runs as have at most so many items each, and of even lengths. */
export function dealt(items, most) {
  const runs = Math.max(1, Math.ceil(items.length / Math.max(1, Math.floor(most))));
  const from = (run) => Math.ceil((run * items.length) / runs);
  return d3.range(runs).map((run) => items.slice(from(run), from(run + 1)));
}
