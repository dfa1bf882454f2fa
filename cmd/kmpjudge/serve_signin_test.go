package main

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
)

func TestServeRefusesHalfASingleSignOn(t *testing.T) {
	serve := []string{"serve", "--no-programs", "--addr", "127.0.0.1:0", "--data", t.TempDir()}
	const client = " --oidc-client-id=kmp --oidc-client-secret=s"
	for flags, want := range map[string]string{
		"--oidc-issuer=http://127.0.0.1":                                           "also needs --oidc-client-id and --oidc-client-secret",
		"--oidc-domain=uni.test":                                                   "also needs --oidc-issuer",
		"--oidc-domain=*.uni.test":                                                 "not a domain like",
		"--oidc-issuer=http://login.test" + client:                                 "only on loopback",
		"--oidc-issuer=http://127.0.0.1/.well-known/openid-configuration" + client: "without /.well-known",
	} {
		taskCall{slices.Concat(serve, strings.Fields(flags)), "", exitUsage, "", want}.verify(t)
	}
}

func TestServeSaysWhenNoPasswordsLeavesOnlyAdmins(t *testing.T) {
	server := startServer(t, "--no-programs", "--addr", "127.0.0.1:0", "--data", t.TempDir(), "--no-passwords")
	if rest := server.stop(t); !strings.Contains(rest, "needs single sign-on or an LTI platform") {
		t.Errorf("the start printed %q", rest)
	}
}

func TestServeStartsWithoutItsProviderAndPrintsTheRedirectURI(t *testing.T) {
	provider := httptest.NewServer(http.NotFoundHandler())
	defer provider.Close()
	t.Setenv("KMPJUDGE_OIDC_CLIENT_SECRET", "the-client-secret")
	t.Setenv("KMPJUDGE_OIDC_DOMAIN", "Uni.test, @other.test")
	server := startServer(t, "--no-programs", "--addr", "127.0.0.1:0", "--data", t.TempDir(),
		"--oidc-issuer", provider.URL, "--oidc-client-id", "kmp")
	wantOK(t, server.url+"/signin", "")
	rest := server.stop(t)
	if !strings.Contains(rest, server.url+"/oidc/callback") || strings.Contains(rest, "-secret") {
		t.Errorf("the start printed %q", rest)
	}
}
