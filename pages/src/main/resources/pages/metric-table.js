// The table of metrics: sortable, and shaded by the size of each figure.
import { keep, remember } from "address";
import { button, dealt, h, scrolling } from "dom";
import { convert, decimals, format, isPercentage, unitName } from "units";

/** In pixels. */
const COLUMN_WIDTH = 82;

/** A risk is darkest from this share of years on, so that a small one stays pale even where it is the largest. */
const DARKEST_RISK = 0.5;
const SHADES = { higher: "#9ccbec", lower: "#f5a962" };

/** A larger TAC is no gain unless the fleet takes it, so no rule is called better by one. */
export const ranks = ({ name, better }) => better !== "neither" && !/^(mean_tac_kt|p_tac_above_)/.test(name);

const figureOf = (row, name) => row.values[name]?.value ?? undefined;

/** Returns the function that makes a metric's cell in a row. */
function column(metric, rows) {
  const { name, unit, better } = metric;
  const all = (part) => rows.map((row) => convert(row.values[name]?.[part], unit));
  const places = decimals(all("value"), unit, all("mc_se"));
  const isRisk = better === "lower" && (isPercentage(unit) || unit === "ratio");
  const darkest = Math.max(d3.max(rows, (row) => figureOf(row, name)) ?? 0, isRisk ? DARKEST_RISK : 0);
  const sign = isPercentage(unit) ? "%" : "";
  return (row) => {
    const { value, mc_se: error, remark } = row.values[name] ?? {};
    const depth = (value / darkest) * (better === "lower" && !isRisk ? 0.5 : 1);
    return h(
      "td",
      {
        "data-metric": name,
        style: ranks(metric) && depth > 0 && `background:${d3.interpolateRgb("#fff", SHADES[better])(depth)}`,
      },
      h("span", {}, format(convert(value, unit), unit, places), value != null && sign),
      error != null && h("small", {}, `±${format(convert(error, unit), unit, places)}`),
      remark && h("small", { class: "remark" }, remark),
    );
  };
}

/**
 * Returns a function of the metrics and the rows, which keeps the order that the reader chose, in the address too if it
 * has a name there. Given a `width`, it deals the metrics into as many tables as it takes for each to fit. On paper the later
 * ones repeat the `caption`, since a page may end before them.
 */
export function metricTable(className = "shaded", nameInAddress = null) {
  const order = {
    name: nameInAddress,
    by: null,
    sign: 1,
    get saved() {
      return this.by ? [this.by, this.sign > 0 ? "up" : "down"] : [];
    },
    set saved([by, direction]) {
      [this.by, this.sign] = [by ?? null, direction === "down" ? -1 : 1];
    },
  };
  if (nameInAddress) keep(order);

  return function draw(metrics, rows, layout = {}) {
    const { width = Number.POSITIVE_INFINITY, columnWidth = COLUMN_WIDTH, caption } = layout;
    const key = (row) => (order.by === "rule" ? row.rule : figureOf(row, order.by));
    const ordered = rows.toSorted(
      (a, b) => (key(a) === undefined) - (key(b) === undefined) || order.sign * d3.ascending(key(a), key(b)) || 0,
    );

    function head(name, content, bestFirst, title) {
      const sort = ({ currentTarget }) => {
        [order.sign, order.by] = [order.by === name ? -order.sign : bestFirst, name];
        if (nameInAddress) remember();
        const at = [...node.querySelectorAll("button")].indexOf(currentTarget);
        const next = draw(metrics, rows, layout);
        const { scrollLeft } = node.firstChild;
        node.replaceWith(next);
        next.firstChild.scrollLeft = scrollLeft;
        next.querySelectorAll("button")[at].focus();
      };
      return h(
        "th",
        { scope: "col", "aria-sort": order.by === name && (order.sign > 0 ? "ascending" : "descending") },
        button(content, sort, { title, "data-sort": name }),
      );
    }

    function part(some, number) {
      const columns = some.map((metric) => column(metric, rows));
      const heads = some.map(({ name, title, unit, better, definition }) =>
        head(name, [title, h("small", {}, unitName(unit))], better === "higher" ? -1 : 1, definition),
      );
      const lines = ordered.map((row) =>
        h(
          "tr",
          {},
          h("th", { scope: "row" }, row.rule, row.caveat && h("small", { class: "caveat" }, row.caveat)),
          columns.map((cell) => cell(row)),
        ),
      );
      return scrolling(
        `${caption ?? "Metrics"}${number > 0 ? `, part ${number + 1}` : ""}`,
        h(
          "table",
          { class: className },
          caption && number > 0 && h("caption", {}, `${caption} (continued)`),
          h("thead", {}, h("tr", {}, head("rule", "Rule", 1), heads)),
          h("tbody", {}, lines),
        ),
      );
    }

    const nameWidth = Math.min(
      width / 3.2,
      16 + 7.5 * d3.max(rows, (row) => Math.max(row.rule.length, row.caveat ? 16 : 0)),
    );
    const node = h(
      "div",
      { style: `--name-width:${nameWidth}px` },
      dealt(metrics, (width - nameWidth) / columnWidth).map(part),
    );
    return node;
  };
}

/** The catch comes first, then the stock and the risks; repeats of a metric at mating come last. */
export function boardOrder(metrics) {
  const first = [
    "mean_catch_kt",
    "mean_tac_kt",
    "p_catch_cut",
    "median_mmb_kt",
    "p_catch_above_ofl",
    "p_overfished",
    "p_closure",
    "tac_aav",
  ];
  return d3.sort(metrics, ({ name }) =>
    first.includes(name) ? first.indexOf(name) : first.length + name.includes("_mating"),
  );
}
