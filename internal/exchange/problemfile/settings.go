package problemfile

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"

	"kmpjudge/internal/exchange/archive"
)

// Limits on a YAML file. An alias repeats text, so a small file could stand for a huge one.
const (
	maxYAMLBytes     = 128 << 10
	maxExpandedBytes = 1 << 20
	maxYAMLDepth     = 100 // in brackets, and in columns of indentation
)

// Settings is a YAML map. Keys are taken out as they are used, and the rest are reported.
type Settings map[string]any

// ParseSettings reads the text of the named file. If it is invalid, that is added to errs and the map is empty.
func ParseSettings(name, source string, errs *archive.ErrorList) Settings {
	if len(source) > maxYAMLBytes {
		errs.Add("%s is larger than %d KiB.", name, maxYAMLBytes>>10)
		return Settings{}
	}
	tokens := lexer.Tokenize(source)
	if nestsTooDeeply(tokens) {
		errs.Add("%s has lists or maps that are nested too deeply.", name)
		return Settings{}
	}
	var document any
	file, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if err == nil && expandedBytes(file) > maxExpandedBytes {
		errs.Add("%s comes to more than %d MiB when its aliases are filled in.", name, maxExpandedBytes>>20)
		return Settings{}
	}
	if err == nil {
		err = yaml.UnmarshalWithOptions([]byte(source), &document, yaml.AllowDuplicateMapKey())
	}
	if err != nil {
		errs.Add("%s is not valid YAML: %s.", name, strings.TrimSpace(yaml.FormatError(err, false, false)))
	} else if _, isMap := document.(map[string]any); !isMap && document != nil {
		errs.Add("%s must hold lines like \"key: value\".", name)
	}
	return SettingsOf(document)
}

// nestsTooDeeply guards the parser, whose memory grows with the square of the depth.
func nestsTooDeeply(tokens token.Tokens) bool {
	depth := 0
	return slices.ContainsFunc(tokens, func(t *token.Token) bool {
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			depth++
		case token.SequenceEndType, token.MappingEndType:
			depth--
		case token.SequenceEntryType, token.MappingKeyType:
			return t.Position.Column > maxYAMLDepth
		default:
		}
		return depth > maxYAMLDepth
	})
}

// expandedBytes is about the size that the file would have with no aliases. It stops counting past the limit.
func expandedBytes(file *ast.File) int {
	counter := expansion{anchors: map[string]int{}}
	for _, document := range file.Docs {
		ast.Walk(&counter, document.Body)
	}
	return counter.bytes
}

type expansion struct {
	bytes   int
	anchors map[string]int // their sizes, by name
}

func (e *expansion) Visit(node ast.Node) ast.Visitor {
	if node == nil || e.bytes > maxExpandedBytes {
		return nil
	}
	switch node := node.(type) {
	case *ast.AnchorNode:
		name, before := node.Name.GetToken().Value, e.bytes
		e.anchors[name] = maxExpandedBytes // for an alias inside its own anchor
		ast.Walk(e, node.Value)
		e.anchors[name] = e.bytes - before
		return nil
	case *ast.AliasNode:
		e.bytes += 1 + e.anchors[node.Value.GetToken().Value]
	case *ast.StringNode:
		e.bytes += 1 + len(node.Value)
	default:
		e.bytes++
	}
	return e
}

// SettingsOf copies a map. It is empty for any other value.
func SettingsOf(value any) Settings {
	s := Settings{}
	if m, ok := value.(map[string]any); ok {
		maps.Copy(s, m)
	}
	return s
}

// Take removes a key, and returns its value.
func (s Settings) Take(key string) any {
	value := s[key]
	delete(s, key)
	return value
}

// Drop removes keys that mean nothing here and need no note.
func (s Settings) Drop(keys ...string) {
	for _, key := range keys {
		delete(s, key)
	}
}

// Keys lists the keys that are left, in order.
func (s Settings) Keys() []string { return slices.Sorted(maps.Keys(s)) }

// Scalar is empty for a list, a map or nothing.
func Scalar(value any) string {
	switch value.(type) {
	case nil, []any, map[string]any:
		return ""
	}
	return strings.TrimSpace(fmt.Sprint(value))
}

// Items returns a list as it is, and a single value as a list of one.
func Items(value any) []any {
	if many, ok := value.([]any); ok || value == nil {
		return many
	}
	return []any{value}
}

// Scalars is [Scalar] of each of the [Items].
func Scalars(value any) (all []string) {
	for _, item := range Items(value) {
		all = append(all, Scalar(item))
	}
	return all
}

// IsSet reports whether a value is anything but nothing, false, zero or empty.
func IsSet(value any) bool {
	switch value := value.(type) {
	case []any:
		return len(value) > 0
	case map[string]any:
		return len(value) > 0
	}
	return !slices.Contains([]string{"", "false", "0"}, Scalar(value))
}
