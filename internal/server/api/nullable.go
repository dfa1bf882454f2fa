package api

import (
	"encoding/json"
	"reflect"

	"github.com/danielgtaylor/huma/v2"
)

// nullable is a field whose null stands for the zero value. Unlike a pointer, it tells null from absent.
type nullable[T comparable] struct {
	value   T
	present bool
}

func nullableOf[T comparable](value T) nullable[T] { return nullable[T]{value, true} }

// or is the value that was sent, or old if the field was absent.
func (n nullable[T]) or(old T) T {
	if n.present {
		return n.value
	}
	return old
}

func (n nullable[T]) MarshalJSON() ([]byte, error) {
	if n.value == *new(T) {
		return []byte("null"), nil
	}
	return json.Marshal(n.value)
}

func (n *nullable[T]) UnmarshalJSON(text []byte) error {
	n.present = true
	return json.Unmarshal(text, &n.value)
}

// Schema describes the field to huma.
func (nullable[T]) Schema(registry huma.Registry) *huma.Schema {
	schema := huma.SchemaFromType(registry, reflect.TypeFor[T]())
	schema.Nullable = true
	return schema
}
