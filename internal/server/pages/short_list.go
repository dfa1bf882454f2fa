package pages

// shortList is the beginning of a list, and how many More there are.
type shortList[T any] struct {
	Items []T
	More  int
}

func shorten[T any](items []T, limit int) shortList[T] {
	shown := min(len(items), limit)
	return shortList[T]{items[:shown], len(items) - shown}
}
