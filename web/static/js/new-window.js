// In an LMS's frame, opens a page in a new window with one click. Without this, a link leads to a page with a button.

import { all } from "./dom.js";
import { fetchPage } from "./fetch-page.js";

/**
 * A form's secret lasts only a short time, so it is fetched when it is needed.
 * @param {string} path
 * @returns {Promise<boolean>} whether the browser would still allow a new window
 */
async function openWindow(path) {
  const page = await fetchPage(`/lti/window?${new URLSearchParams({ next: path })}`);
  const [form] = all(page, "#new-window", HTMLFormElement);
  if (!form || !navigator.userActivation?.isActive) return false;
  form.hidden = true;
  document.body.append(form);
  form.submit();
  form.remove();
  return true;
}

for (const link of all(document, "[data-new-window]", HTMLAnchorElement)) {
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    if (!(await openWindow(link.dataset.newWindow ?? "/").catch(() => false))) location.assign(link.href);
  });
}
