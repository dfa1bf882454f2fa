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

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/exchange/archive"
)

// pack makes a zip in which each file holds "x". A header that states a size is written as it is.
func pack(t testing.TB, headers ...*zip.FileHeader) []byte {
	t.Helper()
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for _, header := range headers {
		create := w.CreateHeader
		if header.UncompressedSize64 > 0 {
			create, header.CompressedSize64 = w.CreateRaw, 1
		}
		file, err := create(header)
		if err == nil && !strings.HasSuffix(header.Name, "/") {
			_, err = file.Write([]byte("x"))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func named(names ...string) (headers []*zip.FileHeader) {
	for _, name := range names {
		headers = append(headers, &zip.FileHeader{Name: name})
	}
	return headers
}

func readZip(packed []byte) (archive.Archive, error) {
	return archive.ReadZip(bytes.NewReader(packed), int64(len(packed)))
}

func TestNamesComeOutClean(t *testing.T) {
	for name, c := range map[string]struct{ names, want []string }{
		"a Mac's zip": {
			[]string{"week 3/", "week 3/tests/1.in", "week 3/tests/big/2.in", "week 3/.DS_Store", "__MACOSX/week 3/._1.in", "Thumbs.db"},
			[]string{"1.in", "big/2.in"},
		},
		"backslashes":          {[]string{`t\`, `t\a\1.in`, `t\b\1.in`}, []string{"a/1.in", "b/1.in"}},
		"dots":                 {[]string{"./1.in", "a//2.in"}, []string{"1.in", "a/2.in"}},
		"folders alike":        {[]string{"a/1", "a-b/1", "a/2"}, []string{"a-b/1", "a/1", "a/2"}},
		"GBK":                  {[]string{"\xB2\xE2\xCA\xD41.in", "\x81\\.in"}, []string{"乗.in", "测试1.in"}},
		"CP437":                {[]string{"\x81ber.in", "stra\xE1e.in"}, []string{"straße.in", "über.in"}},
		"accents as on an HFS": {[]string{"cafe\u0301.in"}, []string{"café.in"}},
	} {
		got, err := readZip(pack(t, named(c.names...)...))
		if diff := cmp.Diff(c.want, got.Paths()); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestZipsAreRefusedByName(t *testing.T) {
	link := &zip.FileHeader{Name: "2.in"}
	link.SetMode(fs.ModeSymlink)
	many := func(n int) []byte {
		var names []string
		for i := range n {
			names = append(names, fmt.Sprint(i))
		}
		return pack(t, named(names...)...)
	}
	good := pack(t, named("1.in")...)
	for name, c := range map[string]struct {
		packed []byte
		want   []string
	}{
		"RAR":       {[]byte("Rar!\x1A\x07\x01\x00"), []string{"RAR archive"}},
		"7z":        {[]byte("7z\xBC\xAF\x27\x1C"), []string{"7z archive"}},
		"tar":       {slices.Concat(make([]byte, 257), []byte("ustar"), good), []string{"tar archive"}},
		"text":      {[]byte("abab\n"), []string{"not a zip"}},
		"empty":     {nil, []string{"empty"}},
		"junk":      {pack(t, named(".DS_Store")...), []string{"no files"}},
		"cut short": {good[:len(good)-30], []string{"cut short"}},
		"damaged":   {bytes.Replace(good, []byte("1.inx"), []byte("1.iny"), 1), []string{"1.in cannot be read"}},
		"all at once": {
			pack(t, append(named("../1.in", `..\3.in`, "/etc/4.in", `C:\5.in`, "6\n.in", "7.in", "./7.in"), link, &zip.FileHeader{Name: "8.in", Flags: 1})...),
			[]string{`"../1.in" leads out`, "2.in is a link", "3.in", "4.in", "5.in", "control character", "7.in is in the archive twice", "8.in is encrypted"},
		},
		"huge": {
			pack(t, &zip.FileHeader{Name: "a.in", UncompressedSize64: 1 << 63}, &zip.FileHeader{Name: "b.in", UncompressedSize64: 1 << 63}),
			[]string{"more than 128 MiB", "a.in"},
		},
		"a false size":     {pack(t, &zip.FileHeader{Name: "a.in", UncompressedSize64: 9}), []string{"a.in cannot be read"}},
		"many files":       {many(archive.MaxFiles + 1), []string{"more than 2000 files"}},
		"a huge directory": {many(50_000), []string{"more than 2000 files"}},
	} {
		got, err := readZip(c.packed)
		for _, want := range c.want {
			if err == nil || !strings.Contains(err.Error(), want) || got.Files != nil {
				t.Errorf("%s: got %v, want %q and no files", name, err, want)
			}
		}
	}
	if _, err := archive.ReadZip(nil, archive.MaxPackedBytes+1); err == nil || !strings.Contains(err.Error(), "32 MiB") {
		t.Errorf("a large zip: %v", err)
	}
}

func TestAFolderReadsLikeItsZip(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "week3")
	for _, name := range []string{"1.in", "big/caf\x82.in", ".git/HEAD"} {
		name = filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte("ab"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want := archive.Archive{Root: "week3", Files: map[string][]byte{"1.in": []byte("ab"), "big/café.in": []byte("ab")}}
	got, err := archive.Open(dir)
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Fatalf("%v\n%s", err, diff)
	}
	var packed bytes.Buffer
	if err := got.WriteZip(&packed); err != nil {
		t.Fatal(err)
	}
	if got, err = readZip(packed.Bytes()); err != nil || !cmp.Equal(want, got) {
		t.Errorf("its zip: %v, %v", got, err)
	}
	if err := os.Symlink("1.in", filepath.Join(dir, "2.in")); err != nil {
		t.Fatal(err)
	}
	if got, err := archive.Open(dir); err != nil || string(got.Files["2.in"]) != "ab" {
		t.Errorf("a link: %v", err)
	}
}
