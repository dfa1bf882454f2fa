package archive_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/archive"
)

// readBothWays reads files as a folder and as a zip. A content that begins with "->" makes a link.
func readBothWays(t *testing.T, files map[string]string, check func(archive.Archive, error)) {
	t.Helper()
	var packed bytes.Buffer
	dir, packer := t.TempDir(), zip.NewWriter(&packed)
	for name, content := range files {
		header, at := &zip.FileHeader{Name: name}, filepath.Join(dir, name)
		apptest.OK(t, os.MkdirAll(filepath.Dir(at), 0o755))
		content, isLink := strings.CutPrefix(content, "->")
		if isLink {
			header.SetMode(fs.ModeSymlink)
			apptest.OK(t, os.Symlink(content, at))
		} else {
			apptest.OK(t, os.WriteFile(at, []byte(content), 0o644))
		}
		apptest.Must(apptest.Must(packer.CreateHeader(header))(t).Write([]byte(content)))(t)
	}
	apptest.OK(t, packer.Close())
	check(archive.Open(dir))
	check(readZip(packed.Bytes()))
}

func TestLinksInsideAnArchiveAreFollowed(t *testing.T) {
	readBothWays(t, map[string]string{
		"a/1.in": "one", "a-b": "other", "b/1.in": "->../a/1.in", "b/deep": "->../a/", "c": "->b", "d": "->c/deep/../a-b",
	}, func(got archive.Archive, err error) {
		want := []string{"a-b", "a/1.in", "b/1.in", "b/deep/1.in", "c/1.in", "c/deep/1.in", "d"}
		if err != nil || !slices.Equal(got.Paths(), want) ||
			string(got.Files["c/deep/1.in"]) != "one" || string(got.Files["d"]) != "other" {
			t.Errorf("got %q, %v", got.Files, err)
		}
	})
}

func TestBadLinksAreRefused(t *testing.T) {
	doubling, copies := map[string]string{"0/a": "x"}, map[string]string{"big": strings.Repeat("a", 1<<20)}
	for i := 1; i < 30; i++ {
		for _, name := range []string{"a", "b"} {
			doubling[fmt.Sprint(i, "/", name)] = fmt.Sprint("->../", i-1)
		}
	}
	for i := range archive.MaxUnpackedBytes >> 20 {
		copies[fmt.Sprint(i)] = "->big"
	}
	for _, c := range []struct {
		files map[string]string
		want  string
	}{
		{map[string]string{"a/b": "->../../c", "c": ""}, "a/b is a link that leads out"},
		{map[string]string{"a": "->" + t.TempDir()}, "a is a link that leads out"},
		{map[string]string{"a": "->absent"}, "not in the package"},
		{map[string]string{"a": "->b", "b": "->a"}, "back to itself"},
		{map[string]string{"a/b": "->..", "c": ""}, "back to itself"},
		{map[string]string{"a/x": "->../b", "b/y": "->../a"}, "back to itself"},
		{doubling, "more than 2000 files"},
		{copies, "more than 128 MiB"},
	} {
		readBothWays(t, c.files, func(_ archive.Archive, err error) {
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %.200v, want %q", err, c.want)
			}
		})
	}
}
