package archive

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

func readFolder(name string) (Archive, error) {
	name, err := filepath.Abs(name)
	if err != nil {
		return Archive{}, err
	}
	root, err := os.OpenRoot(name)
	if err != nil {
		return Archive{}, err
	}
	defer root.Close() //nolint:errcheck // it was only read
	entries, err := listFolder(root, ".", nil)
	if err != nil {
		return Archive{}, err
	}
	decodeNames(entries)
	slices.SortFunc(entries, func(a, b entry) int { return strings.Compare(a.name, b.name) })
	return unpack(filepath.Base(name), entries)
}

// listFolder appends the files under folder. It does not use fs.WalkDir, which refuses names that are not UTF-8.
func listFolder(root *os.Root, folder string, entries []entry) ([]entry, error) {
	children, err := readDir(root, folder)
	if err != nil {
		return nil, err
	}
	for _, child := range children {
		name := filepath.Join(folder, child.Name())
		switch {
		case isJunk(child.Name()):
		case child.IsDir():
			if entries, err = listFolder(root, name, entries); err != nil {
				return nil, err
			}
		case len(entries) == MaxFiles:
			return nil, errTooManyFiles
		case child.Mode()&fs.ModeSymlink != 0: // As in a zip, a link's content is the path that it leads to.
			target, err := root.Readlink(name)
			open := func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(target)), err }
			entries = append(entries, entry{name: name, mode: child.Mode(), size: uint64(len(target)), open: open})
		default:
			open := func() (io.ReadCloser, error) { return root.Open(name) }
			entries = append(entries, entry{name: name, mode: child.Mode(), size: uint64(child.Size()), open: open})
		}
	}
	return entries, nil
}

func readDir(root *os.Root, folder string) ([]fs.FileInfo, error) {
	dir, err := root.Open(folder)
	if err != nil {
		return nil, err
	}
	defer dir.Close() //nolint:errcheck // it was only read
	return dir.Readdir(0)
}
