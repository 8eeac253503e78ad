import { add, BLUE, panels, ramp, rampLegend, span } from "chart";
import { choice, data } from "dom";
import { figure } from "figure";
import { usingFirst } from "report/claims";
import { ruleSection } from "report/filters";

const SEXES = ["male", "female"];
const WIDEST = 2.9;
const hasFemales = data.indicators.some((each) => each.name === "mfb");
const ratio = (sex) => `Mature ${SEXES[sex]} biomass over its average (ratio)`;

function draw(cells, across, width) {
  const colour = ramp([0, 1.5]);
  const points = (cell) =>
    d3.sort(
      cell.shape.filter((point) => point[across] < WIDEST),
      (point) => -point[1 - across],
    );
  const all = cells.flatMap(points);
  const xs = span([0, 1.2, ...all.map((point) => point[across])], 0.03);
  const usual = d3.median(cells, (cell) => d3.max(points(cell), (point) => point[2]));
  const scales = (cell) => ({ xs, ys: span([0, 1.1 * usual, ...points(cell).map((point) => point[2])]) });
  const omitted = cells.some((cell) => points(cell).length < cell.shape.length);
  const caption = [
    "Each point is the mean rate that the rule set when managers saw about that much biomass, caps included. States that never arose are blank.",
    omitted && `Biomass above ${WIDEST} times its average is left out.`,
    new Set(cells.map((cell) => scales(cell).ys[1])).size > 1 && "The panels’ scales differ.",
    usingFirst(data.detail.replicates, data.settings),
  ];
  const svg = panels(width, cells, {
    name: (cell) => cell.rule,
    scales,
    xTitle: ratio(across),
    yTitle: "TAC over estimated MMB (ratio)",
    least: width < 500 ? 170 : 210,
    legend: hasFemales ? rampLegend(colour, ratio(1 - across)) : null,
    draw: ({ g, x, y }, cell) => {
      for (const point of points(cell))
        add(g, "circle", {
          cx: x(point[across]),
          cy: y(point[2]),
          r: cells.length > 4 ? 2 : 3.5,
          fill: hasFemales ? colour(point[1 - across]) : BLUE,
        });
    },
  });
  return figure({
    name: "rule-shapes",
    title: "The harvest rate that each rule set",
    svg,
    caption: caption.filter(Boolean).join(" "),
    rows: () => [
      ["rule", "male_ratio", "female_ratio", "rate", "decisions", "unit"],
      ...cells.flatMap(({ rule, shape }) =>
        shape.map(([males, females, ...rest]) => [
          rule,
          males,
          hasFemales ? females : null,
          ...rest,
          "TAC over estimated MMB",
        ]),
      ),
    ],
  });
}

export function shapes() {
  const across = choice("sex", "Across", [0, 1], (sex) => `Mature ${SEXES[sex]} biomass`);
  return ruleSection({
    id: "shapes",
    title: "What each rule does",
    controls: hasFemales ? [across] : [],
    qualifies: true,
    render: (cells, width) => draw(cells, across.chosen, width),
  });
}
