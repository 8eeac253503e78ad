// How each rule fares under the study's rebuilding plan.
import { BLUE, dashed, GREY, line, ORANGE, panels } from "chart";
import { data, h, note, sentence, table } from "dom";
import { figure } from "figure";
import { ruleSection } from "report/filters";
import { percent } from "units";

const years = (value) => (value == null ? "Not in the run" : `${Number(value.toFixed(1))}`);

function chance(values, column) {
  const error = values[`${column}_mc_se`];
  return values[column] == null ? "–" : `${percent(values[column])}${error ? ` (${(100 * error).toFixed(1)})` : ""}`;
}

function chart(cells, width) {
  const xs = [cells[0].rebuilding.from_year, data.last_year];
  const svg = panels(width, cells, {
    name: (cell) => cell.rule,
    scales: () => ({ xs, ys: [0, 1] }),
    xTitle: "Year",
    yTitle: "Chance (probability)",
    years: true,
    draw: (panel, cell) => {
      const points = (column) => cell.rebuilding_years.map((row) => [row[0], row[column]]);
      dashed(panel.g, 0, panel.y(0.5), panel.width, panel.y(0.5));
      line(panel, points(3), GREY);
      line(panel, points(2), BLUE);
      line(panel, points(1), ORANGE);
    },
  });
  return figure({
    name: "rebuilding",
    svg,
    caption:
      "The chance of being rebuilt in each year (orange), of having been rebuilt by then (blue), and of that with no fishing (grey).",
    rows: () => [
      ["rule", "year", "p_rebuilt_in", "p_rebuilt_by", "p_unfished_rebuilt_by"],
      ...cells.flatMap((cell) => cell.rebuilding_years.map((row) => [cell.rule, ...row])),
    ],
  });
}

function byYear(cells) {
  return h(
    "details",
    {},
    h("summary", {}, "The chance of being rebuilt in each year, as a table"),
    table(
      "Rebuilt in each year",
      ["Year", ...cells.map((cell) => cell.rule)],
      cells[0].rebuilding_years.map(([year], i) => [
        `${year}`,
        ...cells.map((cell) => percent(cell.rebuilding_years[i][1])),
      ]),
    ),
  );
}

const render = (cells, width) => [
  table(
    "Rebuilding plan",
    [
      "Rule",
      "Tmin",
      "Generation time",
      "Tmax",
      "Half are rebuilt",
      "Rebuilt by Tmax",
      "Rebuilt in the run",
      "Falls back below BMSY",
      "Overfished again",
    ],
    cells.map(({ rule, rebuilding: values }) => [
      rule,
      ...["t_min_years", "generation_years", "t_max_years", "t_half_years"].map((column) => years(values[column])),
      ...["p_rebuilt_by_t_max", "p_ever_rebuilt", "p_fall_back", "p_overfished_again"].map((column) =>
        chance(values, column),
      ),
    ]),
  ),
  note(
    "Times are years after the plan’s first. Tmin is the time until half of the futures would be rebuilt with no fishing, not even bycatch. ",
    "Tmax follows 50 CFR 600.310(j)(3). The last two columns count only the futures that were rebuilt. Brackets hold Monte Carlo standard errors, in percentage points.",
  ),
  cells[0].rebuilding_years && [chart(cells, width), byYear(cells)],
];

export const rebuilding = () =>
  ruleSection({ id: "rebuilding", title: "Rebuilding", intro: `${sentence(data.rebuilding)}.`, render });
