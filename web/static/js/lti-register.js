// Tells the LMS that a dynamic registration is complete, so that it closes this page and shows the new tool.

if (document.querySelector("#registered")) {
  // The message holds nothing secret, and the LMS's page may be on a host that its configuration does not name.
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}
