// Quantities over the years: a median and a band for each rule.
import { add, BLUE, dashed, INK, line, ORANGE, panels, span } from "chart";
import { choice, count, data, h, table } from "dom";
import { figure } from "figure";
import { ruleSection, shownCells, usingFirst } from "report/filters";
import { axisTitle, convert, unitName } from "units";

const INCIDENTS = {
  failed_fit: "Failed fits",
  restarted_fit: "Restarted fits",
  ...(data.refit_checks && { inexact_refit: "Inexact refits", failed_check: "Failed checks" }),
  invalid_tac: "Unusable TACs",
  missed_catch: "Missed catches",
  failed_trajectory: "Failed futures",
};

const isError = (indicator) => indicator.name.endsWith("_error");
const yearOf = (index) => data.first_year + index * data.detail.year_step;

function fans(cells, indicator, width, { replicate, pastYears }) {
  const scaled = (value) => convert(value, indicator.unit);
  const truth = data.settings.scenarios.find((each) => each.name === cells[0]?.scenario);
  const rival = data.rival_pasts?.[truth?.stock];
  const past = (rival ? (rival.indicators[indicator.name] ?? []) : indicator.past)
    .map((value, i) => [(rival?.first_year ?? data.history_first_year) + i, scaled(value)])
    .filter(([year, value]) => value != null && year >= data.first_year - pastYears);
  const fan = (cell) => cell.series[indicator.name].fan.map((three, i) => [yearOf(i), ...three.map(scaled)]);
  const example = (cell) =>
    (cell.series[indicator.name].examples[replicate] ?? []).map((value, i) => [yearOf(i), scaled(value)]);
  const all = [...past, ...cells.flatMap(fan), ...cells.flatMap(example)].flatMap((point) => point.slice(1));
  const scales = {
    xs: span([past[0]?.[0], data.first_year, data.last_year]),
    ys: span([...all, indicator.reference, ...(isError(indicator) ? [0.95, 1.05] : [0])]),
  };
  const svg = panels(width, cells, {
    name: (cell) => cell.rule,
    scales: () => scales,
    xTitle: "Year",
    yTitle: axisTitle(indicator),
    years: true,
    least: width < 800 ? 170 : 210,
    draw: (panel, cell) => {
      const { g, x, y } = panel;
      const band = d3
        .area(
          (point) => x(point[0]),
          (point) => y(point[1]),
          (point) => y(point[3]),
        )
        .defined((point) => point[1] != null);
      add(g, "path", { d: band(fan(cell)), fill: BLUE, opacity: 0.2 });
      if (indicator.reference != null) dashed(g, 0, y(indicator.reference), panel.width, y(indicator.reference));
      line(
        panel,
        [
          ...past,
          ...fan(cell)
            .slice(0, past.length > 0 ? 1 : 0)
            .map((point) => [point[0], point[2]]),
        ],
        INK,
        1.2,
      );
      line(panel, example(cell), ORANGE, 1).attr("class", "example");
      line(
        panel,
        fan(cell).map((point) => [point[0], point[2]]),
        BLUE,
        2,
      );
    },
  });
  return figure({
    name: indicator.name,
    svg,
    caption: `${indicator.title}. The blue line is the median, and the band holds 90% of the futures.${past.length > 0 ? " Black is the history, as the stock model has it." : ""}${replicate > 0 ? ` Orange is future ${replicate} alone.` : ""}${usingFirst(data.detail.replicates)}`,
    rows: () => [
      ["rule", "year", "percentile_5", "median", "percentile_95", "single_replicate", "unit"],
      ...past.map(([year, value]) => [null, year, null, value, null, null, unitName(indicator.unit)]),
      ...cells.flatMap((cell) => {
        const one = example(cell);
        return fan(cell).map((point, i) => [cell.rule, ...point, one[i]?.[1], unitName(indicator.unit)]);
      }),
    ],
  });
}

export function futures() {
  const indicators = data.indicators.filter((each) => !isError(each));
  const quantity = choice(
    "quantity",
    "Quantity",
    indicators,
    (each) => each.title,
    indicators.find((each) => each.name === "mmb"),
  );
  const replicate = choice("replicate", "One future", d3.range(data.detail.examples + 1), (number) =>
    String(number || "none"),
  );
  const history = choice("history", "History", [35, Number.POSITIVE_INFINITY, 0], (years) =>
    years > 35 ? "all" : years > 0 ? `last ${years} years` : "none",
  );
  return ruleSection({
    id: "futures",
    title: "Over the years",
    intro:
      "A median is far smoother than any one future. Choose a single future to see the swings that a fleet would live through.",
    controls: [quantity, replicate, history],
    render: (cells, width) =>
      fans(cells, quantity.chosen, width, { replicate: replicate.chosen, pastYears: history.chosen }),
  });
}

function incidents() {
  const troubled = shownCells().filter((cell) => Object.keys(cell.incidents).length > 0);
  const fits = shownCells().length * data.settings.replicates * data.settings.years;
  if (troubled.length === 0) {
    return h(
      "p",
      {},
      data.settings.estimator === "assessment"
        ? `Of ${count(fits, "assessment")}, none failed or had to be restarted.`
        : "No assessment was fitted, and nothing failed.",
    );
  }
  return table(
    "Incidents",
    ["Rule", ...Object.values(INCIDENTS)],
    troubled.map((cell) => [cell.rule, ...Object.keys(INCIDENTS).map((kind) => String(cell.incidents[kind] ?? 0))]),
  );
}

export function errors() {
  const quantity = choice("error", "Quantity", data.indicators.filter(isError), (each) => each.title);
  return ruleSection({
    id: "errors",
    title: "True and estimated",
    intro: "Rules act on estimates. Above the dashed line, managers believed in more than there was.",
    controls: [quantity],
    render: (cells, width) => [fans(cells, quantity.chosen, width, { replicate: 0, pastYears: 0 }), incidents()],
  });
}
