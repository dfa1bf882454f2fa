package ltitest

import (
	"cmp"
	"fmt"
	"net/http"
	"strconv"
	"strings"
)

const canvasLargestPage = 50

// paginate returns the page that a request asks for, and sets the Link header. Canvas always pages, by canvasSize
// unless the request has a limit, and lists other pages around the next. Moodle pages only when given a limit.
func paginate[T any](p *Platform, w http.ResponseWriter, r *http.Request, all []T, canvasSize int) []T {
	number := func(name string) int {
		n, _ := strconv.Atoi(r.URL.Query().Get(name)) // both LMSs read anything else as zero
		return max(n, 0)
	}
	link := func(name string, value int, relation string) string {
		query := r.URL.Query()
		query.Set(name, strconv.Itoa(value))
		return fmt.Sprintf(`<%s%s?%s>; rel="%s"`, p.URL, r.URL.Path, query.Encode(), relation)
	}
	var from, size int
	if p.Mode == Canvas {
		size = min(cmp.Or(number("limit"), number("per_page"), canvasSize), canvasLargestPage)
		page := max(number("page"), 1)
		from = (page - 1) * size
		links := []string{link("page", page, "current")}
		if from+size < len(all) {
			links = append(links, link("page", page+1, "next"))
		}
		w.Header().Set("Link", strings.Join(append(links, link("page", 1, "first")), ","))
	} else if size = number("limit"); size == 0 {
		return all
	} else if from = number("from"); from+size < len(all) {
		w.Header().Set("Link", link("from", from+size, "next"))
	}
	return all[min(from, len(all)):min(from+size, len(all))]
}
