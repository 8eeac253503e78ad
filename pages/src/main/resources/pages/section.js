// A page of sections, each drawn again when its controls, the page's filters or the page's width change.
import { keep, whenRestored } from "address";
import { h } from "dom";
import { PRINT_WIDTH, printing, whenPrinting } from "print";

const drawers = [];
let drawnWidth = 0;

/**
 * `render` takes the width in pixels, and returns the content. The address keeps the controls, and paper has them in
 * words. `scope` gives a line on what the section covers.
 */
export function section({ id, title, intro, controls = [], scope, render }) {
  const [heading, body] = [h("div"), h("div")];
  controls.forEach(keep);
  const draw = () => {
    const focused = body.contains(document.activeElement) && document.activeElement.ariaLabel;
    body.replaceChildren(h("div", {}, render(printing ? PRINT_WIDTH : body.clientWidth || PRINT_WIDTH)));
    if (focused) [...body.querySelectorAll("button")].find((each) => each.ariaLabel === focused)?.focus();
    const chosen = controls.map((control) => control.words).filter(Boolean);
    heading.replaceChildren(
      h("p", { class: "scope" }, scope?.()),
      h("p", { class: "chosen" }, chosen.length > 0 && `${chosen.join(". ")}.`),
    );
  };
  drawers.push(draw);
  return h(
    "section",
    { id },
    h("header", {}, h("h2", {}, title), intro && h("p", {}, intro), heading),
    controls.length > 0 && h("div", { class: "controls", change: draw }, controls),
    body,
  );
}

export function redraw() {
  drawnWidth = document.body.clientWidth;
  for (const draw of drawers) draw();
}

const opened = new Set();

/** Folded on a screen until the reader opens it, and open on paper. */
export const folded = (summary, content) =>
  h(
    "details",
    {
      open: printing || opened.has(summary),
      toggle: ({ target }) =>
        printing || !target.isConnected || (target.open ? opened.add(summary) : opened.delete(summary)),
    },
    h("summary", {}, summary),
    content,
  );

/** Controls that act on the whole page. */
export const panel = (...rows) =>
  h(
    "div",
    { class: "panel", change: redraw },
    rows.filter(Boolean).map((row) => h("div", { class: "controls" }, row)),
  );

export const contents = (sections) =>
  h(
    "nav",
    { "aria-label": "Contents" },
    sections.map((each) =>
      h(
        "a",
        {
          href: `#${each.id}`,
          // Following the link would drop the reader's choices from the address.
          click: (event) => {
            event.preventDefault();
            each.tabIndex = -1;
            each.focus({ preventScroll: true });
            each.scrollIntoView();
          },
        },
        each.querySelector("h2").textContent,
      ),
    ),
  );

addEventListener("resize", () => document.body.clientWidth !== drawnWidth && redraw());
whenPrinting(redraw);
whenRestored(redraw);
