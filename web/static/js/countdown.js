// The countdown of a quiz. It starts from the seconds that the server gave, and never reads the computer's clock.

import { all, one } from "./dom.js";
import { fetchPage } from "./fetch-page.js";

/** A screen reader is told the time only at these numbers of minutes. */
const ANNOUNCED_MINUTES = [30, 10, 5, 1];
const TIME_IS_UP = "Time is up. What you send now earns no points.";

/**
 * @param {number} seconds
 * @returns {string} such as 4:07 or 1:02:00
 */
function format(seconds) {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  /** @param {number} n */
  const padded = (n) => String(n).padStart(2, "0");
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}

/** @param {HTMLElement} clock */
function countDown(clock) {
  const timer = one(clock, "[role=timer]", HTMLElement);
  const status = one(clock, "[role=status]", HTMLElement);
  const path = clock.dataset.clock ?? "";
  let shown = Number(clock.dataset.seconds);
  let ends = performance.now() + shown * 1000;

  // The browser's timer stops while the computer sleeps, and the instructor may have given more time.
  const askServer = async () => {
    const page = await fetchPage(path).catch(() => null);
    const [fresh] = page ? all(page, `[data-clock="${path}"]`, HTMLElement) : [];
    if (fresh) {
      ends = performance.now() + Number(fresh.dataset.seconds) * 1000;
      one(clock, "[data-ends]", HTMLElement).replaceWith(one(fresh, "[data-ends]", HTMLElement));
    } else if (page?.querySelector("#time-is-up")) {
      ends = 0;
    }
  };

  const tick = () => {
    const left = Math.max(0, Math.ceil((ends - performance.now()) / 1000));
    const passed = ANNOUNCED_MINUTES.findLast((minutes) => left <= minutes * 60 && shown > minutes * 60);
    if (left === 0 && shown > 0) {
      status.textContent = TIME_IS_UP;
      askServer();
    } else if (passed) {
      status.textContent = passed === 1 ? "Less than a minute is left." : `Less than ${passed} minutes are left.`;
    }
    shown = left;
    timer.textContent = left ? `${format(left)} left` : TIME_IS_UP;
    clock.classList.toggle("ending", left <= 60);
  };

  tick();
  timer.hidden = false;
  setInterval(tick, 250);
  document.addEventListener("visibilitychange", () => document.hidden || askServer());
  window.addEventListener("online", askServer);
  // A page that Back brings out of the browser's cache has the seconds of when it was first sent.
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (navigation?.type === "back_forward") askServer();
}

all(document, "[data-clock]", HTMLElement).forEach(countDown);
