// One decision in words and figures, in the reader's unit.
import { h, sentence } from "dom";
import { convert, unitName } from "units";

const DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });

function item({ text, value }) {
  if (value == null) return h("li", {}, text);
  const [, label, kt] = text.match(/^(.*?)(, kt)?$/s);
  const figure = Number.isFinite(value) ? DIGITS.format(kt ? convert(value, "kt") : value) : "–";
  return h("li", {}, h("span", {}, sentence(label || " "), kt && `, ${unitName("kt")}`), " ", h("b", {}, figure));
}

export const explanation = (parts) =>
  parts.map(({ heading, items }) =>
    h("div", {}, h("h5", {}, heading.replace(/ \{\}$/, "")), h("ul", {}, items.map(item))),
  );
