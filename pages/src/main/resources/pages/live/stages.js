// The four services, by the messages that each has sent.
import { h, note } from "dom";
import { call } from "live/api";

const STAGES = [
  ["mse.observations", "1. The simulated stock", "years of data"],
  ["mse.assessments", "2. Estimation", "assessments"],
  ["mse.decisions", "3. Harvest rule", "decisions"],
  ["mse.outcomes", "4. To the metrics", "outcomes"],
];

export function stages() {
  const list = h("ol", { class: "stages" });
  let before = null;

  async function update() {
    const now = { counts: await call("stages"), seconds: performance.now() / 1000 };
    list.replaceChildren(
      ...STAGES.map(([topic, name, noun]) => {
        const rate = before && (now.counts[topic] - before.counts[topic]) / (now.seconds - before.seconds);
        const pace = rate > 0 ? `${Math.ceil(rate).toLocaleString("en-US")} a second` : "idle";
        return h(
          "li",
          { class: rate > 0 && "busy" },
          h("b", {}, name),
          h("span", {}, `${now.counts[topic].toLocaleString("en-US")} ${noun}`),
          h("span", { class: "note" }, before ? pace : "measuring…"),
        );
      }),
    );
    before = now;
  }

  function stale() {
    before = null;
    for (const stage of list.children) {
      stage.className = "";
      stage.lastChild.textContent = "not known just now";
    }
  }

  const intro = note("Each simulated year goes through these four steps. The counts are over all studies.");
  return { node: h("section", { id: "stages" }, h("h2", {}, "The services"), intro, list), update, stale };
}
