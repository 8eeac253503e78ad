// A quantity over the years: a median and a band for each rule, in panels or in one chart.
import { add, BLUE, band, GREY, INK, line, lineStyle, ORANGE, panels, single, span, tag } from "chart";
import { choice, data, note } from "dom";
import { figure } from "figure";
import { marginFor, nameTheLines } from "labels";
import { aboutTheYears } from "report/claims";
import { ruleNames, ruleSection, scenarioNumber } from "report/filters";
import { axisTitle, convert, percent, unitName } from "units";

/** More bands than this in one chart hide each other. */
const MOST_BANDS = 3;
const OVERFISHED = "#a4161a";

export const isError = (indicator) => indicator.name.endsWith("_error");
export const yearOf = (index) => data.first_year + index * data.detail.year_step;
const medians = (fan) => fan.map((point) => [point[0], point[2]]);
const edges = (fan) => fan.map((point) => [point[0], point[1], point[3]]);

/** BMSY and the overfished line, where the quantity is in their measure; else the quantity's own reference, if any. */
function levels(cells, { name, reference }) {
  const flat = (value) => [data.first_year, data.last_year].map((year) => [year, value]);
  const bmsy =
    name === "over_bmsy"
      ? flat(1)
      : name === data.spawning_indicator &&
        cells[0].series.bmsy.fan.map((_, i) => [
          yearOf(i),
          convert(
            d3.median(cells, (cell) => cell.series.bmsy.fan[i][1]),
            "kt",
          ),
        ]);
  if (!bmsy) return reference == null ? [] : [{ points: flat(reference), colour: INK, dashes: "5 3" }];
  return [
    { label: "BMSY", points: bmsy, colour: INK, dashes: "5 3" },
    {
      label: "Overfished line (MSST)",
      points: bmsy.map(([year, level]) => [year, data.msst_share * level]),
      colour: OVERFISHED,
      dashes: "1 3",
    },
  ];
}

function history(indicator, pastYears) {
  const rival = data.rival_pasts?.[data.settings.scenarios[scenarioNumber()].stock];
  return (rival ? (rival.indicators[indicator.name] ?? []) : indicator.past)
    .map((value, i) => [(rival?.first_year ?? data.history_first_year) + i, convert(value, indicator.unit)])
    .filter(([year, value]) => value != null && year >= data.first_year - pastYears);
}

/** What every rule shares: the levels, the history, and the start of the futures. */
function backdrop(panel, marks, past, rescaled) {
  const { g, x, height } = panel;
  if (past.length > 0) {
    const start = x(data.first_year - 0.5);
    add(g, "line", { x1: start, x2: start, y2: height, stroke: GREY, "stroke-width": 0.7 });
    if (rescaled) tag(g, start + 3, 10, "rescaled", { fill: INK });
  }
  line(panel, past, INK, 1.2).attr("class", "history");
  for (const { points, ...style } of marks)
    line(panel, [[x.domain()[0], points[0][1]], ...points], style.colour, 1.2)
      .attr("stroke-dasharray", style.dashes)
      .attr("class", "level");
}

const key = (marks) => (g) => {
  for (const [i, { label, colour, dashes }] of marks.entries()) {
    add(g, "line", {
      x1: 95 * i,
      x2: 95 * i + 28,
      y1: 12,
      y2: 12,
      stroke: colour,
      "stroke-width": 1.2,
      "stroke-dasharray": dashes,
    });
    add(g, "text", { x: 95 * i + 33, y: 16 }, label);
  }
};

export function fans(cells, indicator, width, { replicate = 0, pastYears = 0, overlaid = false } = {}) {
  const scaled = (value) => convert(value, indicator.unit);
  const fan = (cell) => cell.series[indicator.name].fan.map((three, i) => [yearOf(i), ...three.map(scaled)]);
  if (cells.flatMap(fan).every((point) => point[2] == null))
    return note(`“${indicator.title}” has no value in any year.`);
  const example = (cell) =>
    (cell.series[indicator.name].examples[replicate] ?? []).map((value, i) => [yearOf(i), scaled(value)]);
  const { start } = data.settings.scenarios[scenarioNumber()];
  const past = history(indicator, pastYears);
  const marks = levels(cells, indicator);
  const banded = data.detail.replicates > 1 && (!overlaid || (cells.length <= MOST_BANDS && replicate === 0));
  const main = (cell) => (overlaid && replicate > 0 ? example(cell) : medians(fan(cell)));
  const drawn = cells.flatMap((cell) => [...(banded ? fan(cell) : main(cell)), ...example(cell)]);
  const heights = [...past, ...drawn, ...marks.flatMap((mark) => mark.points)].flatMap((point) => point.slice(1));
  const frame = {
    xs: span([past[0]?.[0], data.first_year, data.last_year]),
    ys: span([...heights, ...(isError(indicator) ? [0.95, 1.05] : [0])]),
  };
  const labels = { xTitle: "Year", yTitle: axisTitle(indicator), years: true };

  function apart() {
    return panels(width, cells, {
      ...labels,
      name: (cell) => cell.rule,
      scales: () => frame,
      legend: marks.length > 1 ? key(marks) : null,
      legendHeight: 22,
      least: width < 500 ? 300 : 210,
      draw: (panel, cell) => {
        band(panel, edges(fan(cell)), BLUE);
        backdrop(panel, levels([cell], indicator), past, start?.status != null);
        line(panel, example(cell), ORANGE, 1).attr("class", "example");
        line(panel, main(cell), BLUE, 2).attr("class", "median");
      },
    });
  }

  function together() {
    const right = marginFor(
      cells.map((cell) => cell.rule),
      width,
    );
    const chart = single(width, Math.max(360, 70 + 17 * cells.length), {
      ...frame,
      ...labels,
      right,
      top: marks.length > 1 ? 32 : 12,
    });
    if (marks.length > 1) key(marks)(add(chart.svg, "g", { transform: "translate(62,2)" }));
    const style = (cell) => lineStyle(ruleNames.indexOf(cell.rule));
    if (banded) for (const cell of cells) band(chart, edges(fan(cell)), style(cell).colour, 0.13);
    backdrop(chart, marks, past, start?.status != null);
    const ends = cells.flatMap((cell) => {
      const { colour, dashes } = style(cell);
      line(chart, main(cell), colour, 2.2).attr("stroke-dasharray", dashes).attr("class", "median");
      const last = main(cell).findLast((point) => point[1] != null);
      return last ? [{ name: cell.rule, y: chart.y(last[1]), colour }] : [];
    });
    if (ends.length > 0) nameTheLines(chart, ends);
    return chart.svg;
  }

  const lone = overlaid && replicate > 0;
  const caption = [
    `${indicator.title}.`,
    lone || data.detail.replicates === 1
      ? `Each rule’s line is future ${replicate || 1} alone.`
      : `Each rule’s line is its median${banded ? ", and its band holds 90% of the futures" : "; its own panel shows how widely the futures spread"}.`,
    !lone && replicate > 0 && `Orange is future ${replicate} alone.`,
    marks.length > 1 &&
      `The thin dashed line is ${indicator.unit === "kt" ? "the median of the true " : ""}BMSY${data.bmsy === "BMSY" ? "" : ` (${data.bmsy})`}, and below the red dotted one, at ${percent(data.msst_share)} of it, the stock is overfished.`,
    ...aboutTheYears(data, { history: past.length > 0, start }),
  ];
  const unit = unitName(indicator.unit);
  return figure({
    name: indicator.name,
    title: `${indicator.title}, year by year`,
    svg: overlaid ? together() : apart(),
    caption: caption.filter(Boolean).join(" "),
    rows: () => [
      [
        "rule",
        "year",
        "percentile_5",
        "median",
        "percentile_95",
        "single_replicate",
        "unit",
        "period",
        "replicate",
        "bmsy",
        "overfished_below",
      ],
      ...past.map(([year, value]) => [null, year, null, value, null, null, unit, "history"]),
      ...cells.flatMap((cell) => {
        const [one, own] = [example(cell), marks.length > 1 ? levels([cell], indicator) : []];
        const level = ({ points }, i) => (indicator.unit === "kt" ? points[i] : points[0])[1];
        return fan(cell).map((point, i) => [
          cell.rule,
          ...point,
          one[i]?.[1],
          unit,
          "simulated",
          replicate || null,
          ...own.map((mark) => level(mark, i)),
        ]);
      }),
    ],
  });
}

export function futures() {
  const indicators = data.indicators.filter((each) => !isError(each));
  const spawning = indicators.find((each) => each.name === data.spawning_indicator);
  const quantity = choice("quantity", "Quantity", indicators, (each) => each.title, spawning);
  const layout = choice("layout", "Rules", [false, true], (overlaid) => (overlaid ? "in one chart" : "side by side"));
  const replicate = choice("replicate", "One future", d3.range(data.detail.examples + 1), (number) =>
    String(number || "none"),
  );
  const past = choice(
    "history",
    "History",
    [15, 35, Number.POSITIVE_INFINITY, 0],
    (years) => (years > 35 ? "all" : years > 0 ? `last ${years} years` : "none"),
    data.settings.years > 30 ? 35 : 15,
  );
  return ruleSection({
    id: "futures",
    title: "Over the years",
    intro:
      "A median is far smoother than any one future. A single future shows the swings that a fleet would live through.",
    controls: [quantity, ruleNames.length > 1 && layout, replicate, past].filter(Boolean),
    render: (cells, width) =>
      fans(cells, quantity.chosen, width, {
        replicate: replicate.chosen,
        pastYears: past.chosen,
        overlaid: layout.chosen,
      }),
  });
}
