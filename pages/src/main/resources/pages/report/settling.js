// Whether more replicates would change the order of the rules.
import { line, lineStyle, single, span } from "chart";
import { data, h, note } from "dom";
import { figure } from "figure";
import { marginFor, nameTheLines } from "labels";
import { missing, settled, usingFirst } from "report/claims";
import { rankingChoice, ruleNames, ruleSection, scores, withValues } from "report/filters";
import { axisTitle } from "units";

function draw(cells, metric, width) {
  const most = data.detail.scored;
  const counts = [...new Set(d3.range(61).map((step) => Math.max(1, Math.round((most * step) / 60))))].filter(
    (n) => n >= most / 20,
  );
  const average = metric.over === "median" ? d3.median : d3.mean;
  const paths = cells
    .map((cell) => {
      const all = scores(cell, metric);
      return { rule: cell.rule, points: counts.map((n) => [n, average(all.slice(0, n))]) };
    })
    .filter((path) => path.points.at(-1)[1] !== undefined);
  if (paths.length === 0) return null;
  const chart = single(width, Math.max(320, 70 + 17 * paths.length), {
    xs: [0, most],
    ys: span(
      paths.flatMap((path) => path.points.map((point) => point[1])),
      0.05,
    ),
    xTitle: "Futures used (count)",
    yTitle: axisTitle(metric),
    years: true,
    right: marginFor(
      paths.map((path) => path.rule),
      width,
    ),
  });
  const ends = paths.map(({ rule, points }) => {
    const { colour, dashes } = lineStyle(ruleNames.indexOf(rule));
    line(chart, points, colour).attr("stroke-dasharray", dashes);
    return { name: rule, y: chart.y(points.at(-1)[1]), colour };
  });
  nameTheLines(chart, ends);
  return figure({
    name: `settling-${metric.name}`,
    title: `${metric.title}, as futures are added`,
    svg: chart.svg,
    caption: `The metric as futures are added. ${usingFirst(most, data.settings) || ""}`,
    rows: () => [
      ["rule", "replicates", axisTitle(metric)],
      ...paths.flatMap(({ rule, points }) => points.map((point) => [rule, ...point])),
    ],
  });
}

export function settling() {
  const metric = rankingChoice("settling", "Metric", "mean_catch_kt");
  return ruleSection({
    id: "settling",
    title: "Were there enough futures?",
    controls: [metric],
    render: (cells, width) => {
      if (data.detail.scored < 2) return note("No: one future says nothing of chance. Run more replicates.");
      const scored = withValues(cells, metric.chosen);
      return [
        settled(scored, metric.chosen, data.settings).map((text) => h("p", {}, text)),
        draw(scored, metric.chosen, width),
        note(missing(cells, metric.chosen)),
      ];
    },
  });
}
