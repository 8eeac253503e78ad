// Whether the page is being drawn for paper.

/** In pixels: what A4 and Letter both leave inside page.css's margins. */
export const PRINT_WIDTH = 700;

export let printing = false;

/** The listener runs before and after printing. */
export function whenPrinting(listener) {
  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      printing = event === "beforeprint";
      listener();
    });
  }
}
