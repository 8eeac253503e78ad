// A study's pages, as links, and its tables, as downloads.
import { button, h } from "dom";
import { save } from "figure";
import { API, call } from "live/api";

const PAGES = [
  ["summary.html", "Open the summary"],
  ["report.html", "Open the full report"],
];

/** Without this mark Excel misreads accents. The files themselves have none, since R would put it in a column's name. */
const BYTE_ORDER_MARK = "\ufeff";

export function resultFiles(path, mishap) {
  const pages = h("span", { class: "actions" });
  const tables = h("div", { class: "result-files", hidden: true });
  let shown = "";

  const download = (name) =>
    mishap.of(async () => {
      const blob = await call(`${path}/files/${name}`, { as: "blob" });
      save(name, name.endsWith(".csv") ? new Blob([BYTE_ORDER_MARK, blob], { type: blob.type }) : blob);
    });

  function update(names) {
    if (names.join() === shown) return;
    shown = names.join();
    pages.replaceChildren(
      ...PAGES.filter(([name]) => names.includes(name)).map(([name, text], i) =>
        h("a", { href: `${API}${path}/files/${name}`, class: i === 0 ? "button main" : "button" }, text),
      ),
    );
    const others = names.filter((name) => !name.endsWith(".html"));
    tables.hidden = others.length === 0;
    tables.replaceChildren(
      h("h3", {}, "Download the results"),
      h(
        "div",
        { class: "controls" },
        others.map((name) => button(name, download(name), { "data-file": name })),
      ),
    );
  }
  return { pages, tables, update };
}
