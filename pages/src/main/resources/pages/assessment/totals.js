// The stock over the years, and the fits to surveys and catches.
import { add, BLUE, band, GREY, INK, line, ORANGE, panels, single, span } from "chart";
import { data, note } from "dom";
import { figure } from "figure";
import { toldApart } from "names";
import { section } from "section";
import { axisTitle, convert, unitName } from "units";

/** Rows of year, low and high: the posterior's 95% interval, or else the lognormal one of the standard error. */
function interval({ column, unit }) {
  return data.uncertainty
    .filter((each) => !each.parameter && each.name === column)
    .map(({ element, figures: [estimate, se, , low, high] }) => {
      const factor = Math.exp(1.96 * Math.sqrt(Math.log1p((se / estimate) ** 2)));
      const ends = data.posterior ? [low, high] : se > 0 ? [estimate / factor, estimate * factor] : [null, null];
      return [element, ...ends.map((end) => convert(end, unit))];
    })
    .filter((row) => Number.isFinite(row[2]));
}

function history(name, quantity, column, width) {
  const points = data.years.map((row) => [row[0], convert(row[column], quantity.unit)]);
  const range = interval(quantity);
  const chart = single(width, 280, {
    xs: span(points.map((point) => point[0])),
    ys: span([0, ...points.map((point) => point[1]), ...range.map((row) => row[2])]),
    xTitle: "Year",
    yTitle: axisTitle(quantity),
    years: true,
  });
  band(chart, range, BLUE);
  line(chart, points, BLUE, 2);
  const source = data.posterior
    ? data.posterior.method === "mcmc"
      ? "the posterior"
      : "the normal approximation"
    : "the Hessian";
  const ends = new Map(range.map(([year, ...rest]) => [year, rest]));
  return figure({
    name,
    title: `${quantity.title}, year by year`,
    svg: chart.svg,
    caption: `${quantity.title}, as the model has it${range.length > 0 ? `, with a 95% interval from ${source}` : ""}.`,
    rows: () => [
      ["year", axisTitle(quantity), ...(range.length > 0 ? ["2.5%", "97.5%"] : [])],
      ...points.map((point) => [...point, ...(ends.get(point[0]) ?? [])]),
    ],
  });
}

export const stock = () =>
  section({
    id: "stock",
    title: "The stock",
    render: (width) => [
      history("mmb", { title: "MMB at mating", unit: "kt", column: "mmb_mating_kt" }, 1, width),
      history("recruits", { title: "Recruitment", unit: "millions", column: "recruits_millions" }, 2, width),
    ],
  });

/** The residual is in standard deviations, unless the fit ignores the CV. */
function points({ rows, unit, likelihood }) {
  // The interval of a tiny catch can be hundreds of times its value, and would flatten the whole series.
  const highest = 4 * convert(Math.max(...rows.flatMap(([, value, , fitted]) => [value, fitted])), unit);
  return d3
    .sort(rows, (row) => row[0])
    .map(([year, value, cv, fitted]) => {
      const [observed, predicted] = [convert(value, unit), convert(fitted, unit)];
      const sd = Math.sqrt(Math.log1p(cv * cv));
      const logs = likelihood === "lognormal";
      const interval = [-1.96, 1.96].map((z) =>
        logs ? Math.min(highest, observed * Math.exp(z * sd)) : Math.max(0, observed * (1 + z * cv)),
      );
      return {
        year,
        observed,
        predicted,
        interval,
        clipped: interval[1] === highest,
        residual: logs
          ? Math.log(observed / predicted) / sd
          : (observed - predicted) / (likelihood === "squares" ? 1 : cv * observed),
      };
    });
}

const residualUnit = (series) => (series.likelihood === "squares" ? unitName(series.unit) : "standard deviations");

/** The least that a panel of residuals spans, so that a fit that is all but exact does not look like a misfit. */
function leastResidual(series) {
  return series.likelihood === "squares" ? 0.02 * d3.max(points(series), (each) => each.observed) : 2;
}

function draw(id, title, all, width) {
  const xs = span(
    all.flatMap((series) => series.rows.map((row) => row[0])),
    0.02,
  );
  const common = {
    name: (series) => series.label + (series.unit === "kt" ? "" : " (million crab)"),
    xTitle: "Year",
    years: true,
    least: 330,
  };
  const rows = () => [
    ["series", "year", "observed", "predicted", "unit", "residual", "residual_unit"],
    ...all.flatMap((series) =>
      points(series).map((each) => [
        series.label,
        each.year,
        each.observed,
        each.predicted,
        unitName(series.unit),
        each.residual,
        residualUnit(series),
      ]),
    ),
  ];
  const fits = panels(width, all, {
    ...common,
    yTitle: `Biomass (${unitName("kt")}), unless marked`,
    scales: (series) => ({
      xs,
      ys: span([0, ...points(series).flatMap((each) => [each.interval[1], each.predicted])]),
    }),
    draw: (panel, series) => {
      for (const each of points(series)) {
        line(
          panel,
          each.interval.map((end) => [each.year, end]),
          "#b6bfc8",
          1,
        );
        add(panel.g, "circle", { cx: panel.x(each.year), cy: panel.y(each.observed), r: 2.2, fill: INK });
      }
      line(
        panel,
        d3
          .pairs([undefined, ...points(series)])
          .flatMap(([before, each]) => [
            ...(each.year > before?.year + 1 ? [[each.year, null]] : []),
            [each.year, each.predicted],
          ]),
        BLUE,
        2,
      );
    },
  });
  const raw = all.every((series) => series.likelihood === "squares" && series.unit === "kt");
  const residuals = panels(width, all, {
    ...common,
    name: (series) => series.label + (series.likelihood === "squares" && !raw ? ` (${unitName(series.unit)})` : ""),
    yTitle: raw ? `Residual (${unitName("kt")})` : "Residual (standard deviations, unless marked)",
    scales: (series) => ({
      xs,
      ys: span([-leastResidual(series), leastResidual(series), ...points(series).map((each) => each.residual)]),
    }),
    draw: (panel, series) => {
      line(
        panel,
        xs.map((year) => [year, 0]),
        GREY,
        1,
      );
      for (const { year, residual } of points(series))
        line(
          panel,
          [
            [year, 0],
            [year, residual],
          ],
          residual > 0 ? BLUE : ORANGE,
          2.5,
        );
    },
  });
  return [
    figure({
      name: id,
      svg: fits,
      title: `${title}: observed and predicted`,
      caption: `Points are observations with 95% intervals, and the line is the model.${all.flatMap(points).some((each) => each.clipped) ? " Intervals are cut off at four times the series’ largest value." : ""}`,
      rows,
    }),
    figure({
      name: `${id}-residuals`,
      title: `${title}: residuals`,
      svg: residuals,
      caption: "Observed minus predicted, scaled as in the fit. Long runs of one sign show a misfit.",
      rows,
    }),
  ];
}

export function totals(id, title, survey) {
  const all = toldApart(data.totals.filter((series) => series.survey === survey));
  return section({
    id,
    title,
    render: (width) => (all.length > 0 ? draw(id, title, all, width) : note("None is fitted.")),
  });
}
