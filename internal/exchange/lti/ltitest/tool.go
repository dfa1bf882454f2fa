package ltitest

// The scopes of the services.
const (
	ScopeLineItem     = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
	ScopeReadLineItem = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly"
	ScopeReadResult   = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly"
	ScopeScore        = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
	ScopeMemberships  = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
)

var allScopes = []string{ScopeLineItem, ScopeReadLineItem, ScopeReadResult, ScopeScore, ScopeMemberships}

// Placement is a place in Canvas from which an instructor picks content. Moodle has only one, and takes any.
type Placement string

// The placements.
const (
	LinkSelection       Placement = "link_selection"       // adds any number of items to a module
	AssignmentSelection Placement = "assignment_selection" // picks the one item of an assignment
)

// Tool is what the platform knows of the tool.
type Tool struct {
	LoginURL, KeysURL string
	LaunchURL         string // the target of a link that has no address of its own
	RedirectURLs      []string
	DeepLinkingURLs   map[Placement]string // the target for each placement that offers the tool
	Scopes            []string
	Custom            map[string]string // is sent with every launch
	Names, Emails     bool              // whether the tool is told them
}

// ToolAt describes a tool with the routes /lti/login, /lti/launch and /lti/keys, which may use every service and is
// told no names or email addresses.
func ToolAt(origin string) Tool {
	launch := origin + "/lti/launch"
	return Tool{
		LoginURL: origin + "/lti/login", KeysURL: origin + "/lti/keys",
		LaunchURL: launch, RedirectURLs: []string{launch},
		DeepLinkingURLs: map[Placement]string{LinkSelection: launch, AssignmentSelection: launch},
		Scopes:          append([]string(nil), allScopes...),
	}
}

// Install registers a tool as an admin does by hand. It replaces the one before.
func (p *Platform) Install(tool Tool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.tool = tool
}

// Tool returns the tool that was installed or that registered itself.
func (p *Platform) Tool() Tool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.tool
}
