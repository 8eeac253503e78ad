// How each rule fares under the study's rebuilding plan.
import { BLUE, dashed, GREY, line, ORANGE, panels } from "chart";
import { checkbox, data, dealt, note, sentence, table } from "dom";
import { figure } from "figure";
import { aboutTheYears } from "report/claims";
import { ruleSection } from "report/filters";
import { convert, percent } from "units";

const years = (value) => (value == null ? "Not in the run" : `${Number(value.toFixed(1))}`);

function chance(values, column) {
  const error = values[`${column}_mc_se`];
  return values[column] == null ? "–" : `${percent(values[column])}${error ? ` ±${(100 * error).toFixed(1)}` : ""}`;
}

function chart(cells, width) {
  const xs = [cells[0].rebuilding.from_year, data.last_year];
  const svg = panels(width, cells, {
    name: (cell) => cell.rule,
    scales: () => ({ xs, ys: [0, 100] }),
    xTitle: "Year",
    yTitle: "Chance (% of futures)",
    years: true,
    draw: (panel, cell) => {
      const points = (column) => cell.rebuilding_years.map((row) => [row[0], convert(row[column], "share")]);
      dashed(panel.g, 0, panel.y(50), panel.width, panel.y(50));
      line(panel, points(3), GREY).attr("stroke-dasharray", "2 4");
      line(panel, points(2), BLUE, 2.6);
      line(panel, points(1), ORANGE, 1.3);
    },
  });
  return figure({
    name: "rebuilding",
    title: "The chance of being rebuilt",
    svg,
    caption: [
      "The chance of being rebuilt in each year (thin, orange), of having been rebuilt by then (thick, blue), and of that with no fishing (dotted).",
      ...aboutTheYears({ ...data, detail: { year_step: data.detail.year_step } }, {}),
    ].join(" "),
    rows: () => [
      ["rule", "year", "p_rebuilt_in", "p_rebuilt_by", "p_unfished_rebuilt_by", "unit"],
      ...cells.flatMap((cell) => cell.rebuilding_years.map((row) => [cell.rule, ...row, "share of futures"])),
    ],
  });
}

const asTable = checkbox("rebuilt-by-year", "Also as a table of the chance of being rebuilt in each year", false);

const byYear = (cells, width) =>
  dealt(cells, (width - 60) / 100).map((some, i) =>
    table(
      `Rebuilt in each year, part ${i + 1}`,
      ["Year", ...some.map((cell) => cell.rule)],
      cells[0].rebuilding_years.map(([year], at) => [
        `${year}`,
        ...some.map((cell) => percent(cell.rebuilding_years[at][1])),
      ]),
    ),
  );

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
    { stacked: true },
  ),
  note(
    "Times are years after the plan’s first. Tmin is the time until half of the futures would be rebuilt with no fishing, not even bycatch. ",
    "Tmax follows 50 CFR 600.310(j)(3). The last two columns count only the futures that were rebuilt. The ± are Monte Carlo standard errors, in percentage points.",
  ),
  cells[0].rebuilding_years && [chart(cells, width), asTable.chosen && byYear(cells, width)],
];

export const rebuilding = () =>
  ruleSection({
    id: "rebuilding",
    title: "Rebuilding",
    intro: `${sentence(data.rebuilding)}.`,
    controls: data.cells[0].rebuilding_years ? [asTable] : [],
    render,
  });
