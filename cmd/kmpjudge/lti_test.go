package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestLTICommands(t *testing.T) {
	data := t.TempDir()
	args := func(line string) []string { return append(strings.Fields("lti "+line), "--data", data) }
	const add = "add --issuer https://lms.test --client-id 7 --auth-url https://lms.test/a --token-url https://lms.test/t "
	const keys = "--keys-url http://localhost:81/k "
	const listed = `Platform 1: School (disabled)
  Issuer             https://lms.test
  Client ID          7
  Authorisation URL  https://lms.test/a
  Token URL          https://lms.test/t
  Keys URL           http://localhost:81/k
  Deployments        2, 3:a,b
  Allowed origins    https://lms.test, http://localhost:81, https://school.test
`
	for _, c := range []taskCall{
		{args("list"), "", 0, "No platform is registered.\n", ""},
		{args(add), "", 2, "", "--keys-url"},
		{args(add + "--keys-url http://lms.test/k"), "", 1, "", "must begin with https://"},
		{
			args(add + keys + "--name School --origin https://school.test/ --deployment 1"),
			"", 0, "Added platform 1, School.\n", "",
		},
		{args("disable 1"), "", 0, "Disabled platform 1, School.\n", ""},
		{
			args(add + keys + "--deployment 2 --deployment 3:a,b"), "", 0,
			"Platform 1, School, already had this issuer and client ID, so it was updated.\n" +
				"It is still disabled. To change that, run: kmpjudge lti enable 1\n", "",
		},
		{args("list"), "", 0, listed, ""},
		{args("enable 1"), "", 0, "Enabled platform 1, School.\n", ""},
		{args("remove 1"), "", 0, "Removed platform 1, School.\n", ""},
		{args("remove 1"), "", 1, "", "no such platform"},
	} {
		c.verify(t)
	}
	for _, c := range []struct{ line, want string }{
		{"rotate --now", `^Key \w+ signs now.\n$`},
		{"rotate", `^Key \w+ signs now.\nKey \w+ is published, and begins to sign at .* UTC.\n$`},
	} {
		var out strings.Builder
		if run(args(c.line), &console{out: &out, err: &out}); !regexp.MustCompile(c.want).MatchString(out.String()) {
			t.Errorf("%s printed %q", c.line, &out)
		}
	}
}
