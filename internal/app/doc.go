// Package app puts the services together on one database. The services hold the rules of the product, and
// decide who may do what. Pages, the API and the commands all call them.
//
//   - account: guests, sign-in, sessions, tokens and roles.
//   - authoring: adding, editing, importing and verifying problems and topics.
//   - classroom: classes, class lists, assignments and grades.
//   - course: topics and problems as a learner sees them.
//   - lesson: a lesson's steps and questions.
//   - help: the one rule for what help a learner may have.
//   - practice: attempts, submissions, the queue of programs and rejudging.
//   - lms and sso: launches from an LMS with the grades that go back, and single sign-on.
//   - health: the state of the server, with advice for its operator.
//   - personal: the download of one person's data.
//   - throttle, expiring and proxy: rate limits, short-lived secrets in memory, and the settings for a reverse proxy.
//   - apptest: a real App for tests.
//
// This folder may import store, judge, exchange, task, kmp, text and model.
package app
