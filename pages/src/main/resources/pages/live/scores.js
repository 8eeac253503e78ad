// A study's metrics, over the trajectories that have ended.
import { count, h, note } from "dom";
import { call } from "live/api";
import { boardOrder, metricTable } from "metric-table";
import { PRINT_WIDTH, printing } from "print";

const MOST_RULES_NAMED = 4;

function named(rules) {
  const more = rules.length - MOST_RULES_NAMED;
  return more > 1 ? `${rules.slice(0, MOST_RULES_NAMED).join(", ")} and ${more} more` : rules.join(", ");
}

/** How many replicates each rule's figures rest on. */
function basis(rows, replicates) {
  const groups = d3.groups(rows, (row) => row.ended);
  if (groups.length === 1) return `Every rule has ${groups[0][0]} of its ${count(replicates, "replicate")}.`;
  const each = groups.map(([ended, same]) => `${ended} for ${named(same.map((row) => row.rule))}`);
  return `Replicates that ended, of ${replicates}: ${each.join("; ")}. So the rules have not all met the same futures.`;
}

export function scores(path, design, scenario) {
  const node = h("div", { id: "scores" });
  const table = metricTable();
  const metrics = boardOrder(design.metrics).filter((each) => each.shown !== false && !each.name.includes("_mating"));
  let [lines, state] = [[], null];

  function content() {
    const rows = d3
      .groups(
        lines.filter((line) => line.scenario === scenario.chosen),
        (line) => line.rule,
      )
      .map(([rule, values]) => ({
        rule,
        values: Object.fromEntries(values.map((line) => [line.metric, line])),
        ended: d3.max(values, (line) => line.replicates),
      }));
    if (!rows.some((row) => row.ended > 0))
      return [
        note(state === "running" ? "There are no figures yet." : "There are no figures: no replicate ran to its end."),
      ];
    return [
      table(metrics, rows, printing ? { width: PRINT_WIDTH } : {}),
      note(
        design.scenarios.length > 1 && `Scenario ${scenario.chosen}. `,
        state !== "done" && "These figures are not final. ",
        basis(rows, design.replicates),
        " Darker is more: blue where more is better, orange where it is worse. ± is the Monte Carlo standard error.",
      ),
    ];
  }

  function draw() {
    const scroller = () => node.querySelector(".scroll");
    const [focused, scrolled] = [document.activeElement, scroller()?.scrollLeft];
    const wasScroller = focused === scroller();
    node.replaceChildren(...content());
    scroller()?.scrollTo(scrolled, 0);
    const again = wasScroller ? scroller() : node.querySelector(`[data-sort="${focused.dataset.sort}"]`);
    again?.focus({ preventScroll: true });
  }

  async function load(status) {
    const before = JSON.stringify([lines, state]);
    [lines, state] = [await call(`${path}/metrics`), status.state];
    if (JSON.stringify([lines, state]) !== before) draw();
  }
  return { node, draw, load };
}
