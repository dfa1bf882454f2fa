package lti

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"strings"
)

const maxPages = 1000

var nextLink = regexp.MustCompile(`(?i)<([^>]*)>[^<]*?;\s*rel\s*=\s*"?next\b`)

// eachPage gets a list with some more parameters, and follows its links to the next page.
func eachPage[Page any](ctx context.Context, c *Client, list call, query url.Values, visit func(Page) error) error {
	address, err := url.Parse(list.address)
	if err != nil {
		return err
	}
	merged := address.Query()
	maps.Copy(merged, query)
	address.RawQuery = merged.Encode()

	seen := map[string]bool{}
	for !seen[address.String()] && len(seen) < maxPages {
		list.method, list.address = http.MethodGet, address.String()
		seen[list.address] = true
		var page Page
		header, err := c.do(ctx, list, &page)
		if err == nil {
			err = visit(page)
		}
		link := nextLink.FindStringSubmatch(strings.Join(header.Values("Link"), ", "))
		if err != nil || link == nil {
			return err
		}
		next, err := address.Parse(link[1])
		if err != nil || next.Scheme != address.Scheme || next.Host != address.Host {
			return errors.New("The LMS says that the next page of its list is on another host, so it was not read.")
		}
		address = next
	}
	return errors.New("The pages of the LMS's list do not come to an end.")
}
