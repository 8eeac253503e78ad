// Text in charts: measured, wrapped, and shortened so that no two names look alike.
import { shortNames } from "names";

export const FONT = "Helvetica, Arial, sans-serif";
export const LINE_HEIGHT = 14;

const NARROWEST_LETTER = 4.5;
const FEWEST_LETTERS = 5;
const ruler = document.createElement("canvas").getContext("2d");

const widths = new Map();

/** Fitting a name tries the same texts again in every chart, so their widths are kept. */
export function measure(text, font = "12px") {
  const key = `${font} ${text}`;
  if (!widths.has(key)) {
    ruler.font = `${font} ${FONT}`;
    widths.set(key, ruler.measureText(text).width);
  }
  return widths.get(key);
}

/** Lines end at a space or after a hyphen or an underscore, and inside a word only if it fills a line alone. */
export function wrap(text, pixels, font) {
  const fits = (line) => measure(line.trimEnd(), font) <= pixels;
  const lines = [""];
  for (const word of text.split(/(?<=\s|\S-|_|…)/u))
    for (const piece of fits(word) ? [word] : [...word]) {
      if (lines.at(-1) !== "" && !fits(lines.at(-1) + piece)) lines.push("");
      lines[lines.length - 1] += piece;
    }
  return lines;
}

/** A map from each name to its lines. A chart's `shortened` collects what had to be cut, for its caption to spell out. */
export function fitNames(svg, names, pixels, mostLines, font) {
  const longest = d3.max(names, (name) => name.length);
  for (let letters = Math.min(longest, Math.ceil((pixels * mostLines) / NARROWEST_LETTER)); ; letters -= 2) {
    const forms = [...shortNames(names, letters)];
    const fitted = forms.map(([name, form]) => [name, wrap(form, pixels, font)]);
    if (letters > FEWEST_LETTERS && fitted.some(([, lines]) => lines.length > mostLines)) continue;
    svg.node().shortened = forms.filter(([name, form]) => form !== name);
    return new Map(fitted);
  }
}

/** Writes lines of text, the first at y. */
export function write(parent, lines, { x = 0, y, ...attributes }, lineHeight = LINE_HEIGHT) {
  const text = parent.append("text");
  for (const [name, value] of Object.entries(attributes)) text.attr(name, value);
  lines.forEach((line, i) => {
    text
      .append("tspan")
      .attr("x", x)
      .attr("y", y + i * lineHeight)
      .text(line);
  });
  return text;
}

/** A name whose lines are centred on y, with the whole of it on hover. */
export function writeName(parent, name, lines, { y, ...attributes }) {
  const group = parent.append("g").attr("class", "name");
  group.append("title").text(name);
  return write(group, lines, { y: y + 4 - ((lines.length - 1) * LINE_HEIGHT) / 2, ...attributes });
}
