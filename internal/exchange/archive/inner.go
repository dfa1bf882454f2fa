package archive

import (
	"bytes"
	"path"
)

// Room is what is left of an archive's limits for the zips inside it.
type Room struct{ files, bytes int }

// Room returns the limits, less what the archive itself takes.
func (a Archive) Room() *Room {
	room := Room{MaxFiles - len(a.Files), MaxUnpackedBytes}
	for _, content := range a.Files {
		room.bytes -= len(content)
	}
	return &room
}

// ReadZip reads a zip that is inside the archive, if there is room for it. The files keep their whole paths.
// Any error is an ErrorList.
func (r *Room) ReadZip(packed []byte) (map[string][]byte, error) {
	entries, err := listZip(bytes.NewReader(packed), int64(len(packed)))
	if err == nil {
		entries, err = checkEntries(entries)
	}
	if err != nil {
		return nil, err
	}
	left := Room{r.files - len(entries), r.bytes}
	for _, e := range entries {
		left.bytes -= int(e.size) // checkEntries has bounded it
	}
	if left.files < 0 || left.bytes < 0 {
		return nil, errorf("With the zips inside it unpacked, the package has more than %d files or %d MiB, "+
			"which are the limits.", MaxFiles, MaxUnpackedBytes>>20)
	}
	*r = left
	inner, err := unpack("", entries)
	files := make(map[string][]byte, len(inner.Files))
	for name, content := range inner.Files {
		files[path.Join(inner.Root, name)] = content
	}
	return files, err
}
