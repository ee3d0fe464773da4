// What both pages use to show the inside of recorded runs.

/** @typedef {{span: number, tours: number[][], gainful: number[][]}} FlowSquare as in IslandFlows.java */

/** What a curve can be drawn against: its title, and how a value is written. */
const AXES = { seconds: ["Time", show.seconds], work: ["Work", show.compact], cpu: ["CPU time", show.seconds] };

/** @param {?number} share from 0 to 1 @returns {string} */
const edgeShare = (share) => (share === null ? "–" : show.percent(100 * share, 2));

/**
 * Buttons of which one is pressed, at first the first. A choice of one is hidden.
 *
 * @param {[key: string, title: string][]} choices @param {(key: string) => void} choose called on each press
 * @returns {HTMLElement}
 */
function chooser(choices, choose) {
  const buttons = choices.map(([key, title], index) => {
    const button = element("button", "", title);
    button.setAttribute("aria-pressed", String(index === 0));
    button.addEventListener("click", () => {
      buttons.forEach((each) => each.setAttribute("aria-pressed", String(each === button)));
      choose(key);
    });
    return button;
  });
  return Object.assign(element("div", "buttons", ...buttons), { hidden: choices.length < 2 });
}

/**
 * A table of senders by receivers. A cell's shade follows its tours that gained, or all its tours where none did.
 *
 * @param {HTMLElement} holder @param {FlowSquare} flows
 */
function fillFlows(holder, { span, tours, gainful }) {
  const name = (row) => (span === 1 ? String(row + 1) : `${row * span + 1}–${(row + 1) * span}`);
  const shaded = gainful.flat().some(Boolean) ? gainful : tours;
  const most = Math.max(1, ...shaded.flat());
  const cell = (from, to) => {
    if (!tours[from][to]) return "";
    const made = element("span", "flow", show.compact(gainful[from][to]), element("small", "", show.compact(tours[from][to])));
    made.title = `${name(from)} to ${name(to)}: ${show.number(gainful[from][to])} of ${show.count(tours[from][to], "tour")} gained`;
    made.style.setProperty("--shade", `${8 + (52 * shaded[from][to]) / most}%`);
    return made;
  };
  fillTable(holder, [...tours.keys()], [
    ["From \\ to", name, "text"],
    ...[...tours.keys()].map((to) => [name(to), (from) => cell(from, to)]),
  ]);
}
