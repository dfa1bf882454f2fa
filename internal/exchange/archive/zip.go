package archive

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"math"
	"strings"
	"time"
)

// maxDirectoryBytes is room for MaxFiles long names and as many junk files. It is needed because archive/zip holds a
// zip's whole directory in memory, and does not stop at the count that the zip states.
const maxDirectoryBytes = MaxFiles << 10

// ReadZip reads a zip of the given size. Any error is an ErrorList.
func ReadZip(file io.ReaderAt, size int64) (Archive, error) {
	entries, err := listZip(file, size)
	if err != nil {
		return Archive{}, err
	}
	return unpack("", entries)
}

func listZip(file io.ReaderAt, size int64) ([]entry, error) {
	if size > MaxPackedBytes {
		return nil, errZipTooLarge
	}
	head := readHead(file)
	if format := otherFormat(head); format != "" {
		return nil, notZip(format)
	}
	source := &limitedReaderAt{file, maxDirectoryBytes}
	reader, err := zip.NewReader(source, size)
	switch {
	case source.left < 0:
		return nil, errTooManyFiles
	case size == 0:
		return nil, errorf("The file is empty.")
	case err == nil || errors.Is(err, zip.ErrInsecurePath): // such a path is refused by name below
	case strings.HasPrefix(head, "PK"):
		return nil, errorf("The zip is damaged or cut short. Please make it again.")
	default:
		return nil, errorf("This is not a zip file.")
	}
	source.left = math.MaxInt64
	entries := make([]entry, len(reader.File))
	for i, f := range reader.File {
		entries[i] = entry{
			name: f.Name, mode: f.Mode(), size: f.UncompressedSize64, encrypted: f.Flags&1 != 0, open: f.Open,
		}
	}
	decodeNames(entries)
	return entries, nil
}

func notZip(format string) error {
	return errorf("This is a %s archive, not a zip. Unpack it, and pack the files as a zip.", format)
}

// otherFormat names the archive format that a file's first bytes show, or returns "" if it may be a zip.
func otherFormat(head string) string {
	if strings.HasPrefix(head, "PK\x03\x04") {
		return ""
	}
	for _, format := range []struct {
		name, magic string
		offset      int
	}{
		{"RAR", "Rar!\x1A\x07", 0}, {"7z", "7z\xBC\xAF\x27\x1C", 0},
		{"gzip (.tar.gz)", gzipMagic, 0}, {"bzip2", "BZh", 0},
		{"tar.xz", "\xFD7zXZ", 0}, {"Zstandard", "\x28\xB5\x2F\xFD", 0}, {"tar", "ustar", 257},
	} {
		if len(head) > format.offset && strings.HasPrefix(head[format.offset:], format.magic) {
			return format.name
		}
	}
	return ""
}

// limitedReaderAt fails once more than left bytes have been asked for.
type limitedReaderAt struct {
	file io.ReaderAt
	left int64
}

func (r *limitedReaderAt) ReadAt(p []byte, offset int64) (int, error) {
	if r.left -= int64(len(p)); r.left < 0 {
		return 0, errTooManyFiles
	}
	return r.file.ReadAt(p, offset)
}

// WriteZip packs the files under Root. The same files always give the same bytes.
func (a Archive) WriteZip(w io.Writer) error {
	packer := zip.NewWriter(w)
	for _, name := range a.Paths() {
		header := &zip.FileHeader{
			Name: strings.TrimPrefix(a.Root+"/"+name, "/"), Method: zip.Deflate,
			Modified: time.Date(2000, 1, 1, 12, 0, 0, 0, time.UTC),
		}
		if header.SetMode(0o644); bytes.HasPrefix(a.Files[name], []byte("#!")) {
			header.SetMode(0o755)
		}
		file, err := packer.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := file.Write(a.Files[name]); err != nil {
			return err
		}
	}
	return packer.Close()
}
