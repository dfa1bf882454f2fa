// Sends an instructor's choice of links on to their LMS.

import { one } from "./dom.js";

const form = one(document, "#return", HTMLFormElement);
// A second post would add the links twice.
one(form, "button", HTMLButtonElement).disabled = true;
form.submit();
