// The list of studies. Rows are changed in place, so that the keyboard keeps its position.
import { button, h, note, table } from "dom";
import { call, get, reporting } from "live/api";

export function studies(open) {
  const refusal = h("p", { class: "warning", role: "alert" });
  const none = note("There are none yet. Submit one below.");
  const list = table("Studies", ["Study", "Started", "Progress", "State", "Action"], []);
  const rows = new Map();

  function rowFor(id) {
    const parts = {
      name: button("", () => open(id)),
      started: h("span"),
      bar: h("progress", { "aria-label": "Years done" }),
      state: h("span", { class: "state" }),
      cancel: button(
        "Cancel",
        reporting(refusal, () => call(`studies/${encodeURIComponent(id)}/cancel`, { method: "POST" })),
      ),
    };
    list.querySelector("tbody").prepend(
      h(
        "tr",
        { "data-id": id },
        Object.values(parts).map((part) => h("td", {}, part)),
      ),
    );
    rows.set(id, parts);
    return parts;
  }

  async function update() {
    const all = await get("studies");
    for (const status of all) {
      const row = rows.get(status.id) ?? rowFor(status.id);
      row.name.textContent = status.name ?? status.id;
      row.started.textContent = status.started
        ? new Date(status.started).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })
        : "";
      row.bar.value = status.years_done / Math.max(1, status.years_in_all);
      row.state.textContent =
        (status.queue_position ? `number ${status.queue_position} in the queue` : status.state) +
        (status.failed_trajectories > 0 ? `, ${status.failed_trajectories} trajectories failed` : "");
      row.cancel.hidden = status.state !== "running";
    }
    none.hidden = all.length > 0;
    list.hidden = all.length === 0;
    return all;
  }
  return { node: h("section", { id: "studies" }, h("h2", {}, "Studies"), none, list, refusal), update };
}
