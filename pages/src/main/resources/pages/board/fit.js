// Fits the summary on two pages, by laying it out as on paper and adding detail for as long as there is room.

/** In pixels: Letter, the shorter paper, less the margins of board.css and a line to spare. */
const PAGE_HEIGHT = 940;

/** How many of each thing are shown at the least, and the sizes of names, sentences and pictures. */
const LEAST = {
  rules: 4,
  letters: 24,
  named: 0,
  caveats: 0,
  warnings: 0,
  reversals: 1,
  scenarios: 0,
  variants: 1,
  assumption: 260,
  panels: 3,
  kinds: false,
  picture: 170,
  panel: 90,
};

/** The most wanted come first. */
const MORE = [
  ["rules", 8],
  ["panels", 5],
  ["rules", 12],
  ["rules", 16],
  ["scenarios", 3],
  ["letters", 48],
  ["warnings", 1],
  ["assumption", 600],
  ["named", 2],
  ["variants", 2],
  ["caveats", 3],
  ["picture", 210],
  ["named", 4],
  ["reversals", 2],
  ["variants", 3],
  ["scenarios", 5],
  ["panel", 115],
  ["letters", 90],
  ["warnings", 3],
  ["rules", 20],
  ["panels", 10],
  ["reversals", 4],
  ["scenarios", 8],
  ["panels", 15],
  ["kinds", true],
  ["caveats", 8],
  ["variants", 6],
  ["assumption", 2000],
  ["picture", 260],
  ["panel", 150],
  ["scenarios", 16],
  ["warnings", 10],
  ["rules", 25],
];

/** Puts the blocks on the paper, marks the first of the second page, and says whether two pages hold them. */
function lay(paper, blocks) {
  paper.replaceChildren(...blocks);
  const boxes = blocks.map((block) => block.getBoundingClientRect());
  const turn = boxes.findIndex((box) => box.bottom - boxes[0].top > PAGE_HEIGHT);
  if (turn < 0) return true;
  blocks[turn].classList.add("turn");
  return boxes.at(-1).bottom - boxes[turn].top <= PAGE_HEIGHT;
}

/** `blocks` makes the summary's parts for a given room. A page never breaks inside one. */
export function fit(paper, blocks) {
  paper.classList.remove("on-screen");
  let room = LEAST;
  const full = new Set();
  for (const [thing, size] of MORE) {
    const larger = { ...room, [thing]: size };
    if (!full.has(thing) && lay(paper, blocks(larger))) room = larger;
    else full.add(thing);
  }
  lay(paper, blocks(room));
  paper.classList.add("on-screen");
}
