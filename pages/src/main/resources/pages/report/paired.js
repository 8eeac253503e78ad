// Rules against each other, future by future.
import { add, BLUE, dashed, GREY, rowsChart, span } from "chart";
import { difference, standing } from "comparison";
import { choice, data, h, note, table } from "dom";
import { csvDownload, figure } from "figure";
import { ranks } from "metric-table";
import { missing, usingFirst, verdict } from "report/claims";
import { charted, isRepeat, metricChoice, ruleNames, ruleSection, withValues } from "report/filters";
import { convert, decimals, isPercentage, signed, unitName } from "units";

const { settings } = data;
const COLUMNS = [
  "rule",
  "minus_rule",
  "mean_difference",
  "mc_se",
  "replicates",
  "unit",
  "low_95",
  "high_95",
  "metric",
  "verdict",
];

const unitOf = ({ unit }) => (isPercentage(unit) ? "percentage points" : unitName(unit));

/** In the reader's unit. */
function compared(cell, base, metric) {
  const { mean, error, margin, futures } = difference(cell, base, metric);
  const [middle, se, low, high] = [mean, error, mean - margin, mean + margin].map((each) => convert(each, metric.unit));
  const words = verdict(cell, base, metric, ranks(metric));
  const row = [cell.rule, base.rule, middle, se, futures, unitOf(metric), low, high, metric.title, words];
  return { middle, se, low, high, words, row, clear: ["higher", "lower"].includes(standing(cell, base, metric)) };
}

function against(base, others, metric, width) {
  const found = others.map((cell) => compared(cell, base, metric));
  const { svg, g, x, y, height } = rowsChart(
    width,
    others.map((cell) => cell.rule),
    span([0, ...found.flatMap(({ middle, low, high }) => [middle, low, high])], 0.05),
    `${metric.title}, minus that of ${base.rule} (${unitOf(metric)})`,
  );
  dashed(g, x(0), 0, x(0), height);
  for (const [row, { middle, low, high, clear }] of found.entries()) {
    const stroke = clear ? BLUE : GREY;
    if (Number.isFinite(low))
      add(g, "line", { x1: x(low), x2: x(high), y1: y(row), y2: y(row), stroke, "stroke-width": 2 });
    if (Number.isFinite(middle))
      add(g, "circle", { cx: x(middle), cy: y(row), r: 3.5, fill: clear ? BLUE : "#fff", stroke });
  }
  return figure({
    name: `paired-${metric.name}`,
    title: `${metric.title}: each rule minus ${base.rule}`,
    svg,
    caption: `Each rule minus ${base.rule}, future by future, with a 95% interval. Filled points differ by more than chance explains. ${usingFirst(data.detail.scored, settings) || ""}`,
    rows: () => [COLUMNS, ...found.map((each) => each.row)],
  });
}

function headToHead(first, second) {
  const found = charted
    .filter((metric) => !isRepeat(metric))
    .map((metric) => [metric, compared(first, second, metric)]);
  const title = `${first.rule} minus ${second.rule}`;
  const lines = found.map(([metric, { middle, se, low, high, words }]) => {
    const places = decimals([middle, low, high], metric.unit, [se]);
    return [
      [metric.title, h("small", {}, unitOf(metric))],
      words,
      [
        h("span", { class: "difference" }, signed(middle, places)),
        se > 0 && h("small", {}, `${signed(low, places)} to ${signed(high, places)}`),
      ],
    ];
  });
  return [
    h("h3", {}, title),
    table("Two rules compared", ["Metric", "Verdict", "Difference, and its 95% interval"], lines),
    csvDownload("head-to-head", () => [COLUMNS, ...found.map(([, each]) => each.row)], title),
  ];
}

export function paired() {
  const usual = ruleNames.includes(settings.rule_in_force) ? settings.rule_in_force : ruleNames[0];
  const first = choice(
    "first",
    "Rule",
    ruleNames,
    undefined,
    ruleNames.find((rule) => rule !== usual),
  );
  const second = choice("second", "Compared with", ruleNames, undefined, usual);
  const metric = metricChoice("paired", "Metric in the chart", "mean_catch_kt");

  /** A hidden rule cannot be chosen, and gives way to one that is shown. */
  function pick(control, cells, rival) {
    const shown = (rule) => cells.find((cell) => cell.rule === rule);
    for (const [i, option] of [...control.querySelectorAll("option")].entries()) option.disabled = !shown(ruleNames[i]);
    if (!shown(control.chosen)) control.chosen = cells.find((cell) => cell.rule !== rival.chosen).rule;
    return shown(control.chosen);
  }

  return ruleSection({
    id: "paired",
    title: "Head to head",
    intro:
      "All rules meet the same recruitments and errors, so luck largely cancels from their differences. These are means of each future’s difference, for medians too.",
    controls: ruleNames.length > 1 ? [first, second, metric] : [],
    render: (cells, width) => {
      if (cells.length < 2) return note("This needs two rules.");
      const base = pick(second, cells, first);
      const one = pick(first, cells, second);
      const scored = withValues(cells, metric.chosen);
      const others = scored.filter((cell) => cell !== base);
      return [
        one === base ? note("Choose two different rules.") : headToHead(one, base),
        scored.includes(base) && others.length > 0 && against(base, others, metric.chosen, width),
        note(missing(cells, metric.chosen)),
      ];
    },
  });
}
