import { add, BLUE, INK, rowsChart, span } from "chart";
import { data, note } from "dom";
import { figure } from "figure";
import { missing, usingFirst } from "report/claims";
import { metricChoice, ruleSection, scores, withValues } from "report/filters";
import { axisTitle, unitName } from "units";

const PERCENTILES = [5, 25, 50, 75, 95];

function draw(cells, metric, width) {
  const fives = cells.map((cell) => PERCENTILES.map((at) => d3.quantile(scores(cell, metric), at / 100)));
  if (fives.every((five) => five[0] === undefined)) return null;
  const { svg, g, x, y } = rowsChart(
    width,
    cells.map((cell) => cell.rule),
    span(fives.flat(), 0.04),
    axisTitle(metric),
  );
  fives.forEach((five, row) => {
    if (five[0] === undefined) return;
    const [least, low, middle, high, most] = five.map(x);
    add(g, "line", { x1: least, x2: most, y1: y(row), y2: y(row), stroke: BLUE });
    add(g, "rect", { x: low, y: y(row) - 8, width: high - low, height: 16, fill: "#cce3f0", stroke: BLUE });
    add(g, "line", { x1: middle, x2: middle, y1: y(row) - 8, y2: y(row) + 8, stroke: INK, "stroke-width": 2.5 });
  });
  return figure({
    name: `spread-${metric.name}`,
    title: `${metric.title}, in good and bad futures`,
    svg,
    caption: `Each future has one score. The box holds the middle half of them, the whiskers 90%, and the bar is the median. ${usingFirst(data.detail.scored, data.settings) || ""}`,
    rows: () => [
      ["rule", ...PERCENTILES.map((at) => `percentile_${at}`), "unit"],
      ...cells.map((cell, row) => [cell.rule, ...fives[row], unitName(metric.unit)]),
    ],
  });
}

export function boxes() {
  const metric = metricChoice("spread", "Metric", "mean_catch_kt");
  return ruleSection({
    id: "boxes",
    title: "Good and bad futures",
    controls: [metric],
    render: (cells, width) => [
      draw(withValues(cells, metric.chosen), metric.chosen, width),
      note(missing(cells, metric.chosen)),
    ],
  });
}
