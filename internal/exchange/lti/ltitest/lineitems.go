package ltitest

import (
	"encoding/json"
	"net/http"
	"slices"
)

const (
	moodleServices = "/mod/lti/services.php"
	lineItemType   = "application/vnd.ims.lis.v2.lineitem+json"
	lineItemsType  = "application/vnd.ims.lis.v2.lineitemcontainer+json"
)

// LineItem is a column of a course's gradebook.
type LineItem struct {
	ID           string  `json:"id"` // its address
	Label        string  `json:"label"`
	ScoreMaximum float64 `json:"scoreMaximum"`
	ResourceID   string  `json:"resourceId,omitempty"`
	Tag          string  `json:"tag,omitempty"`
	LinkID       string  `json:"resourceLinkId,omitempty"`

	course *Course
	number string
	grades map[string]Grade // by user ID
}

// LineItems returns the columns of the course's gradebook, with the oldest first.
func (c *Course) LineItems() []*LineItem {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	return slices.Clone(c.items)
}

func (l *Link) lineItems() []*LineItem {
	return slices.DeleteFunc(slices.Clone(l.course.items), func(item *LineItem) bool { return item.LinkID != l.ID })
}

func (c *Course) addLineItem(item LineItem) *LineItem {
	item.course, item.number, item.grades = c, c.platform.nextNumber(), map[string]Grade{}
	item.ID = c.lineItemsURL("/" + item.number + byMode(c.platform, "", "/lineitem"))
	c.items = append(c.items, &item)
	return &item
}

// lineItemsURL returns the address of the course's line items, with more added to its path.
func (c *Course) lineItemsURL(more string) string {
	p := c.platform
	return p.URL + byMode(p,
		"/api/lti/courses/"+c.number+"/line_items"+more,
		moodleServices+"/"+c.number+"/lineitems"+more+"?type_id="+p.DeploymentID)
}

// lineItemOf finds the line item that a request is for, and checks the request's media type.
func (c *Course) lineItemOf(r *http.Request, mediaType string) (*LineItem, *refusal) {
	i := slices.IndexFunc(c.items, func(item *LineItem) bool { return item.number == r.PathValue("item") })
	if i < 0 {
		return nil, refuse(http.StatusNotFound, "The line item does not exist.")
	}
	return c.items[i], c.platform.checkMediaType(r, mediaType)
}

func (p *Platform) listLineItems(w http.ResponseWriter, r *http.Request, c *Course) *refusal {
	if refused := p.checkMediaType(r, lineItemsType); refused != nil {
		return refused
	}
	query := r.URL.Query()
	matches := func(name, value string) bool { return !query.Has(name) || query.Get(name) == value }
	items := []*LineItem{}
	for _, item := range c.items {
		if matches("resource_link_id", item.LinkID) && matches("resource_id", item.ResourceID) &&
			matches("tag", item.Tag) {
			items = append(items, item)
		}
	}
	writeJSON(w, http.StatusOK, lineItemsType, paginate(p, w, r, items, 10))
	return nil
}

func (p *Platform) showLineItem(w http.ResponseWriter, r *http.Request, c *Course) *refusal {
	item, refused := c.lineItemOf(r, lineItemType)
	if refused == nil {
		writeJSON(w, http.StatusOK, lineItemType, item)
	}
	return refused
}

// createLineItem makes a new column each time: neither LMS looks for one that is the same.
func (p *Platform) createLineItem(w http.ResponseWriter, r *http.Request, c *Course) *refusal {
	if refused := p.checkMediaType(r, lineItemType); refused != nil {
		return refused
	}
	var item LineItem
	if err := json.NewDecoder(r.Body).Decode(&item); err != nil || item.Label == "" || item.ScoreMaximum <= 0 {
		return refuse(http.StatusBadRequest, "A line item needs a label and a scoreMaximum above zero.")
	}
	switch link := c.link(item.LinkID); {
	case item.LinkID == "":
	case link == nil:
		return refuse(byMode(p, http.StatusNotFound, http.StatusForbidden), "The course has no such link.")
	case p.Mode == Canvas && len(link.lineItems()) == 0:
		return refuse(http.StatusPreconditionFailed, "The link is not an assignment.")
	}
	writeJSON(w, http.StatusCreated, lineItemType, c.addLineItem(item))
	return nil
}
