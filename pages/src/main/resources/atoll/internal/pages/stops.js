// The list of stops, in which one can be searched for and picked.

const LISTED_STOPS = 300;

/** @param {string} text @returns {string} without case and accents, for searching */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The stops in tour order, with their day or the lengths of their legs. */
class StopList {
  /** @param {TourMap} map */
  constructor(map) {
    this.map = map;
    /** @type {?Update} the last that had a tour */
    this.update = null;
    const find = byId("find");
    find.addEventListener("input", () => this.fill());
    find.addEventListener("keydown", (event) => event.key === "Enter" && byId("stops").querySelector("button")?.click());
  }

  /** @param {Update} update */
  show(update) {
    this.update = update;
    byId("stops-card").hidden = false;
    byId("day-keys").hidden = !update.day;
    byId("stops").classList.toggle("day", Boolean(update.day));
    this.fill();
  }

  fill() {
    const { tour, day, totals } = this.update;
    const { names, unit } = this.map.drawing;
    const wanted = folded(byId("find").value.trim());
    const count = day?.stops.length ?? totals?.length ?? tour.length;
    // A day is listed whole, and a long tour of bare numbers only when it is searched.
    const most = day || totals ? count : wanted || names.length ? LISTED_STOPS : 0;
    const rows = [];
    let stop = 0;
    for (; stop < count && rows.length < most; stop++) {
      if (!wanted || folded(this.name(stop)).includes(wanted)) rows.push(stop);
    }
    const measured = (title, length) =>
      [unit ? `${title}, ${unit}` : title, (row) => (row ? show.length(length(row), totals.at(-1)) : "")];
    const scrolled = byId("stops").scrollTop;
    fillTable(byId("stops"), rows, [
      ["No.", (row) => (row < tour.length ? show.number(row + 1) : ""), "position"],
      ["Stop", (row) => this.button(row), "prose"],
      ...(day ? dayColumns(day) : []),
      ...(totals ? [
        measured("Leg", (row) => (totals[row] === null ? null : totals[row] - totals[row - 1])),
        measured("So far", (row) => totals[row]),
      ] : []),
    ]).scrollTop = scrolled;
    byId("stops-note").textContent =
      wanted && !rows.length ? "No stop has that name."
        : stop === count ? ""
          : !most ? "Search for a place by its number; --out tour.csv writes them all."
            : wanted ? `The first ${most} that match.` : `The first ${most} of ${show.number(count)}; --out tour.csv writes them all.`;
  }

  /** @param {number} stop a position in the tour, or the one after it for the return @returns {string} */
  name(stop) {
    const { tour } = this.update;
    return stop < tour.length ? this.map.name(tour[stop]) : `back at ${this.map.name(tour[0])}`;
  }

  /** @param {number} stop @returns {HTMLElement} its name, which picks it on the map */
  button(stop) {
    const { tour } = this.update;
    const place = tour[stop % tour.length];
    const button = element("button", "stop", this.name(stop));
    button.setAttribute("aria-pressed", String(place === this.map.picked));
    button.addEventListener("click", () => {
      byId("stops").querySelectorAll("button").forEach((each) => each.setAttribute("aria-pressed", String(each === button)));
      this.map.pick(place);
    });
    return button;
  }
}
