// The summary's pictures. Each is drawn for paper and for a phone, with all text at 9 pt, and needs no colour to be read.
import { CATCH, figure, hasResults, STOCK } from "board/outlook";
import { named } from "board/phrases";
import { add, BLUE, canvas, INK, line, span } from "chart";
import { h } from "dom";
import { convert, percent, unitName } from "units";

const SOFT = "#4a5663";
const GRID = "#e1e6ea";
const BAND = "#b9d9ec";
const DANGER = "#f6ddcb";
const TARGET = { stroke: INK, "stroke-dasharray": "6 3" };
const OVERFISHED_LINE = { stroke: "#9c3f00", "stroke-width": 1.8 };
const BASE_LINE = { "stroke-dasharray": "0.1 4" };
const [PAPER, PHONE] = [700, 340];
const DISC = 9;

const share = d3.format(",.0%");

/** The style sheet shows one of the two. */
const forBoth = (draw) => [h("div", { class: "wide" }, draw(PAPER)), h("div", { class: "narrow" }, draw(PHONE))];

const finished = (svg, label) => svg.attr("role", "img").attr("aria-label", label).node();

const text = (svg, x, y, words, anchor = "middle", more = {}) =>
  add(svg, "text", { x, y, "text-anchor": anchor, fill: SOFT, ...more }, words);

const across = (svg, [x1, x2], y, style) => add(svg, "line", { x1, x2, y1: y, y2: y, ...style });

/** Today's stock on a scale that has the overfished line and the target. */
export function dial(status, msstShare) {
  const svg = canvas(230, 72);
  const x = d3.scaleLinear([0, Math.max(1.5, 1.1 * status)], [2, 228]);
  const zone = (from, to, fill) => add(svg, "rect", { x: x(from), width: x(to) - x(from), y: 26, height: 12, fill });
  zone(0, x.domain()[1], GRID);
  zone(0, msstShare, DANGER);
  add(svg, "line", { x1: x(msstShare), x2: x(msstShare), y1: 24, y2: 58, ...OVERFISHED_LINE });
  add(svg, "line", { x1: x(1), x2: x(1), y1: 24, y2: 44, stroke: INK, "stroke-width": 1.5 });
  text(svg, Math.max(2, x(msstShare) - 40), 69, `Overfished line, ${percent(msstShare)}`, "start");
  text(svg, Math.max(x(1) - 18, x(msstShare) + 4), 54, "Target", "start");
  add(svg, "path", { d: `M${x(status)},30l-6,-12h12z`, fill: INK });
  text(svg, Math.max(22, Math.min(208, x(status))), 13, percent(status), "middle", {
    fill: INK,
    "font-weight": "bold",
    "font-size": 14,
  });
  return finished(svg, `The stock is at ${percent(status)} of its target`);
}

/** The nearest place to a point where its numbered disc covers no other disc, and no other point. */
function freePlace(point, points, discs, [[left, right], [bottom, top]]) {
  const clear = (place, others, room) =>
    others.every((other) => Math.hypot(other.x - place.x, other.y - place.y) > room);
  const others = points.filter((other) => other !== point);
  const around = d3.cross([20, 30, 42, 56, 72], d3.range(12), (distance, step) => ({
    x: point.x + distance * Math.cos(((step - 2) * Math.PI) / 6),
    y: point.y + distance * Math.sin(((step - 2) * Math.PI) / 6),
  }));
  const inside = around.filter(({ x, y }) => x > left + DISC && x < right && y > top && y < bottom - DISC);
  return (
    [point, ...inside].find((place) => clear(place, discs, 2 * DISC + 1) && clear(place, others, DISC + 4)) ?? point
  );
}

function numberedPoints(svg, points, base, box) {
  const discs = [];
  for (const point of points) discs.push({ ...freePlace(point, points, discs, box), point });
  for (const { x, y, point } of discs) {
    add(svg, "line", { x1: point.x, y1: point.y, x2: x, y2: y, stroke: SOFT, "stroke-width": 0.8 });
    add(svg, "circle", { cx: point.x, cy: point.y, r: 2.5, fill: INK });
  }
  for (const { x, y, point } of discs) {
    const [paper, ink] = point.rule === base ? [INK, "#fff"] : ["#fff", INK];
    add(svg, "circle", { cx: x, cy: y, r: DISC, fill: paper, stroke: INK, "stroke-width": 1.2 });
    text(svg, x, y + 4.2, point.rule.number, "middle", { fill: ink, "font-weight": "bold" });
  }
}

function scatter({ rules, all, base, data }, width, height) {
  const at = (kt, status) => ({ weight: convert(kt, "kt"), status });
  const means = rules
    .filter((rule) => hasResults(rule.overall))
    .map((rule) => ({ rule, ...at(figure(rule.overall, CATCH), figure(rule.overall, STOCK)) }));
  const { scores } = base.overall;
  const futures =
    all.length > 1
      ? []
      : d3.zip(scores[CATCH], scores[STOCK]).flatMap((pair) => (pair.includes(null) ? [] : [at(...pair)]));
  const drawn = [...means, ...futures];
  const msst = data.msst_share;
  const svg = canvas(width, height);
  const weights = drawn.map(({ weight }) => weight);
  // Catches that hardly differ must not be stretched from side to side.
  const x = d3.scaleLinear(span([...weights, 0.7 * d3.max(weights)], 0.12), [70, width - 14]);
  const statuses = drawn.map(({ status }) => status);
  const y = d3.scaleLinear(span([1, ...statuses, d3.min(statuses) < 1 ? msst : 1], 0.14), [height - 38, 8]);
  const [sides, bottom] = [[x.range()[0] - 14, width - 4], height - 38];
  const low = y(msst) < bottom;
  if (low)
    add(svg, "rect", { x: sides[0], width: sides[1] - sides[0], y: y(msst), height: bottom - y(msst), fill: DANGER });
  for (const tick of y.ticks(Math.max(3, height / 55))) {
    across(svg, sides, y(tick), { stroke: GRID });
    text(svg, sides[0] - 4, y(tick) + 4, share(tick), "end");
  }
  across(svg, sides, bottom, { stroke: SOFT });
  const widest = x.tickFormat(4, ",f")(x.domain()[1]).length;
  const ticks = Math.max(2, Math.min(6, Math.floor(width / (60 + 11 * widest))));
  for (const tick of x.ticks(ticks)) {
    add(svg, "line", { x1: x(tick), x2: x(tick), y1: bottom, y2: bottom + 4, stroke: SOFT });
    text(svg, Math.min(x(tick), width - 3.5 * widest), bottom + 16, x.tickFormat(ticks, ",f")(tick));
  }
  across(svg, sides, y(1), TARGET);
  if (low) across(svg, sides, y(msst), OVERFISHED_LINE);
  text(svg, sides[0] + 26, y(1) - 4, "Target", "start");
  if (low && y(msst) - y(1) > 14) text(svg, sides[0] + 26, y(msst) - 4, "Overfished line", "start");
  text(svg, (width + 56) / 2, height - 4, `Average catch (${unitName("kt")} a year)`, "middle", { fill: INK });
  text(svg, 0, 0, "Stock size", "middle", {
    fill: INK,
    transform: `translate(11,${bottom / 2}) rotate(-90)`,
  });
  for (const { weight, status } of futures)
    add(svg, "circle", { cx: x(weight), cy: y(status), r: 2, fill: BLUE, opacity: 0.55 });
  const points = means.map(({ rule, weight, status }) => ({ rule, x: x(weight), y: y(status) }));
  numberedPoints(svg, points, base, [x.range(), y.range()]);
  return finished(svg, "Each rule’s average catch against its average stock size, as in the table of rules");
}

export const tradeOff = (view, caption, write, height) =>
  h(
    "div",
    { class: "beside" },
    forBoth((width) => (width === PAPER ? scatter(view, 420, height) : scatter(view, width, 260))),
    h(
      "div",
      {},
      h(
        "ul",
        { class: "key" },
        view.rules.map((rule) => h("li", {}, write.parts(named(rule)))),
      ),
      caption,
    ),
  );

/** The top of the panels. A long upper tail would flatten the years near the overfished line, so it is cut off. */
export function ceiling(rules, { index }) {
  const years = rules.flatMap((rule) => rule.cells[index].over_bmsy);
  const [middle = 0, high = 0] = [1, 2].map((at) => d3.max(years, (year) => year[at]));
  const top = Math.max(1.25, Math.min(1.03 * high, Math.max(2, 1.4 * middle)));
  return { top, clipped: high > top };
}

function fan({ data, base }, rule, { index }, { width, height, top }) {
  const svg = canvas(width, height);
  const year = (i) => data.first_year + i * data.detail.year_step;
  const years = rule.cells[index].over_bmsy;
  const last = year(years.length - 1);
  const x = d3.scaleLinear([data.first_year, last], [38, width - 6]);
  const y = d3.scaleLinear([0, top], [height - 18, 6]).clamp(true);
  const msst = data.msst_share;
  const [left, right] = x.range();
  add(svg, "rect", { x: left, width: right - left, y: y(msst), height: y(0) - y(msst), fill: DANGER });
  const band = d3
    .area(
      (_, i) => x(year(i)),
      ([low]) => y(low),
      ([, , high]) => y(high),
    )
    .defined(([low]) => low != null);
  add(svg, "path", { d: band(years), fill: BAND, stroke: "#6fa8c9", "stroke-width": years.length > 1 ? 0.6 : 8 });
  across(svg, x.range(), y(0), { stroke: SOFT });
  across(svg, x.range(), y(1), TARGET);
  across(svg, x.range(), y(msst), OVERFISHED_LINE);
  if (y(0) - y(msst) >= 15) text(svg, right - 3, y(0) - 4, "Overfished", "end");
  for (const tick of x.ticks(width / 90))
    if (Number.isInteger(tick) && x(tick) > left + 50 && x(tick) < right - 50) text(svg, x(tick), height - 4, tick);
  const labelled = [];
  for (const tick of [1, 0, msst, ...y.ticks(3).reverse()])
    if (labelled.every((other) => Math.abs(y(other) - y(tick)) > 13)) {
      labelled.push(tick);
      text(svg, left - 3, y(tick) + 4, share(tick), "end");
    }
  const median = (of) => of.cells[index].over_bmsy.map(([, middle], i) => [year(i), middle]);
  line({ g: svg, x, y }, median(rule), BLUE, 2.2);
  if (rule !== base && hasResults(rule.cells[index]))
    line({ g: svg, x, y }, median(base), INK, 1.8).attr("stroke-dasharray", BASE_LINE["stroke-dasharray"]);
  if (years.length > 1) text(svg, left, height - 4, data.first_year, "start");
  text(svg, years.length > 1 ? right : x(last), height - 4, last, years.length > 1 ? "end" : "middle");
  return finished(svg, `The stock over the years under rule ${rule.number}`);
}

function swatch(style, words) {
  const svg = canvas(24, 12).attr("aria-hidden", true);
  const zone = style === OVERFISHED_LINE;
  if (zone) add(svg, "rect", { x: 1, y: 2, width: 22, height: 10, fill: DANGER });
  across(svg, [1, 23], zone ? 2 : 6, style);
  return h("li", {}, svg.node(), words);
}

export function futures(view, rules, scenario, write, height) {
  const { top } = ceiling(rules, scenario);
  const panels = (width) => {
    const columns = width === PAPER ? Math.ceil(rules.length / Math.ceil(rules.length / 5)) : Math.min(2, rules.length);
    const size = { width: Math.floor(width / columns), height: width === PAPER ? height : 130, top };
    return h(
      "div",
      { class: "panels", style: `grid-template-columns: repeat(${columns}, minmax(0, 1fr))` },
      rules.map((rule) => h("div", {}, h("p", {}, write.parts(named(rule))), fan(view, rule, scenario, size))),
    );
  };
  const several = view.data.detail.replicates > 1;
  return [
    forBoth(panels),
    h(
      "ul",
      { class: "legend" },
      swatch({ stroke: BLUE, "stroke-width": 2.2 }, several ? "Middle future" : "The one future"),
      several && swatch({ stroke: BAND, "stroke-width": 10 }, "9 in 10 futures"),
      rules.length > 1 &&
        swatch(
          { stroke: INK, "stroke-width": 1.8, "stroke-linecap": "round", ...BASE_LINE },
          `Rule ${view.base.number}`,
        ),
      swatch(TARGET, view.data.today.tier === 5 ? "Target (a stand-in)" : "Target (BMSY)"),
      swatch(OVERFISHED_LINE, "Overfished line"),
    ),
  ];
}
