// A newer assessment beside a run's futures.
import { add, BLUE, INK, line, ORANGE, panels, span } from "chart";
import { choice, data, h, note, sentence, table } from "dom";
import { describeDownloads, figure } from "figure";
import { panel, redraw, section } from "section";
import { convert, keptWeights, unitName } from "units";

const cell = choice("cell", "Scenario and rule", data.cells, (each) => `${each.scenario}, ${each.rule}`);

const weighed = data.cells.flatMap((each) => each.comparisons).filter((each) => each.unit === "kt");
const weights = keptWeights(d3.max(weighed, (each) => each.value));
describeDownloads(() => ({ about: { check: data.title, scenario: cell.chosen.scenario, rule: cell.chosen.rule } }));

const converted = ({ unit, value, band, ...rest }) => ({
  ...rest,
  unit: unitName(unit),
  value: convert(value, unit),
  band: band.map((each) => convert(each, unit)),
});

function draw(chart, [, years]) {
  const { g, x, y } = chart;
  for (const { year, band } of years) {
    const [at, y1, y2] = [x(year), y(band[0]), y(band[2])];
    add(g, "line", { x1: at, x2: at, y1, y2, stroke: BLUE, "stroke-width": 8, "stroke-opacity": 0.3 });
  }
  const medians = years.map(({ year, band }) => [year, band[1]]);
  line(chart, medians, BLUE);
  for (const { year, value, counted } of years) {
    add(g, "circle", { cx: x(year), cy: y(value), r: 4, stroke: INK, fill: counted ? ORANGE : "white" });
  }
}

function plots(width) {
  const comparisons = cell.chosen.comparisons.map(converted);
  if (comparisons.length === 0) return note("These futures have nothing to compare.");
  const [first, last] = d3.extent(comparisons, (each) => each.year);
  const series = d3.groups(comparisons, (each) => `${each.series} (${each.unit})`);
  const svg = panels(width, series, {
    name: ([name]) => name,
    scales: ([, years]) => ({
      xs: [first - 0.5, last + 0.5],
      ys: span([0, ...years.flatMap((each) => [each.value, each.band[2]])], 0.05),
    }),
    xTitle: "Year",
    years: true,
    least: 340,
    draw,
  });
  return figure({
    name: "check",
    title: "The newer assessment beside the run’s futures",
    svg,
    caption:
      "Bars hold the middle 95% of the futures, and the line is their median. Dots are the newer assessment’s, and filled ones count in the test.",
    rows: () => [
      ["series", "unit", "year", "value", "futures_2.5", "futures_50", "futures_97.5", "counted"],
      ...comparisons.map((each) => [each.series, each.unit, each.year, each.value, ...each.band, String(each.counted)]),
    ],
  });
}

const tests = () =>
  table(
    "Joint tests",
    ["Scenario", "Rule", "Futures", "Values counted", "p-value", "Finding"],
    data.cells.map((each) => each.summary),
    { stacked: true },
  );

document.body.append(
  h(
    "main",
    {},
    h("h1", {}, data.title),
    h("p", { class: data.stands ? "lead" : "warning" }, data.verdict),
    data.notes.map((text) => note(`${sentence(text)}.`)),
    weighed.length > 0 && panel(weights),
    section({ id: "series", title: "Each series", controls: [cell], render: plots }),
    section({
      id: "tests",
      title: "All values together",
      intro: "A small p-value means that values as far from the futures would seldom arise by chance.",
      render: tests,
    }),
  ),
);
redraw();
