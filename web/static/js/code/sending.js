// Running and submitting without leaving the page, so that the editor keeps its text, cursor and undo.

import { all, one } from "../dom.js";
import { fetchPage, refusalOn } from "../fetch-page.js";
import { follow } from "./updates.js";

const UNREACHABLE = "The server could not be reached. Your code is still here. Please try again.";

/**
 * Updates what a verdict changes around the editor: the progress, the tries left, the explanation and the next step.
 * @param {AbortSignal} signal
 */
async function refreshRestOfPage(signal) {
  const page = await fetchPage(location.pathname, { signal });
  // The hints that were open stay open.
  const hints = all(page, "#below-editor details", HTMLDetailsElement);
  all(document, "#below-editor details", HTMLDetailsElement).forEach((hint, i) => {
    if (hint.open) hints[i]?.setAttribute("open", "");
  });
  for (const id of ["#heading", "#before-sending", "#next-step", "#below-editor"]) {
    one(document, id, HTMLElement).replaceChildren(...one(page, id, HTMLElement).childNodes);
  }
}

/**
 * Follows the result that is on the page until it is final.
 * @param {import("./outcome.js").Outcome} outcome
 * @param {boolean} fresh whether it was just asked for
 */
export async function watchResult(outcome, fresh) {
  const { result } = outcome;
  /** @type {boolean | undefined} */
  let hadVerdict;
  const changed = () => {
    outcome.changed();
    if (!fresh) return;
    const news = result.querySelector(".verdict, .callout, .counterexample .badge")?.textContent;
    if (news) outcome.announce(news);
    // Only at first and for the verdict: the learner may be reading or typing meanwhile.
    // Beside the editor, which stays where it is, it also makes room for the counterexample.
    const hasVerdict = result.querySelector(".verdict") !== null;
    const beside = getComputedStyle(one(document, "#work", HTMLElement)).position === "sticky";
    if (hasVerdict !== hadVerdict || (hasVerdict && beside)) outcome.reveal();
    hadVerdict = hasVerdict;
  };
  changed();
  const signal = outcome.signal();
  const underWay = fresh || result.querySelector("[data-poll]") !== null;
  await follow(result, signal, changed);
  if (!underWay || signal.aborted || !result.querySelector("[data-submission]:not([data-poll])")) return;
  await refreshRestOfPage(signal).catch(() => {}); // the verdict is shown; a reload brings the rest
}

/**
 * @param {HTMLFormElement} form
 * @param {"run" | "submit"} action
 * @param {import("./outcome.js").Outcome} outcome
 */
export async function send(form, action, outcome) {
  if (form.ariaBusy === "true") return;
  form.ariaBusy = "true";
  outcome.showMessage(action === "run" ? "Running…" : "Sending…", "judging");
  const signal = outcome.signal();
  const body = new FormData(form);
  body.set("action", action);
  try {
    const page = await fetchPage(location.pathname, { method: "POST", body });
    if (signal.aborted) return;
    const fresh = page.querySelector("#result");
    if (fresh) outcome.result.replaceChildren(...fresh.childNodes);
    else outcome.showMessage(refusalOn(page) || UNREACHABLE);
    watchResult(outcome, true);
  } catch {
    outcome.showMessage(UNREACHABLE);
  } finally {
    form.ariaBusy = null;
  }
}
