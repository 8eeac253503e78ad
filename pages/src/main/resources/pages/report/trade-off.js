import { add, BLUE, GREY, line, single, span } from "chart";
import { data, note } from "dom";
import { figure } from "figure";
import { nameThePoints } from "labels";
import { missing, unbeaten } from "report/claims";
import { errorOf, estimate, rankingChoice, ruleSection, withValues } from "report/filters";
import { axisTitle } from "units";

function draw(cells, pair, width) {
  const points = cells.map((cell) => ({
    name: cell.rule,
    values: pair.map((each) => estimate(cell, each)),
    errors: pair.map((each) => errorOf(cell, each)),
    best: unbeaten(cell, cells, pair),
  }));
  const ends = (point, axis) => [
    Math.max(0, point.values[axis] - 2 * point.errors[axis]),
    point.values[axis] + 2 * point.errors[axis],
  ];
  const [xs, ys] = [0, 1].map((axis) =>
    span(
      points.flatMap((point) => ends(point, axis)),
      0.06,
    ),
  );
  const [xTitle, yTitle] = pair.map((each) => `${axisTitle(each)}; ${each.better} is better`);
  const chart = single(width, points.length > 8 ? 480 : 380, { xs, ys, xTitle, yTitle });
  const { g, x, y } = chart;
  for (const point of points) {
    line(
      chart,
      ends(point, 0).map((end) => [end, point.values[1]]),
      "#aecbe0",
      1,
    );
    line(
      chart,
      ends(point, 1).map((end) => [point.values[0], end]),
      "#aecbe0",
      1,
    );
  }
  // A beaten rule is a ring, drawn first and wider, so that it shows around an unbeaten one in the same place.
  for (const point of d3.sort(points, (each) => each.best)) {
    const marked = point.best;
    add(g, "circle", {
      class: marked ? "unbeaten" : "beaten",
      cx: x(point.values[0]),
      cy: y(point.values[1]),
      r: marked ? 4.5 : 6.5,
      fill: marked ? BLUE : "#fff",
      stroke: marked ? BLUE : GREY,
      "stroke-width": 1.5,
    })
      .append("title")
      .text(point.name);
  }
  nameThePoints(
    chart,
    points.map(({ name, values }) => ({ name, x: x(values[0]), y: y(values[1]) })),
  );
  return figure({
    name: "trade-off",
    title: `${pair[0].title} against ${pair[1].title}`,
    svg: chart.svg,
    caption: `A rule is a ring if another ${cells.length < data.settings.rules.length ? "that is drawn " : ""}is as good on both metrics and clearly better on one. Bars are two standard errors each way; rules share their futures, so they differ more surely than the bars suggest.`,
    rows: () => [
      ["rule", axisTitle(pair[0]), "mc_se_x", axisTitle(pair[1]), "mc_se_y", "unbeaten"],
      ...points.map((point) => [
        point.name,
        point.values[0],
        point.errors[0],
        point.values[1],
        point.errors[1],
        String(point.best),
      ]),
    ],
  });
}

export function tradeOff() {
  const controls = [rankingChoice("across", "Across", "mean_catch_kt"), rankingChoice("up", "Up", "median_mmb_kt")];
  return ruleSection({
    id: "trade-off",
    title: "Trade-offs",
    controls,
    render: (cells, width) => {
      const pair = controls.map((each) => each.chosen);
      const scored = withValues(cells, ...pair);
      return [
        scored.length > 0 && draw(scored, pair, width),
        [...new Set(pair)].map((each) => note(missing(cells, each))),
      ];
    },
  });
}
