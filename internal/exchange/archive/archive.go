// Package archive reads uploaded zips and local folders within fixed limits, and writes zips. Nothing is ever
// unpacked to disk.
package archive

import (
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// Limits on an archive. Each is checked before any file is unpacked.
const (
	MaxPackedBytes   = 32 << 20
	MaxUnpackedBytes = 128 << 20
	MaxFiles         = 2000
)

// Archive is the content of a zip or a folder, without junk such as .DS_Store.
type Archive struct {
	// Root is the path of the folders that wrapped everything, if there were any.
	Root string
	// Files are keyed by their path below Root: UTF-8, with forward slashes.
	Files map[string][]byte
}

// Paths lists the files in lexicographic order.
func (a Archive) Paths() []string { return slices.Sorted(maps.Keys(a.Files)) }

// Open reads the folder at name, or the file, as [Read] does.
func Open(name string) (Archive, error) {
	info, err := os.Stat(name)
	if err != nil {
		return Archive{}, err
	}
	if info.IsDir() {
		return readFolder(name)
	}
	if !info.Mode().IsRegular() {
		return Archive{}, errorf("%s is neither a file nor a folder.", filepath.Base(name))
	}
	file, err := os.Open(name)
	if err != nil {
		return Archive{}, err
	}
	defer file.Close() //nolint:errcheck // it was only read
	return Read(filepath.Base(name), file, info.Size())
}

// unwrap moves the folders that contain every file out of the paths and into Root.
func (a *Archive) unwrap() {
	paths := a.Paths()
	if len(paths) == 0 {
		return
	}
	// The paths are sorted, so a prefix of the first and the last is a prefix of all.
	folder, last := path.Dir(paths[0]), paths[len(paths)-1]
	for folder != "." && !strings.HasPrefix(last, folder+"/") {
		folder = path.Dir(folder)
	}
	if folder == "." {
		return
	}
	inside := make(map[string][]byte, len(paths))
	for name, content := range a.Files {
		inside[name[len(folder)+1:]] = content
	}
	a.Root, a.Files = path.Join(a.Root, folder), inside
}

// CheckSize returns an error if a zip of these files, of the given size, would be refused by ReadZip.
func (a Archive) CheckSize(packedBytes int) error {
	if packedBytes > MaxPackedBytes {
		return errZipTooLarge
	}
	var entries []entry
	for name, content := range a.Files {
		entries = append(entries, entry{name: name, size: uint64(len(content))})
	}
	_, err := checkEntries(entries)
	return err
}
