// Package exchange groups the packages that read and write the files and messages of other systems.
//
//   - formats: recognises a file of problems, and calls its reader.
//   - problemfile: a problem as it is read from any format.
//   - polygon: Polygon's problem and contest packages.
//   - fps: Free Problem Set XML, as HUSTOJ writes it.
//   - hydro and dmoj: those judges' problem folders.
//   - kattis: problem packages in the Kattis format.
//   - archive: zips and folders, read within limits.
//   - spreadsheet: class lists and grade files.
//   - lti and openid: the protocols of an LMS and of single sign-on.
//   - remote: the HTTP client that those two use, which reaches only the hosts that it was given.
//
// They store nothing. This folder may import task, kmp, text and model.
package exchange
