package problemfile

import (
	"bytes"
	"encoding/xml"
	"io"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// NewXMLDecoder reads XML in UTF-8, in UTF-16 or in the encoding that it declares, with or without a byte-order mark.
// It resolves no entities other than XML's own five.
func NewXMLDecoder(content []byte) *xml.Decoder {
	var source io.Reader = bytes.NewReader(content)
	decoded := true
	switch head := string(content[:min(len(content), 3)]); {
	case head == "\xEF\xBB\xBF":
		source = bytes.NewReader(content[len(head):])
	case strings.HasPrefix(head, "\xFF\xFE"), strings.HasPrefix(head, "<\x00"):
		source = transform.NewReader(source, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder())
	case strings.HasPrefix(head, "\xFE\xFF"), strings.HasPrefix(head, "\x00<"):
		source = transform.NewReader(source, unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder())
	default:
		decoded = false
	}
	decoder := xml.NewDecoder(source)
	decoder.CharsetReader = func(label string, input io.Reader) (io.Reader, error) {
		// An editor that saves a file in another encoding leaves its declaration as it was.
		if decoded || strings.HasPrefix(strings.ToLower(label), "utf-16") {
			return input, nil
		}
		encoding, err := htmlindex.Get(label)
		if err != nil {
			return nil, err
		}
		return encoding.NewDecoder().Reader(input), nil
	}
	return decoder
}

// xmlHeadBytes is room for a declaration and comments before the first element.
const xmlHeadBytes = 64 << 10

// XMLRoot returns the name of a file's first element, or "" if the file does not begin as XML.
func XMLRoot(content []byte) string {
	decoder := NewXMLDecoder(content[:min(len(content), xmlHeadBytes)])
	decoder.Strict = false
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return ""
		}
		switch token := token.(type) {
		case xml.StartElement:
			return token.Name.Local
		case xml.CharData:
			if len(bytes.TrimSpace(token)) > 0 {
				return ""
			}
		}
	}
}
