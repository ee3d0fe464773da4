// What both pages use: elements, numbers, tables and charts. Text is never parsed as HTML.
"use strict";

/** @typedef {Node | string} Content */

/** @param {string} id @returns {HTMLElement} */
const byId = (id) => document.getElementById(id);

/** @param {string} name a colour of the style sheet @returns {string} */
const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

/** @param {number} size in pixels @returns {string} the page's font, for a canvas */
const font = (size) => `${size}px ${getComputedStyle(document.body).fontFamily}`;

/** @param {() => void} redraw called when the user switches between light and dark */
function onThemeChange(redraw) {
  // Paper is always light.
  for (const media of ["(prefers-color-scheme: dark)", "print"]) matchMedia(media).addEventListener("change", redraw);
}

/** @param {string} tag @param {string} className @param {...Content} children @returns {HTMLElement} */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @param {string} title */
function showTitle(title) {
  byId("title").textContent = title;
  document.title = `${title} · Atoll`;
}

/** @param {Record<string, string>} values @returns {HTMLElement[]} */
function chips(values) {
  return Object.entries(values).map(([key, value]) =>
    element("span", "", `${key} `, element("b", "", value)));
}

/** Numbers for people. Null stands for a value that is unknown or infinite. */
const show = {
  /** @param {?number} value @param {number} digits significant, though whole digits all stay */
  number(value, digits = 7) {
    if (value === null) return "–";
    const whole = Math.abs(value) >= 10 ** (digits - 1);
    const precision = whole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
    return value.toLocaleString("en", precision);
  },
  /** @param {?number} value @param {?number} whole that it is part of, which decides the decimals of a column */
  length(value, whole) {
    const exact = Number.isInteger(value) && Number.isInteger(whole);
    const decimals = exact ? 0 : Math.max(0, Math.min(12, 3 - Math.floor(Math.log10(Math.abs(whole) || 1))));
    return value?.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }) ?? "–";
  },
  /** @param {number} value */
  compact: (value) => value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 }),
  /** @param {?number} value in per cent @param {number} digits */
  percent: (value, digits = 3) => (value === null ? "–" : `${show.number(value, digits)}%`),
  /** @param {?number} value from 0 to 1 */
  share: (value) => (value === null ? "–" : `${Math.round(100 * value)}%`),
  /** @param {?number} value */
  seconds(value) {
    if (value === null) return "–";
    if (value > 0 && value < 1) return `${show.number(1000 * value, 3)} ms`;
    if (value < 300) return `${show.number(value, 3)} s`;
    return value < 7200 ? `${show.number(value / 60, 3)} min` : `${show.number(value / 3600, 3)} h`;
  },
  /** @param {number} value */
  bytes(value) {
    const power = Math.min(4, Math.floor(Math.log10(Math.max(1, value)) / 3));
    return `${show.number(value / 1000 ** power, 3)} ${["B", "kB", "MB", "GB", "TB"][power]}`;
  },
  /** @param {number} value @param {string} noun */
  count: (value, noun) => `${show.number(value)} ${noun}${value === 1 ? "" : "s"}`,
};

/** @param {?number} share from 0 to 1 @returns {HTMLElement} a bar and its figure */
function meter(share) {
  const bar = element("i", "");
  bar.style.width = `${100 * Math.min(1, share ?? 0)}%`;
  return element("span", "", element("span", "meter", bar), element("span", "", show.share(share)));
}

/**
 * Fills a holder with a table, or empties it when there are no rows. A column's class may be `text`
 * (left-aligned), `prose` (also wrapping) or `wide` (left out on phones).
 *
 * @template Row
 * @param {HTMLElement} holder
 * @param {Row[]} rows
 * @param {[title: Content, cell: (row: Row) => Content, className?: string][]} columns
 * @returns {HTMLElement} the holder
 */
function fillTable(holder, rows, columns) {
  const titles = columns.map(([title, , className]) => element("th", className ?? "", title));
  const body = element("tbody", "");
  for (const row of rows) {
    const cells = columns.map(([, cell, className]) => element("td", className ?? "", cell(row)));
    body.append(element("tr", "", ...cells));
  }
  const table = element("table", "", element("thead", "", element("tr", "", ...titles)), body);
  holder.replaceChildren(...(rows.length ? [table] : []));
  return holder;
}

/**
 * Gives a canvas one pixel for each of the screen's, and clears it.
 *
 * @param {HTMLCanvasElement} canvas @param {number} width @param {number} height in CSS pixels
 * @returns {CanvasRenderingContext2D} a pen that draws in CSS pixels
 */
function freshPen(canvas, width, height) {
  canvas.width = Math.max(1, Math.round(width * devicePixelRatio));
  canvas.height = Math.max(1, Math.round(height * devicePixelRatio));
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

/**
 * An axis's labels, but for those that would repeat or overprint the one before.
 *
 * @param {object} plot @param {(?number)[]} ticks @param {number} index of the axis, 0 for x
 * @param {(value: number) => string} label @returns {(?string)[]}
 */
function spacedLabels(plot, ticks, index, label) {
  let last = { text: "", at: -Infinity };
  return ticks.map((tick) => {
    if (tick === null) return null;
    const [text, at] = [label(tick), plot.valToPos(tick, index === 0 ? "x" : "y")];
    const room = index === 0 ? 6 + 3.6 * (text.length + last.text.length) : 15;
    if (text === last.text || Math.abs(at - last.at) < room) return null;
    last = { text, at };
    return text;
  });
}

/**
 * The range of a logarithmic axis of time. Data that spans only a moment is given room before it.
 *
 * @param {object} plot @param {?number} least @param {?number} most @returns {number[]}
 */
function timeRange(plot, least, most) {
  if (least === null) return [0.5, 1];
  const whole = least <= plot.data[0][0] && most >= plot.data[0].at(-1);
  return [whole ? Math.min(least, most / 2) : least, most];
}

/**
 * A uPlot axis, wide enough for its labels.
 *
 * @param {(value: number) => string} label @param {object} [more] further uPlot options
 */
function axis(label, more) {
  return {
    stroke: () => colour("muted"),
    font: font(12),
    grid: { stroke: () => colour("line"), width: 1 },
    ticks: { show: false },
    gap: 7,
    size: (plot, labels, index) =>
      index === 0 ? 28 : 14 + 7.2 * Math.max(3, ...(labels ?? []).map((text) => text?.length ?? 0)),
    values: (plot, ticks, index) => spacedLabels(plot, ticks, index, label),
    ...more,
  };
}

/** @param {number} least above 0 @param {number} most @returns {number[]} a few round values for a logarithmic axis */
function roundTicks(least, most) {
  const decades = Math.log10(most / least);
  const steps = decades > 2.5 ? [1] : decades > 1.6 ? [1, 3] : decades > 0.7 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks = [];
  for (let power = Math.floor(Math.log10(least)); 10 ** power <= most; power++) {
    ticks.push(...steps.map((step) => step * 10 ** power));
  }
  const inside = ticks.filter((tick) => tick >= least && tick <= most);
  return inside.length > 1 || least >= most ? inside : [least, most];
}

/** @param {(value: number) => string} label @returns {object} a logarithmic uPlot axis */
function logAxis(label) {
  return axis(label, { splits: (plot, index, least, most) => roundTicks(least, most), filter: (plot, ticks) => ticks });
}

/**
 * A uPlot chart that follows its holder's width and the colour scheme.
 *
 * @param {HTMLElement} holder @param {object} options @param {(?number)[][]} data
 */
function chart(holder, options, data) {
  const plot = new uPlot({ width: holder.clientWidth || 300, height: 250, padding: [10, 22, 0, 0], ...options }, data, holder);
  new ResizeObserver(() => plot.root.isConnected && holder.clientWidth && plot.setSize({ width: holder.clientWidth, height: plot.height })).observe(holder);
  onThemeChange(() => plot.root.isConnected && plot.redraw());
  return plot;
}
