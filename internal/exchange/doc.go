// Package exchange groups the packages that read and write the files of other systems. It has no code of its own.
//
//   - formats: recognises a file of problems, and calls its reader.
//   - problemfile: a problem as it is read from any format.
//   - polygon: Polygon's problem and contest packages.
//   - fps: Free Problem Set XML, as HUSTOJ writes it.
//   - hydro and dmoj: those judges' problem folders.
//   - kattis: problem packages in the Kattis format.
//   - archive: zips and folders, read within limits.
//   - spreadsheet: class lists and grade files.
//
// They work on bytes in memory and store nothing. This folder may import task, kmp, text and model.
package exchange
