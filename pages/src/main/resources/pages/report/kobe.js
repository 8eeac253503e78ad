import { add, BLUE, dashed, INK, line, rowsChart, single, span } from "chart";
import { data, note } from "dom";
import { figure } from "figure";
import { nameThePoints } from "labels";
import { usingFirst } from "report/claims";
import { ruleSection } from "report/filters";
import { measure } from "text";
import { wholePercentages } from "units";

const QUADRANTS = [
  { name: "Safe", colour: "#56b4e9", text: INK },
  { name: "Overfishing", colour: "#f0c742", text: INK },
  { name: `Below ${data.bmsy}`, colour: "#cc79a7", text: INK },
  { name: "Both", colour: "#8c2d04", text: "#fff" },
];

function plot(all, width) {
  const cells = all.filter(({ kobe }) => kobe.status[1] != null && kobe.pressure[1] != null);
  if (cells.length === 0) return note("No year has a true BMSY and OFL above zero, so there is no Kobe plot.");
  const domain = (name) => span([0, 1.3, ...cells.map((cell) => 1.03 * cell.kobe[name][2])]);
  const chart = single(width, 440, {
    xs: domain("status"),
    ys: domain("pressure"),
    xTitle: `${data.spawners} at mating over ${data.bmsy} (ratio)`,
    yTitle: "Fishing deaths over the OFL (ratio)",
  });
  const { g, x, y, height } = chart;
  const corners = QUADRANTS.map(({ name, colour }, i) => {
    const [left, right] = i < 2 ? [x(1), chart.width] : [0, x(1)];
    const [top, bottom] = i % 2 ? [0, y(1)] : [y(1), height];
    add(g, "rect", { x: left, y: top, width: right - left, height: bottom - top, fill: colour, opacity: 0.16 });
    add(
      g,
      "text",
      {
        x: i < 2 ? right - 6 : 6,
        y: i % 2 ? 15 : height - 7,
        "text-anchor": i < 2 ? "end" : "start",
        "font-weight": "bold",
      },
      name,
    );
    const [from, length] = [i % 2 ? 0 : height - 20, measure(name, "bold 12px") + 8];
    return { left: i < 2 ? right - length : 0, right: i < 2 ? right : length, top: from, bottom: from + 20 };
  });
  dashed(g, x(1), 0, x(1), height);
  dashed(g, 0, y(1), chart.width, y(1));
  for (const { rule, kobe } of cells) {
    line(
      chart,
      kobe.status.map((value) => [value, kobe.pressure[1]]),
      BLUE,
      1,
    ).attr("opacity", 0.3);
    line(
      chart,
      kobe.pressure.map((value) => [kobe.status[1], value]),
      BLUE,
      1,
    ).attr("opacity", 0.3);
    add(g, "circle", { cx: x(kobe.status[1]), cy: y(kobe.pressure[1]), r: 4, fill: BLUE, stroke: "#fff" })
      .append("title")
      .text(rule);
  }
  nameThePoints(
    chart,
    cells.map(({ rule, kobe }) => ({ name: rule, x: x(kobe.status[1]), y: y(kobe.pressure[1]) })),
    corners,
  );
  return figure({
    name: "kobe",
    title: "Stock status against fishing deaths",
    svg: chart.svg,
    caption: `Kobe plot. Points are medians over all scored years and futures, and bars hold 90% of them. ${usingFirst(data.detail.replicates, data.settings) || ""}`,
    rows: () => [
      [
        "rule",
        "status_5",
        "status_median",
        "status_95",
        "deaths_over_ofl_5",
        "deaths_over_ofl_median",
        "deaths_over_ofl_95",
      ],
      ...cells.map(({ rule, kobe }) => [rule, ...kobe.status, ...kobe.pressure]),
    ],
  });
}

function shares(cells, width) {
  const { svg, g, x, y } = rowsChart(
    width,
    cells.map((cell) => cell.rule),
    [0, 100],
    "Time in each quadrant (% of years)",
    28,
  );
  let left = Math.max(4, width / 2 - 165);
  for (const { name, colour } of QUADRANTS) {
    add(svg, "rect", { x: left, y: 5, width: 12, height: 12, fill: colour });
    add(svg, "text", { x: left + 16, y: 15 }, name);
    left += 28 + measure(name);
  }
  cells.forEach(({ kobe }, row) => {
    let from = 0;
    const whole = wholePercentages(kobe.quadrants);
    kobe.quadrants
      .map((share) => 100 * share)
      .forEach((share, i) => {
        add(g, "rect", {
          x: x(from),
          y: y(row) - 10,
          width: x(share),
          height: 20,
          fill: QUADRANTS[i].colour,
          stroke: "#fff",
        })
          .append("title")
          .text(`${QUADRANTS[i].name}: ${share.toFixed(1)}%`);
        if (x(share) > 30)
          add(
            g,
            "text",
            {
              x: x(from + share / 2),
              y: y(row) + 4,
              "text-anchor": "middle",
              class: `share-${row}`,
              fill: QUADRANTS[i].text,
            },
            `${whole[i]}%`,
          );
        from += share;
      });
  });
  return figure({
    name: "quadrants",
    title: "Time in each quadrant",
    svg,
    caption: "How often each rule leaves the stock in each quadrant, in the order of the key.",
    rows: () => [
      ["rule", ...QUADRANTS.map((each) => each.name), "unit"],
      ...cells.map(({ rule, kobe }) => [rule, ...kobe.quadrants.map((share) => 100 * share), "% of years"]),
    ],
  });
}

export const kobe = () =>
  ruleSection({
    id: "kobe",
    title: "Stock status",
    intro: "By the true biomass at mating and the same year’s true OFL, whichever the scorecard uses.",
    render: (cells, width) => [plot(cells, width), shares(cells, width)],
  });
