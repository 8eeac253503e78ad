// Each rule over all the scenarios: its weighted mean, or its worst case.
import { choice, data, h, note } from "dom";
import { csvDownload } from "figure";
import { metricTable } from "metric-table";
import { inFull, shortNames } from "names";
import { printing } from "print";
import { briefly } from "report/claims";
import { isLeading, isRepeat, metrics, scenarioNames, scope, shownRules } from "report/filters";
import { section } from "section";
import { convert, unitName } from "units";

const MOST_LETTERS = 48;
const all = `all ${scenarioNames.length} scenarios`;

const VIEWS = [
  {
    name: "Weighted mean",
    heading: `Weighted means of ${all}, which can hide a bad one`,
    cell: (line) => ({ value: line.mean, mc_se: line.mc_se }),
  },
  {
    name: "Worst case",
    heading: `The worst of ${all}, each with the scenario that gives it`,
    cell: (line) => ({ value: line.worst, mc_se: line.worst_mc_se, scenario: line.worst_scenario }),
    columnWidth: 115,
  },
];

export function across() {
  const draw = metricTable("compared", "across-order");
  const view = choice("view", "Show", VIEWS, (each) => each.name);
  const shown = metrics.filter((metric) => isLeading(metric) && !isRepeat(metric));
  const lines = d3.group(data.across, (line) => line.rule);
  const cells = d3.group(data.cells, (cell) => cell.rule);
  const short = shortNames(scenarioNames, MOST_LETTERS);

  function part({ name: statistic, heading, cell, columnWidth }, width) {
    const entry = (found) => ({ ...found, remark: short.get(found.scenario) });
    const rows = shownRules().map((rule) => ({
      rule,
      caveat: briefly(cells.get(rule), data.settings),
      values: Object.fromEntries(lines.get(rule).map((line) => [line.metric, entry(cell(line))])),
    }));
    const named = new Set(rows.flatMap((row) => shown.map(({ name }) => row.values[name].scenario)));
    const key = [...short].filter(([whole, form]) => named.has(whole) && form !== whole);
    const table = () => [
      ["rule", "metric", statistic, "mc_se", "scenario", "unit", "meaning", "caveat"],
      ...rows.flatMap(({ rule, values, caveat }) =>
        shown.map(({ name, unit, definition }) => {
          const { value, mc_se, scenario = all } = values[name];
          return [rule, name, convert(value, unit), convert(mc_se, unit), scenario, unitName(unit), definition, caveat];
        }),
      ),
    ];
    return [
      h("h3", {}, heading),
      draw(shown, rows, { width, columnWidth, caption: heading }),
      note(inFull(key)),
      csvDownload("across-scenarios", table, heading),
    ];
  }

  return section({
    id: "across",
    title: "Across scenarios",
    intro: "A rule that does well in every scenario is robust to what is not known.",
    // Paper has both views, so that a mean is never read as a worst case.
    controls: [Object.defineProperty(view, "words", { value: null })],
    scope: () => scope(false),
    render: (width) =>
      shownRules().length === 0
        ? note("No rule is chosen.")
        : (printing ? VIEWS : [view.chosen]).map((each) => part(each, width)),
  });
}
