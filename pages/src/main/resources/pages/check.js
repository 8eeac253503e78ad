// A newer assessment beside a run's futures.
import { add, BLUE, INK, line, ORANGE, panels, span } from "chart";
import { choice, data, h, note, sentence, table } from "dom";
import { figure } from "figure";
import { redraw, section } from "section";

const cell = choice("cell", "Scenario and rule", data.cells, (each) => `${each.scenario}, ${each.rule}`);

function draw(panel, [, years]) {
  const { g, x, y } = panel;
  for (const { year, band } of years) {
    const [at, y1, y2] = [x(year), y(band[0]), y(band[2])];
    add(g, "line", { x1: at, x2: at, y1, y2, stroke: BLUE, "stroke-width": 8, "stroke-opacity": 0.3 });
  }
  const medians = years.map(({ year, band }) => [year, band[1]]);
  line(panel, medians, BLUE);
  for (const { year, value, counted } of years) {
    add(g, "circle", { cx: x(year), cy: y(value), r: 4, stroke: INK, fill: counted ? ORANGE : "white" });
  }
}

function plots(width) {
  const { comparisons } = cell.chosen;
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
    least: 380,
    draw,
  });
  return figure({
    name: "check",
    svg,
    caption:
      "Bars hold the middle 95% of the futures, and the line is their median. Dots are the newer assessment’s, and filled ones count in the test.",
    rows: () => [
      ["series", "unit", "year", "value", "futures_2.5", "futures_50", "futures_97.5"],
      ...comparisons.map((each) => [each.series, each.unit, each.year, each.value, ...each.band]),
    ],
  });
}

const tests = () =>
  table(
    "Joint tests",
    ["Scenario", "Rule", "Futures", "Values counted", "p-value", "Finding"],
    data.cells.map((each) => each.summary),
  );

document.body.append(
  h(
    "main",
    {},
    h("h1", {}, data.title),
    h("p", { class: data.stands ? "lead" : "warning" }, data.verdict),
    data.notes.map((text) => note(`${sentence(text)}.`)),
    section({ id: "series", title: "Each series", controls: [cell], render: plots }),
    section({ id: "tests", title: "All values together", render: tests }),
  ),
);
redraw();
