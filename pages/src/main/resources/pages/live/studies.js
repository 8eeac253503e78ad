// The list of studies, newest first. Rows are changed in place, so that the keyboard keeps its position.
import { h, note, table } from "dom";
import { actions } from "live/actions";
import { call, mishaps } from "live/api";
import { lostItsFiles, progressKnown, reason, stateWords } from "live/status";

function row(id, mishap) {
  const link = h("a", { href: `#${new URLSearchParams({ study: id })}` });
  const [started, state, why] = [h("span"), h("span", { class: "state" }), h("span", { class: "reason" })];
  const bar = h("progress", { "aria-label": "Years done" });
  const buttons = actions(mishap);
  const cells = [link, started, [state, bar, why], buttons.node].map((cell) => h("td", {}, cell));

  function update(status) {
    link.textContent = status.name ?? id;
    started.textContent = status.started
      ? new Date(status.started).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })
      : "";
    bar.hidden = status.state !== "running" || !progressKnown(status);
    bar.value = status.years_done / Math.max(1, status.years_in_all);
    state.textContent = stateWords(status);
    state.classList.toggle("troubled", reason(status) !== "" || lostItsFiles(status));
    why.textContent = reason(status);
    buttons.update(status);
  }
  return { node: h("tr", { "data-id": id }, cells), update };
}

export function studies() {
  const mishap = mishaps();
  const none = note("There are none yet. Start one below.");
  const list = table("The list of studies", ["Study", "Started", "State", "Action"], []);
  const node = h("section", { id: "studies", tabindex: -1 }, h("h2", {}, "Studies"), none, list, mishap);
  const rows = new Map();

  async function update() {
    const all = await call("studies");
    for (const [id, gone] of rows) {
      if (all.some((status) => status.id === id)) continue;
      if (gone.node.contains(document.activeElement)) node.focus();
      gone.node.remove();
      rows.delete(id);
    }
    for (const status of all) {
      if (!rows.has(status.id)) {
        rows.set(status.id, row(status.id, mishap));
        list.querySelector("tbody").prepend(rows.get(status.id).node);
      }
      const shown = rows.get(status.id);
      if (shown.seen !== JSON.stringify(status)) shown.update(status);
      shown.seen = JSON.stringify(status);
    }
    none.hidden = all.length > 0;
    list.hidden = all.length === 0;
    return all;
  }
  return { node, update };
}
