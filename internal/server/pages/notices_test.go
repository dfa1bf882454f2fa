package pages

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestEveryRedirectNamesANoticeThatExists(t *testing.T) {
	named, found := regexp.MustCompile(`[?&]done=([a-z-]*[a-z])["#&]`), 0
	sources, _ := filepath.Glob("*.go")
	for _, name := range sources {
		source, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range named.FindAllStringSubmatch(string(source), -1) {
			if found++; notices[match[1]] == "" && !strings.HasSuffix(name, "_test.go") {
				t.Errorf("%s names the notice %q, which does not exist", name, match[1])
			}
		}
	}
	if found == 0 {
		t.Error("no redirect was found")
	}
}
