package lti

import (
	"strings"
	"testing"
)

func TestAConfigurationMustComeFromItsIssuer(t *testing.T) {
	const own = "https://lms.test"
	for _, c := range []struct{ source, issuer, tokenURL, refusal string }{
		{own + "/.well-known/openid-configuration?token=1", own, "https://sso.test/token", ""},
		{"https://LMS.test:443/moodle/mod/lti/c.php", own + "/moodle/", own, ""},
		{"https://lms.test.other.test/c", own, own, "not under it"},
		{"https://lms.test:8443/c", own, own, "not under it"},
		{own + "/moodle/%2e%2e/uploads/c", own + "/moodle", own, "not under it"},
		{own + "/c", own, "http://127.0.0.1:8080/token", "token_endpoint is on this one"},
		{own + "/c", own, "https://name:secret@lms.test/token", "no usable token_endpoint"},
	} {
		given := configuration{Issuer: c.issuer, AuthURL: own, TokenURL: c.tokenURL, KeysURL: own, RegistrationURL: own}
		if err := given.check(c.source); (err == nil) != (c.refusal == "") ||
			err != nil && !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("%+v gave %v", c, err)
		}
	}
}
