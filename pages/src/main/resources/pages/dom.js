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

export const table = (label, heads, rows) =>
  scrolling(
    label,
    h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          heads.map((head) => h("th", { scope: "col" }, head)),
        ),
      ),
      h(
        "tbody",
        {},
        rows.map((row) =>
          h(
            "tr",
            {},
            row.map((cell) => h("td", {}, cell)),
          ),
        ),
      ),
    ),
  );
