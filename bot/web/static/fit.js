// Nobody scrolls a wall screen, so this makes the board fit it. Whatever it leaves off is counted in its place.
"use strict";

Muster.fit = (board, { showRooms }) => {
  // Without tiles, the first of these that shows everything is taken. Worries are left off only after the first few.
  const WHOLE = ["large", "", "snug", "snug smaller"];
  const TRIMMED = ["snug smaller", "snug smallest", "snug smallest tight", "snug smallest tight cut"];
  const WORRIES_MIN = 4;
  // A tile's type, in pixels on a screen 720 high.
  const READABLE = 16, AMPLE = 30, LARGEST = 84, SMALLEST = 10;
  const COLUMNS = ["any", "2", "3"], WORTH_MOVING = 1.08;
  const TILE_MAX_EM = 6; // one odd label does not widen them all
  const OPEN = ".unaccounted, .left, .transit";

  const all = (selector, within = board) => [...within.querySelectorAll(selector)];
  const overflows = (element) => element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
  const wings = board.querySelector(".wings"), worries = board.querySelector(".worries");

  function sayLeftOff(card, text) {
    Object.assign(card.querySelector(".left-off"), { textContent: text, hidden: !text });
  }

  function showWorries(most) {
    const items = all(".worry"), rest = items.slice(most), grave = rest.filter((each) => each.matches(".grave")).length;
    items.forEach((each, index) => (each.hidden = index >= most));
    if (worries) sayLeftOff(worries, rest.length ? `and ${rest.length} more${grave ? `, ${grave} of them grave` : ""}` : "");
  }

  function trimWorries(fits, least) {
    for (let most = all(".worry").length; most >= least; most--) {
      showWorries(most);
      if (fits()) return true;
    }
    return fits();
  }

  function fitPanels() {
    const fits = () => document.documentElement.scrollHeight <= innerHeight;
    const takes = (test) => (layout) => ((board.className = `board panels ${layout}`), test());
    if (!WHOLE.some(takes(fits))) TRIMMED.some(takes(() => trimWorries(fits, WORRIES_MIN)));
  }

  function fitsAt(size) {
    wings.style.fontSize = `${size * Math.max(1, Math.min(innerHeight / 720, innerWidth / 1280) ** 0.5)}px`;
    return !overflows(wings);
  }

  function evenTiles() {
    const tiles = all(".tile", wings), longest = tiles.sort((a, b) => b.textContent.length - a.textContent.length).slice(0, 40);
    const widest = Math.max(...longest.map((each) => each.getBoundingClientRect().width));
    wings.style.setProperty("--tile", `${Math.min(TILE_MAX_EM, widest / parseFloat(getComputedStyle(wings).fontSize) + 0.04)}em`);
  }

  // First go the rooms that need nobody's attention, and then the wings with the most open rooms, but last of all those
  // that are being emptied or searched. The missing and the dead keep their tiles.
  function foldRooms() {
    fitsAt(READABLE);
    const card = wings.parentElement;
    wings.classList.add("open-only");
    sayLeftOff(card, "Too many rooms to show. Only open rooms have a tile; each wing has its totals.");
    const isBusy = (wing) => Boolean(wing.querySelector(".missing, .left, .transit"));
    const fullestFirst = all(".wing").map((wing) => [wing, all(`.tile:is(${OPEN})`, wing).length])
      .sort(([a, inA], [b, inB]) => isBusy(a) - isBusy(b) || inB - inA);
    let folded = 0;
    for (const [wing, open] of fullestFirst) {
      if (!open) continue;
      if (!overflows(wings)) return;
      wing.classList.add("folded");
      sayLeftOff(card, `Too many rooms to show. ${(folded += open)} open rooms are only in their wing's totals.`);
    }
  }

  function largestSize() {
    let [fitting, tooLarge] = [SMALLEST, LARGEST];
    while (tooLarge - fitting > 0.5) {
      const size = (fitting + tooLarge) / 2;
      fitsAt(size) ? (fitting = size) : (tooLarge = size);
    }
    return fitting;
  }

  function fitRooms() {
    board.className = "board counting";
    evenTiles();
    const wholeSide = () => !overflows(worries);
    if (!fitsAt(AMPLE) || !wholeSide()) board.classList.add("no-lower");
    for (const step of ["no-plot", "no-temperatures", "commander-only", "brief-worries"]) if (!wholeSide()) board.classList.add(step);
    trimWorries(wholeSide, 1);
    // Rows of wings suit a few long ones, and columns many short ones.
    const sizes = COLUMNS.map((columns) => ((wings.dataset.columns = columns), fitsAt(READABLE) ? largestSize() : 0));
    // People learn where a room is, so the wings are rearranged only for a real gain.
    const before = sizes[COLUMNS.indexOf(board.dataset.arranged)] ?? 0, largest = Math.max(...sizes);
    const best = largest > before * WORTH_MOVING ? largest : before;
    if (best !== before || !best) board.dataset.arranged = COLUMNS[sizes.indexOf(best)];
    wings.dataset.columns = board.dataset.arranged;
    if (!best) foldRooms();
    fitsAt(best || largestSize());
  }

  board.className = "board";
  showWorries(Infinity);
  if (wings) {
    wings.className = "wings";
    delete wings.dataset.columns;
    wings.style.fontSize = "";
    wings.style.removeProperty("--tile");
    for (const wing of all(".folded")) wing.classList.remove("folded");
    sayLeftOff(wings.parentElement, "");
  }
  if (!matchMedia("(min-width: 64rem)").matches) return void (wings && evenTiles());
  wings && showRooms ? fitRooms() : fitPanels();
};
